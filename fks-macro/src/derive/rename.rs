//! The rules of `rename_all`, which have serde's names and give what serde gives.

use syn::{Error, LitStr, Result};

#[derive(Clone, Copy)]
pub struct Rule {
    /// Stands before each capital but the first.
    separator: &'static str,
    letters: Letters,
}

#[derive(Clone, Copy)]
enum Letters {
    Lower,
    Upper,
    FirstLower,
    Unchanged,
}

const RULES: [(&str, &str, Letters); 8] = [
    ("lowercase", "", Letters::Lower),
    ("UPPERCASE", "", Letters::Upper),
    ("PascalCase", "", Letters::Unchanged),
    ("camelCase", "", Letters::FirstLower),
    ("snake_case", "_", Letters::Lower),
    ("SCREAMING_SNAKE_CASE", "_", Letters::Upper),
    ("kebab-case", "-", Letters::Lower),
    ("SCREAMING-KEBAB-CASE", "-", Letters::Upper),
];

impl Rule {
    pub fn named(name: &LitStr) -> Result<Self> {
        match RULES.into_iter().find(|(known, ..)| *known == name.value()) {
            Some((_, separator, letters)) => Ok(Self { separator, letters }),
            None => {
                let known = RULES.map(|(known, ..)| format!("{known:?}")).join(", ");
                Err(Error::new(name.span(), format!("unknown rule; use one of {known}")))
            }
        }
    }

    pub fn apply(self, variant: &str) -> String {
        let mut name = String::new();
        for (at, letter) in variant.char_indices() {
            if at > 0 && letter.is_uppercase() {
                name += self.separator;
            }
            name.push(match self.letters {
                _ if letter == '_' && self.separator == "-" => '-',
                Letters::Lower => letter.to_ascii_lowercase(),
                Letters::FirstLower if at == 0 => letter.to_ascii_lowercase(),
                Letters::Upper => letter.to_ascii_uppercase(),
                Letters::FirstLower | Letters::Unchanged => letter,
            });
        }
        name
    }
}
