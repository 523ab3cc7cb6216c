//! An immutable set of strings, packed without a pointer for each.

use super::iter::iterator;
use super::str_column::StrColumn;
use super::surface::fks_set_surface;
use crate::lookup::index::Index;
use crate::lookup::v2::table::Stored;
use core::ops::Range;

/// An immutable set of strings, built by `fks::include_set!` or `fks gen`.
///
/// It has no pointer for each key, so a big one compiles quickly and costs no relocations at
/// start-up. Its order is arbitrary but fixed.
///
/// ```
/// static RESERVED: fks::StrSet = fks::include_set!("../examples/data/reserved.txt");
///
/// assert!(RESERVED.contains("localhost"));
/// assert!(!RESERVED.contains("rust"));
/// ```
pub struct StrSet {
    #[doc(hidden)]
    pub index: Index,
    /// The keys whose bytes the index does not have.
    #[doc(hidden)]
    pub keys: StrColumn,
}

fks_set_surface! {
    impl[] StrSet;
    find[](&self, key: &str) => self.index.find_stored(key.as_bytes());
    key(probe) -> &'static str => key_at(&self.index, self.keys, probe.hit()?);
    len => key_count(&self.index, self.keys);
    iter -> Iter<'_> => Iter { inner: 0..self.len(), set: self };
    holds[](other: &Self, key) => other.contains(key);
    IntoIterator[] -> Iter<'a>, &'a str;
    Debug where [];
}

impl StrSet {
    /// Whether `key` is present, for a query that may not be UTF-8.
    #[inline(always)]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.index.find_stored(key).found
    }

    /// Whether `key` is present, in const evaluation too.
    #[inline]
    pub const fn contains_const(&self, key: &str) -> bool {
        self.index.find_stored_const(key.as_bytes()).found
    }
}

#[inline]
pub(super) const fn key_count(index: &Index, keys: StrColumn) -> usize {
    match index.stored() {
        Stored::Text(text) => text.count(),
        _ => keys.len(),
    }
}

#[inline]
pub(super) fn key_at(index: &Index, keys: StrColumn, position: usize) -> Option<&'static str> {
    let in_index = match index.stored() {
        Stored::Nothing => None,
        Stored::Records(records) => records.long_key(position),
        Stored::Text(text) => text.get(position),
    };
    match in_index {
        Some(bytes) => core::str::from_utf8(bytes).ok(),
        None => keys.get(position),
    }
}

/// The keys of a [`StrSet`].
pub struct Iter<'a> {
    inner: Range<usize>,
    set: &'a StrSet,
}
iterator! {
    ['a] Iter<'a> => &'a str, |this, position| key_at(&this.set.index, this.set.keys, position),
    copying set
}

impl PartialEq for StrSet {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|key| other.get_key(key) == Some(key))
    }
}

impl Eq for StrSet {}
