//! An immutable set of strings, packed without a pointer for each.

use super::index::{Index, find_bytes};
use super::iter::iterator;
use super::packed::Packed;
use core::fmt;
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
    pub index: Index<'static>,
    /// The short keys. A long one is left empty here, since the index has its bytes.
    #[doc(hidden)]
    pub keys: Packed,
}

impl StrSet {
    /// The number of keys.
    #[inline]
    pub const fn len(&self) -> usize {
        self.keys.len()
    }

    /// Whether there are no keys.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether `key` is present.
    #[inline(always)]
    pub fn contains(&self, key: &str) -> bool {
        self.contains_const(key)
    }

    /// Whether `key` is present, in const evaluation too.
    #[inline(always)]
    pub const fn contains_const(&self, key: &str) -> bool {
        find_bytes(&self.index, key.as_bytes()).is_some()
    }

    /// The stored key that `key` asks for, which has its own spelling where case is ignored.
    #[inline]
    pub fn get_key(&self, key: &str) -> Option<&'static str> {
        key_at(&self.index, self.keys, find_bytes(&self.index, key.as_bytes())?)
    }

    /// The keys, in the table's order.
    #[inline]
    pub fn iter(&self) -> Iter<'_> {
        Iter { inner: 0..self.len(), set: self }
    }
}

pub(super) fn key_at(
    index: &Index<'static>,
    keys: Packed,
    position: usize,
) -> Option<&'static str> {
    match index.records.long_key(position) {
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

impl<'a> IntoIterator for &'a StrSet {
    type Item = &'a str;
    type IntoIter = Iter<'a>;

    fn into_iter(self) -> Iter<'a> {
        self.iter()
    }
}

impl PartialEq for StrSet {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|key| other.get_key(key) == Some(key))
    }
}

impl Eq for StrSet {}

impl fmt::Debug for StrSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}
