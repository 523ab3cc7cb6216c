//! Users' text in a line comment.

use std::fmt::{self, Display, Formatter, Write};

/// Escapes what could end the comment or reorder how it is shown.
pub struct Comment<'a>(pub &'a str);

impl Display for Comment<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| {
            if matches!(character, ' '..='~') || character.is_alphanumeric() {
                f.write_char(character)
            } else {
                character.escape_default().fmt(f)
            }
        })
    }
}
