//! The keys of a table, as a typed column.

use super::storage::Texts;
use crate::data::syntax::integer::IntegerType;
use fks_runtime::internal::Case;

/// The key column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Keys {
    /// Strings.
    Str(Texts),
    /// Characters.
    Char(Vec<char>),
    /// Integers, sign-extended.
    Integer(IntegerType, Vec<u128>),
}

/// Evaluates `$body` on the keys as a slice, whichever type they have.
macro_rules! with_keys {
    ($column:expr, |$keys:ident| $body:expr) => {
        match $column {
            $crate::data::dataset::Keys::Str(texts) => {
                let $keys = &texts.iter().collect::<Vec<_>>();
                $body
            }
            $crate::data::dataset::Keys::Char($keys) => $body,
            $crate::data::dataset::Keys::Integer(_, $keys) => $body,
        }
    };
}
pub(crate) use with_keys;

impl Keys {
    /// The keys' type as Rust source, unless they are strings.
    pub(crate) fn scalar_type(&self) -> Option<String> {
        match self {
            Self::Str(_) => None,
            Self::Char(_) => Some("char".to_owned()),
            Self::Integer(integer_type, _) => Some(integer_type.to_string()),
        }
    }

    /// Only strings can ignore case.
    pub(crate) fn case(&self, ignore_case: bool) -> Case {
        Case::ignoring(ignore_case && matches!(self, Self::Str(_)))
    }

    /// The key of a row, as a file would have it.
    pub fn text(&self, row: usize) -> String {
        match self {
            Self::Str(texts) => texts.get(row).to_owned(),
            Self::Char(chars) => chars[row].to_string(),
            Self::Integer(IntegerType { signed: true, .. }, integers) => {
                (integers[row] as i128).to_string()
            }
            Self::Integer(_, integers) => integers[row].to_string(),
        }
    }
}
