//! The types that keys can have.

use super::types::{KEY_TYPES, Type};
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

/// A type whose scalar is text, bytes, a character or an integer. A list gives a row several keys, and an
/// option may give it none.
#[derive(Clone, Debug)]
pub struct KeyType(pub(crate) Type);

impl TryFrom<Type> for KeyType {
    type Error = String;

    fn try_from(cell_type: Type) -> Result<Self, String> {
        match cell_type.scalar() {
            scalar if scalar.is_key() => Ok(Self(cell_type)),
            other => Err(format!("a key cannot be {other}; use {KEY_TYPES}, or a [list] of one")),
        }
    }
}

impl FromStr for KeyType {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.parse::<Type>()?.try_into()
    }
}

impl Display for KeyType {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The value of `key_type`: a type for each column of the key. Several are written as a tuple.
#[derive(Clone, Debug)]
pub struct KeyTypes(pub Vec<Type>);

impl FromStr for KeyTypes {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let Some(parts) = text.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')'))
        else {
            return Ok(Self(vec![KeyType::try_from(Type::parse(text, 0)?)?.0]));
        };
        let part = |text: &str| match text.parse::<Type>()? {
            part if part.is_key() => Ok(part),
            other => Err(format!("a part of a tuple cannot be {other}; use {KEY_TYPES}")),
        };
        match parts.trim_end().split_terminator(',').map(part).collect::<Result<Vec<_>, _>>()? {
            parts if parts.len() < 2 => {
                Err("a tuple has two parts or more, as in (u16, str)".into())
            }
            parts => Ok(Self(parts)),
        }
    }
}

impl Display for KeyTypes {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.0[..] {
            [only] => only.fmt(f),
            parts => {
                write!(f, "({})", Vec::from_iter(parts.iter().map(Type::to_string)).join(", "))
            }
        }
    }
}
