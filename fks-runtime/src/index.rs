//! From a query to its entry's position: fingerprint, find the candidate, compare one key.
//!
//! The whole path is always inlined. Where the compiler sees the table, its parameters become
//! constants, the code of other layouts vanishes, and the linker drops arrays that go unread.

use super::fingerprint::Seeds;
use super::key::PhfHash;
use super::layout::Layout;
use super::records::Records;
use super::words::{Case, Words};

/// All of a table but its keys and values.
#[derive(Clone, Copy, Debug)]
pub struct Index<'a> {
    pub(super) seeds: Seeds,
    pub(super) case: Case,
    pub(super) layout: Layout<'a>,
    pub(super) records: Records<'a>,
}

/// `Index` is reachable from generated code, so what only our crates may call is not a method.
pub const fn assemble<'a>(
    seeds: Seeds,
    case: Case,
    layout: Layout<'a>,
    records: Records<'a>,
) -> Index<'a> {
    Index { seeds, case, layout, records }
}

/// The position of `query` among `keys`, the keys that `index` was built for.
#[inline(always)]
pub fn find<K, T: PhfHash + ?Sized>(
    index: &Index<'_>,
    keys: &[K],
    query: &T,
    equal: impl Fn(&K, &T) -> bool,
) -> Option<usize> {
    match query.fks_bytes() {
        Some(bytes) if !index.records.records.is_empty() => find_bytes(index, bytes),
        Some(_) => out_of_line(|| find_among_keys(index, keys, query, equal)),
        None => find_among_keys(index, keys, query, equal),
    }
}

#[inline(always)]
fn find_among_keys<K, T: PhfHash + ?Sized>(
    index: &Index<'_>,
    keys: &[K],
    query: &T,
    equal: impl Fn(&K, &T) -> bool,
) -> Option<usize> {
    let position = candidate(index, query)?;
    equal(keys.get(position)?, query).then_some(position)
}

/// A string may ask for a key of the user's own type. Ordinary string lookups need not carry that code.
#[inline(never)]
fn out_of_line(lookup: impl FnOnce() -> Option<usize>) -> Option<usize> {
    lookup()
}

/// The only position at which `query` can be. It may lie past the table's end.
#[inline(always)]
pub fn candidate<T: PhfHash + ?Sized>(index: &Index<'_>, query: &T) -> Option<usize> {
    index.layout.candidate(index.seeds.key(query, index.case))
}

/// [`candidate`] for an integer, in const evaluation.
#[inline(always)]
pub const fn integer_candidate(index: &Index<'_>, value: u128) -> Option<usize> {
    index.layout.candidate(index.seeds.integer(value))
}

/// The position of a string or byte-string key.
#[inline(always)]
pub const fn find_bytes(index: &Index<'_>, key: &[u8]) -> Option<usize> {
    let Index { seeds, case, ref layout, ref records } = *index;
    if records.admits_short(key) {
        let words = Words::short(key, case);
        match layout.candidate(seeds.short(words)) {
            Some(position) if records.holds_short(position, words) => Some(position),
            _ => None,
        }
    } else if records.admits_long(key) {
        let fingerprint = seeds.long(key, case);
        match layout.candidate(fingerprint) {
            Some(position) if records.holds_long(position, key, fingerprint, case) => {
                Some(position)
            }
            _ => None,
        }
    } else {
        None
    }
}
