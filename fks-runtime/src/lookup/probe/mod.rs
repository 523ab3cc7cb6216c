//! The one key comparison that ends a lookup, and the forms in which strings are stored for it.

pub mod listed;
pub mod records;
pub mod text;

use crate::lookup::hash::words::{BLOCK, Case, Words, block_at, is_long};
use crate::lookup::slot::positions::NOWHERE;

/// Where a lookup ended, and whether the key was there.
///
/// The position does not depend on the outcome, so a value can be loaded before that is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Probe {
    /// The entry that was compared. After a miss it may lie past the table's end.
    pub position: usize,
    /// Whether that entry has the key.
    pub found: bool,
}

impl Probe {
    /// The end of a lookup that compared nothing.
    pub const MISS: Self = Self { position: NOWHERE, found: false };

    /// Compares the query with the key at `position`.
    #[inline(always)]
    pub fn among<K>(keys: &[K], position: usize, is_query: impl FnOnce(&K) -> bool) -> Self {
        keys.get(position).map_or(Self::MISS, |key| Self { position, found: is_query(key) })
    }

    /// The position, if the key was there.
    #[inline(always)]
    pub const fn hit(self) -> Option<usize> {
        if self.found { Some(self.position) } else { None }
    }

    /// The key's value among `values`.
    #[inline(always)]
    pub const fn value<V>(self, values: &[V]) -> Option<&V> {
        if self.found && self.position < values.len() { Some(&values[self.position]) } else { None }
    }

    /// The key's value among `values`, or `default`, with no branch on the outcome.
    #[inline(always)]
    pub fn value_or<V: Copy>(self, values: &[V], default: V) -> V {
        values.get(self.position).map_or(default, |value| self.choose(*value, default))
    }

    /// `value` if the key was there, and otherwise `default`.
    #[inline(always)]
    pub fn choose<V: Copy>(self, value: V, default: V) -> V {
        // From Rust 1.88, the function of `core` shadows this one, which may still become a branch.
        #[allow(dead_code)]
        fn select_unpredictable<V: Copy>(found: bool, value: V, default: V) -> V {
            [default, value][found as usize]
        }
        #[allow(unused_imports, clippy::incompatible_msrv)]
        {
            use core::hint::*;
            select_unpredictable(self.found, value, default)
        }
    }
}

/// Whether two strings match. Long ones are read in at least so many `blocks`.
#[inline(always)]
pub const fn same(stored: &[u8], key: &[u8], case: Case, blocks: u8) -> bool {
    if stored.len() != key.len() {
        false
    } else if is_long(key) {
        same_long(stored, key, case, blocks)
    } else {
        Words::short(stored, case).equal(Words::short(key, case))
    }
}

/// Whether two long strings of one length match. The first `blocks` take no branch on the length.
#[inline(always)]
const fn same_long(stored: &[u8], key: &[u8], case: Case, blocks: u8) -> bool {
    let (mut same, mut start, last) = (true, 0, key.len().saturating_sub(BLOCK));
    while start + BLOCK < blocks as usize * BLOCK {
        same &= case.same(block_at(stored, start), block_at(key, start));
        start += BLOCK;
    }
    while start < last {
        same &= case.same(block_at(stored, start), block_at(key, start));
        start += BLOCK;
    }
    same & case.same(block_at(stored, last), block_at(key, last))
}
