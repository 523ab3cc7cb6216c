//! All of a `FrozenMap` but its keys and values.

use super::grouped::Grouped;
use super::lookups::{StringLookups, candidate};
use crate::generator::construct::{BuildError, ByLength, KeyKind, Options, Table, build};
use fks_runtime::PhfHash;
use fks_runtime::internal::Probe;

/// Up to so many strings, headers of 4 bytes and records are quicker than groups.
const MOST_UNGROUPED: usize = 1 << 16;

/// It is no enum, so that a loop of lookups reads the table's parameters only once.
#[derive(Clone)]
pub struct Index {
    /// It has no key if they stand in `grouped`.
    table: Table,
    /// Those of `table`, if it has strings.
    strings: Option<StringLookups>,
    grouped: Option<Grouped>,
}

/// How a lookup ends when the screen of a big table stops its query.
#[derive(Clone, Copy)]
pub enum Miss {
    /// At once, which is quicker for a caller that branches on the outcome anyway.
    Early,
    /// As any other, with no branch.
    Late,
}

impl Index {
    /// Gives it, and for each position the key's place in the input.
    pub fn build<K: PhfHash + Eq>(
        keys: &[K],
        options: &Options,
    ) -> Result<(Self, Box<[u32]>), BuildError> {
        if keys.len() > MOST_UNGROUPED {
            if let Some(table) = ByLength::search(keys, options)? {
                table.verify(0, keys)?;
                let (grouped, order) = Grouped::new(table, keys);
                let table = build(&keys[..0], options)?;
                return Ok((Self { table, strings: None, grouped: Some(grouped) }, order));
            }
        }
        let mut table = build(keys, &Options { long_records: true, ..*options })?;
        let order = std::mem::take(&mut table.order);
        let strings = (table.kind == KeyKind::Strings).then(|| StringLookups::new(&table));
        Ok((Self { table, strings, grouped: None }, order))
    }

    #[inline]
    pub fn heap_bytes(&self) -> usize {
        self.table.index_bytes() + self.grouped.as_ref().map_or(0, Grouped::heap_bytes)
    }

    /// Looks a string up, if the keys are strings.
    #[inline(always)]
    pub fn find_string(&self, key: &[u8], miss: Miss) -> Option<Probe> {
        if let Some(lookups) = &self.strings {
            return Some(lookups.find(key, &self.table));
        }
        let grouped = self.grouped.as_ref()?;
        Some(match miss {
            Miss::Early => grouped.find(key),
            Miss::Late => grouped.find_without_branch(key),
        })
    }

    /// The only position at which `query` can be. It may lie past the end.
    #[inline(always)]
    pub fn candidate<T: PhfHash + ?Sized>(&self, query: &T) -> usize {
        match self.grouped.as_ref().and_then(|grouped| grouped.candidate(query)) {
            Some(position) => position,
            None => candidate(self.table.view().function.query(query), &self.table),
        }
    }
}
