//! The index of a table, with lookups that are compiled for that table alone.
//!
//! Each is a thin function that is always inlined, around steps that the compiler may inline or not.
//! It does at the default settings, and where it optimises for size it shares them between the calls.
//! A bulky lookup stands apart instead, so that many calls share it.
//! The steps are not given the index, which would keep the array of keys in the binary.

use super::{Format, Index};
use crate::lookup::hash::words::{Words, is_long};
use crate::lookup::probe::{Probe, listed::Listed};
use crate::lookup::slot::positions::NOWHERE;
use crate::lookup::v2::table::{Stored, Table};

/// A table as a type, so that a lookup can be compiled for it alone.
pub trait Constant {
    /// The table.
    const TABLE: Table<'static>;
}

/// The index of a table that stores its strings or byte strings.
pub const fn stored<T: Constant>() -> Index {
    let find = if is_bulky(&T::TABLE) { find_stored_apart::<T> } else { find_stored::<T> };
    Index { format: Format::Two(T::TABLE, None), string: Some(find), integer: None }
}

/// The index of a table whose strings or byte strings stand only in its array of keys.
pub const fn listed<T: Constant>() -> Index {
    let find = if is_bulky(&T::TABLE) { find_listed_apart::<T> } else { find_listed::<T> };
    Index { format: Format::Two(T::TABLE, None), string: Some(find), integer: None }
}

/// Whether the lookup of a table's strings is too much code to copy into every call.
const fn is_bulky(table: &Table<'_>) -> bool {
    match table.stored {
        Stored::Text(_) => table.function.blocks > 1,
        _ => table.function.blocks > 2,
    }
}

/// The index of a table of integers, characters or truth values.
pub const fn integers<T: Constant>() -> Index {
    Index { format: Format::Two(T::TABLE, None), string: None, integer: Some(of_integer::<T>) }
}

/// The index of a table of any other keys, which may still hash as strings or integers do.
pub const fn others<T: Constant>() -> Index {
    shared(T::TABLE, of_fingerprint::<T>)
}

/// The index of a table that stores no keys, and whose `candidate` takes a fingerprint to its entry.
/// For strings and integers it has lookups that read the parameters from the index.
#[inline]
pub const fn shared(table: Table<'static>, candidate: fn(u64, &Table<'static>) -> usize) -> Index {
    let format = Format::Two(table, Some(candidate));
    Index { format, string: Some(shared_find), integer: Some(shared_of_integer) }
}

#[inline(always)]
fn find_stored<T: Constant>(key: &[u8], _: &Index, _: Option<&dyn Listed>) -> Probe {
    let table = const { &T::TABLE };
    if cfg!(debug_assertions) {
        // Nothing folds in a debug build, so there all tables share one copy.
        table.find_stored(key)
    } else if !is_long(key) && table.admits(key) {
        find_short::<T>(words::<T>(key), key.len())
    } else if table.admits(key) {
        find_long::<T>(key)
    } else {
        Probe::MISS
    }
}

/// The compiler inlines this where a program has one call, and otherwise shares it.
#[inline]
fn find_stored_apart<T: Constant>(key: &[u8], index: &Index, _: Option<&dyn Listed>) -> Probe {
    find_stored::<T>(key, index, None)
}

#[inline]
fn words<T: Constant>(key: &[u8]) -> Words {
    const { &T::TABLE }.words(key)
}

#[inline]
fn find_short<T: Constant>(words: Words, len: usize) -> Probe {
    const { &T::TABLE }.find_short(words, len)
}

#[inline]
fn find_long<T: Constant>(key: &[u8]) -> Probe {
    const { &T::TABLE }.find_long(key)
}

#[inline(always)]
fn find_listed<T: Constant>(key: &[u8], _: &Index, listed: Option<&dyn Listed>) -> Probe {
    let Some(listed) = listed else { return Probe::MISS };
    const { &T::TABLE }.find_listed(key, listed)
}

#[inline]
fn find_listed_apart<T: Constant>(key: &[u8], index: &Index, keys: Option<&dyn Listed>) -> Probe {
    find_listed::<T>(key, index, keys)
}

#[inline]
fn of_integer<T: Constant>(value: u128, _: &Index) -> usize {
    let table = const { &T::TABLE };
    table.candidate(table.function.integer(value))
}

#[inline]
fn of_fingerprint<T: Constant>(h: u64, _: &Table<'static>) -> usize {
    const { &T::TABLE }.candidate(h)
}

#[inline(always)]
fn shared_find(key: &[u8], index: &Index, listed: Option<&dyn Listed>) -> Probe {
    let (Format::Two(table, _), Some(listed)) = (&index.format, listed) else { return Probe::MISS };
    table.find_listed(key, listed)
}

#[inline(always)]
fn shared_of_integer(value: u128, index: &Index) -> usize {
    let Format::Two(table, _) = &index.format else { return NOWHERE };
    table.candidate(table.function.integer(value))
}
