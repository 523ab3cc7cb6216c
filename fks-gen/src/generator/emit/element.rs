//! Writes a user's expression as one element of a column.
//!
//! If a comma made it two elements, or a `#[cfg]` or a comment none, the rest would answer for the
//! wrong keys. In brackets of its own, it is one element or a compile error.

use std::fmt::{self, Formatter};

/// What stands before and after an expression.
pub struct Enclosure(pub &'static str, pub &'static str);

impl Enclosure {
    pub const NONE: Self = Self("", "");
    pub const BRACES: Self = Self("{ ", " }");

    /// Braces would end `unsafe { f() } as u64` after its block, which a `$fragment` may be too.
    /// Parentheses allow no attribute and no `let`, and clippy objects to two pairs of them.
    pub fn around(expression: &str) -> Self {
        let text = expression.trim();
        let wants_braces = text.starts_with(['(', '#']) || text.starts_with("let ");
        if text.contains(['}', '$']) && !wants_braces { Self("(", ")") } else { Self::BRACES }
    }
}

/// Encloses `expression` if its text leaves any doubt.
pub fn write_element(expression: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let text = expression.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    if text.is_some_and(|text| !text.contains('"')) {
        return f.write_str(expression);
    }
    let end = if expression.contains("//") { "\n" } else { "" };
    let Enclosure(open, close) = match expression.contains([',', '#']) {
        true => Enclosure::around(expression),
        false => Enclosure::NONE,
    };
    write!(f, "{open}{expression}{end}{close}")
}
