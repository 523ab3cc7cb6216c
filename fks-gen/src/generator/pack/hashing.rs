//! The hash functions of a packed table, which decide the order in which its entries are stored.

use crate::generator::construct::{BuildError, ByLength, Options, Scheme, Table, search};
use fks_runtime::PhfHash;

/// What was found for one table's keys.
pub struct Hashing {
    pub tables: Tables,
    /// Whether each entry's number is its place in the input.
    pub is_ordered: bool,
}

/// One FKS table for all keys, or one for each length.
pub enum Tables {
    Flat(Table),
    ByLength(ByLength),
}

impl Hashing {
    /// The caller owes it a [`verify`](Self::verify) of all keys.
    pub fn search<K: PhfHash + Eq>(keys: &[K], options: &Options) -> Result<Self, BuildError> {
        // The keys are stored as a column, in the least space, and even ordered ones stand by slot.
        let scheme = if options.scheme == Scheme::Fast { Scheme::Compact } else { options.scheme };
        let unordered = &Options { scheme, listed: true, ordered: false, ..*options };
        let tables = match ByLength::search(keys, unordered)? {
            Some(groups) => Tables::ByLength(groups),
            None => Tables::Flat(search(keys, unordered)?),
        };
        Ok(Self { tables, is_ordered: options.ordered })
    }

    /// Checks that the runtime takes each key to its own entry. `first` is the place of the first.
    pub fn verify<K: PhfHash>(&self, first: usize, keys: &[K]) -> Result<(), BuildError> {
        match &self.tables {
            Tables::Flat(table) => table.verify(first, keys),
            Tables::ByLength(groups) => groups.verify(first, keys),
        }
    }

    /// For each position, the key's place in the input.
    #[inline]
    pub fn order(&self) -> &[u32] {
        match &self.tables {
            Tables::Flat(table) => &table.order,
            Tables::ByLength(groups) => &groups.order,
        }
    }
}
