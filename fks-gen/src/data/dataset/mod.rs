//! The typed rows of a data file: what reading gives, and what a back end writes.

mod keys;
mod storage;
mod values;

pub use keys::Keys;
pub(crate) use keys::with_keys;
pub use storage::{Ends, Numbers, Texts};
pub use values::{Enums, Meaning, Value, Values};

use std::sync::Arc;

/// A set, or a map, in the file's order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dataset {
    /// A row may have any number of them.
    pub keys: Keys,
    /// The row of each key.
    pub rows: Vec<u32>,
    /// In a map. Its indexes have the same.
    pub values: Option<Arc<Values>>,
}

impl Dataset {
    /// Drops the keys for which `keep` is false.
    pub(crate) fn retain(&mut self, keep: &[bool]) {
        match &mut self.keys {
            Keys::Str(texts) => texts.retain(keep),
            Keys::Char(chars) => retain_marked(chars, keep),
            Keys::Integer(_, integers) => retain_marked(integers, keep),
        }
        retain_marked(&mut self.rows, keep);
    }
}

/// Drops the elements for which `keep` is false.
pub(crate) fn retain_marked<T>(column: &mut Vec<T>, keep: &[bool]) {
    let mut keep = keep.iter();
    column.retain(|_| keep.next() == Some(&true));
}
