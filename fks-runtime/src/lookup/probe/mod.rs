//! The one key comparison that ends a lookup, and the forms in which strings are stored for it.

pub mod choice;
pub mod listed;
pub mod records;
pub mod text;

use crate::key::{PhfEq, PhfHash};
use crate::lookup::hash::words::{BLOCK, Case, Words, block_at, is_long};
use crate::lookup::probe::choice::either;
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
    pub fn among<K: PhfEq<T>, T: PhfHash + ?Sized>(keys: &[K], position: usize, query: &T) -> Self {
        let Some(key) = keys.get(position) else { return Self::MISS };
        if T::FKS_CASELESS {
            let texts = caseless_text(key).zip(query.fks_caseless());
            if texts.is_some_and(|(key, query)| same(key, query, Case::IgnoreAscii, 1)) {
                return Self { position, found: true };
            }
        }
        Self { position, found: key.phf_eq(query) }
    }

    /// Whether the key was there, under the name that an `Option` has for it.
    #[inline(always)]
    pub const fn is_some(self) -> bool {
        self.found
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
        either(self.found, value, default)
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

/// The text of a key that ignores case. A query that differs only in ASCII case asks for that key,
/// and `==`, which goes byte by byte, is left for the others: `MASSE` for `Maße`, and the misses.
#[inline(always)]
pub fn caseless_text<'a, K: PhfEq<T>, T: PhfHash + ?Sized + 'a>(key: &'a K) -> Option<&'a [u8]> {
    key.fks_lend().map_or(key.fks_text(), T::fks_caseless)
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
