//! The value of `index`: `NAME=COLUMN` or `NAME=COLUMN:TYPE`.

use super::column::Column;
use super::key_type::KeyType;
use super::types::Type;
use crate::data::syntax::rust;
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

#[derive(Clone, Debug)]
pub struct Index {
    /// The name of the static.
    pub name: String,
    pub column: Column,
    pub key_type: Option<KeyType>,
}

impl FromStr for Index {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (name, rest) = text.split_once('=').ok_or("write NAME=COLUMN, or NAME=COLUMN:TYPE")?;
        // A column's name may have colons too, so the type starts where the rest is one.
        let typed = rest
            .match_indices(':')
            .find_map(|(at, _)| Some((&rest[..at], rest[at + 1..].parse::<Type>().ok()?)));
        let (column, key_type) = match typed {
            Some((column, key_type)) => (column, Some(key_type.try_into()?)),
            None => (rest, None),
        };
        Ok(Self { name: rust::identifier(name.trim())?, column: column.trim().parse()?, key_type })
    }
}

impl Display for Index {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.name, self.column)?;
        self.key_type.iter().try_for_each(|key_type| write!(f, ":{key_type}"))
    }
}
