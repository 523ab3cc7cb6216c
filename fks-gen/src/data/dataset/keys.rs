//! The keys of a table, as a typed column.

use super::storage::{ByteStrings, Texts, retain_marked};
use crate::data::syntax::base64;
use crate::data::syntax::integer::IntegerType;
use crate::generator::ranges::KeyNumber;
use fks_runtime::PhfHash;
use fks_runtime::internal::Case;
use std::hash::Hasher;
use std::iter;

/// The key column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Keys {
    /// Strings.
    Str(Texts),
    /// Strings of bytes.
    Bytes(ByteStrings),
    /// Characters.
    Char(Vec<char>),
    /// Integers, sign-extended.
    Integer(IntegerType, Vec<u128>),
    /// Tuples, as a column for each part. There are two at least, and none is a tuple.
    Tuple(Vec<Keys>),
}

/// Evaluates `$body` on the keys, or on a range of them, as a slice of whichever type they have.
macro_rules! with_keys {
    ($column:expr, |$keys:ident| $body:expr) => {
        with_keys!($column, 0..$column.len(), |$keys| $body)
    };
    ($column:expr, $rows:expr, |$keys:ident| $body:expr) => {
        match $column {
            $crate::data::dataset::Keys::Str(texts) => {
                let $keys = &$rows.map(|row| texts.get(row)).collect::<Vec<_>>();
                $body
            }
            $crate::data::dataset::Keys::Bytes(strings) => {
                let $keys = &$rows.map(|row| strings.get(row)).collect::<Vec<_>>();
                $body
            }
            $crate::data::dataset::Keys::Char(chars) => {
                let $keys = &chars[$rows];
                $body
            }
            $crate::data::dataset::Keys::Integer(_, integers) => {
                let $keys = &integers[$rows];
                $body
            }
            tuples @ $crate::data::dataset::Keys::Tuple(_) => {
                let key = |row| $crate::data::dataset::Key(tuples, row);
                let $keys = &$rows.map(key).collect::<Vec<_>>();
                $body
            }
        }
    };
}
pub(crate) use with_keys;

impl Keys {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Str(texts) => texts.len(),
            Self::Bytes(strings) => strings.len(),
            Self::Char(chars) => chars.len(),
            Self::Integer(_, integers) => integers.len(),
            Self::Tuple(parts) => parts[0].len(),
        }
    }

    /// These keys, in this order.
    pub(crate) fn gather(&self, keys: &[u32]) -> Self {
        let all = keys.iter().map(|&key| key as usize);
        match self {
            Self::Str(texts) => Self::Str(texts.gather(all)),
            Self::Bytes(strings) => Self::Bytes(strings.gather(all)),
            Self::Char(chars) => Self::Char(all.map(|key| chars[key]).collect()),
            Self::Integer(of, integers) => {
                Self::Integer(*of, all.map(|key| integers[key]).collect())
            }
            Self::Tuple(parts) => Self::Tuple(parts.iter().map(|part| part.gather(keys)).collect()),
        }
    }

    /// Drops the keys for which `keep` is false.
    pub(super) fn retain(&mut self, keep: &[bool]) {
        match self {
            Self::Str(texts) => texts.retain(keep),
            Self::Bytes(strings) => {
                *strings = strings.gather((0..keep.len()).filter(|&key| keep[key]))
            }
            Self::Char(chars) => retain_marked(chars, keep),
            Self::Integer(_, integers) => retain_marked(integers, keep),
            Self::Tuple(parts) => parts.iter_mut().for_each(|part| part.retain(keep)),
        }
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        match self {
            Self::Str(texts) => texts.shrink_to_fit(),
            Self::Bytes(strings) => strings.shrink_to_fit(),
            Self::Char(chars) => chars.shrink_to_fit(),
            Self::Integer(_, integers) => integers.shrink_to_fit(),
            Self::Tuple(parts) => parts.iter_mut().for_each(Self::shrink_to_fit),
        }
    }

    /// Only strings can ignore case.
    pub(crate) fn case(&self, ignore_case: bool) -> Case {
        Case::ignoring(ignore_case && matches!(self, Self::Str(_)))
    }

    /// The key of a row, which is a character or an integer, as a range table counts it.
    pub(crate) fn number(&self, row: usize) -> KeyNumber {
        match self {
            Self::Char(chars) => KeyNumber::of(chars[row]),
            Self::Integer(IntegerType { signed: true, .. }, integers) => {
                KeyNumber::of(integers[row] as i128)
            }
            Self::Integer(_, integers) => KeyNumber::of(integers[row]),
            _ => unreachable!("the type of a range has been checked"),
        }
    }

    /// The key of a row, as a file would have it.
    pub fn text(&self, row: usize) -> String {
        match self {
            Self::Str(texts) => texts.get(row).to_owned(),
            Self::Bytes(strings) => base64::encode(strings.get(row)),
            Self::Char(chars) => chars[row].to_string(),
            Self::Integer(IntegerType { signed: true, .. }, integers) => {
                (integers[row] as i128).to_string()
            }
            Self::Integer(_, integers) => integers[row].to_string(),
            Self::Tuple(parts) => {
                format!("({})", Vec::from_iter(parts.iter().map(|part| part.text(row))).join(", "))
            }
        }
    }
}

/// One row of a key column. It hashes and compares as the key that it stands for.
#[derive(Clone, Copy, Debug)]
pub struct Key<'a>(pub &'a Keys, pub usize);

#[cfg(feature = "cli")]
impl<'a> Key<'a> {
    /// Its bytes, if it is a string of either kind.
    pub fn bytes(self) -> Option<&'a [u8]> {
        match self.0 {
            Keys::Str(texts) => Some(texts.get(self.1).as_bytes()),
            Keys::Bytes(strings) => Some(strings.get(self.1)),
            _ => None,
        }
    }
}

impl PhfHash for Key<'_> {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        let Self(keys, row) = *self;
        match keys {
            Keys::Str(texts) => texts.get(row).phf_hash(state),
            Keys::Bytes(strings) => strings.get(row).phf_hash(state),
            Keys::Char(chars) => chars[row].phf_hash(state),
            Keys::Integer(_, integers) => integers[row].phf_hash(state),
            Keys::Tuple(parts) => parts.iter().for_each(|part| Key(part, row).phf_hash(state)),
        }
    }
}

impl PartialEq for Key<'_> {
    fn eq(&self, other: &Self) -> bool {
        let (row, other_row) = (self.1, other.1);
        match (self.0, other.0) {
            (Keys::Str(left), Keys::Str(right)) => left.get(row) == right.get(other_row),
            (Keys::Bytes(left), Keys::Bytes(right)) => left.get(row) == right.get(other_row),
            (Keys::Char(left), Keys::Char(right)) => left[row] == right[other_row],
            (Keys::Integer(_, left), Keys::Integer(_, right)) => left[row] == right[other_row],
            (Keys::Tuple(left), Keys::Tuple(right)) => {
                iter::zip(left, right).all(|(left, right)| Key(left, row) == Key(right, other_row))
            }
            _ => false,
        }
    }
}

impl Eq for Key<'_> {}
