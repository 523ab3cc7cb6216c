//! The typed rows of a data file: what reading gives, and what a back end writes.

mod keys;
mod storage;
mod values;

pub(crate) use keys::with_keys;
pub use keys::{Key, Keys};
pub(crate) use storage::retain_marked;
pub use storage::{ByteStrings, Ends, Numbers, Texts};
pub use values::{Enums, Meaning, Value, Values};

use std::sync::Arc;

/// A set, or a map, in the file's order or in that of `order_by`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dataset {
    /// A row may have any number of them.
    pub keys: Keys,
    /// The row of each key.
    pub rows: Vec<u32>,
    /// In a map. Its indexes have the same, unless each has collected its own.
    pub values: Option<Arc<Values>>,
    /// Whether the table must keep the order of the keys, so that a key's place is its number.
    pub is_ordered: bool,
}

impl Dataset {
    /// Whether both have the very same values, or none.
    pub(crate) fn shares_values_with(&self, other: &Self) -> bool {
        self.values.as_ref().map(Arc::as_ptr) == other.values.as_ref().map(Arc::as_ptr)
    }

    /// Drops the keys for which `keep` is false.
    pub(crate) fn retain(&mut self, keep: &[bool]) {
        self.keys.retain(keep);
        retain_marked(&mut self.rows, keep);
    }
}
