//! All of a `FrozenMap` but its keys and values.

use super::grouped::Grouped;
use super::lookups::{StringLookups, candidate};
use crate::generator::construct::{BuildError, ByLength, KeyKind, Options, Table, build};
use fks_runtime::PhfHash;
use fks_runtime::internal::Probe;

/// Up to so many strings, headers of 4 bytes and records are quicker than groups.
const MOST_UNGROUPED: usize = 1 << 16;

#[derive(Clone)]
pub enum Index {
    Strings(Table, StringLookups),
    ManyStrings(Grouped),
    Others(Table),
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
                return Ok((Self::ManyStrings(grouped), order));
            }
        }
        let mut table = build(keys, &Options { long_records: true, ..*options })?;
        let order = std::mem::take(&mut table.order);
        if table.kind != KeyKind::Strings {
            return Ok((Self::Others(table), order));
        }
        let lookups = StringLookups::new(&table);
        Ok((Self::Strings(table, lookups), order))
    }

    #[inline]
    pub fn heap_bytes(&self) -> usize {
        match self {
            Self::Strings(table, _) | Self::Others(table) => table.index_bytes(),
            Self::ManyStrings(grouped) => grouped.heap_bytes(),
        }
    }

    /// Looks a string up, if the keys are strings.
    #[inline(always)]
    pub fn find_string(&self, key: &[u8], miss: Miss) -> Option<Probe> {
        match (self, miss) {
            (Self::Strings(table, lookups), _) => Some(lookups.find(key, table)),
            (Self::ManyStrings(grouped), Miss::Early) => Some(grouped.find(key)),
            (Self::ManyStrings(grouped), Miss::Late) => Some(grouped.find_without_branch(key)),
            (Self::Others(_), _) => None,
        }
    }

    /// The only position at which `query` can be. It may lie past the end.
    #[inline(always)]
    pub fn candidate<T: PhfHash + ?Sized>(&self, query: &T) -> usize {
        match self {
            Self::Strings(table, _) | Self::Others(table) => {
                candidate(table.view().function.query(query), table)
            }
            Self::ManyStrings(grouped) => grouped.candidate(query).unwrap_or(Probe::MISS.position),
        }
    }
}
