//! An immutable set, built at compile time.

pub use super::iter::Iter;
use super::traits::{same_items, set_traits};
use crate::key::{PhfBorrow, PhfEq, PhfHash};
use crate::lookup::index::Index;

/// An immutable set, built by `fks::set!` or `fks_gen::Set`. Its order is arbitrary but fixed.
///
/// ```
/// static VOWELS: fks::Set<char> = fks::set! { 'a', 'e', 'i', 'o', 'u' };
///
/// assert!(VOWELS.contains(&'e'));
/// assert!(!VOWELS.contains(&'y'));
/// ```
pub struct Set<K: 'static> {
    #[doc(hidden)]
    pub index: Index,
    #[doc(hidden)]
    pub keys: &'static [K],
}

// `contains_const` is in const_lookups.rs.
impl<K> Set<K> {
    /// Whether `key` is present.
    #[inline(always)]
    pub fn contains<T>(&self, key: &T) -> bool
    where
        T: Eq + PhfHash + ?Sized,
        K: PhfEq<T>,
    {
        self.index.find(&self.keys, key).found
    }

    /// Whether a string key is present, for a query that may not be UTF-8.
    #[inline(always)]
    pub fn contains_bytes(&self, key: &[u8]) -> bool
    where
        K: PhfBorrow<str>,
    {
        self.index.find_bytes(&self.keys, key).found
    }

    /// The stored key that `key` asks for. It lives as long as the table does, and has its own
    /// spelling where case is ignored.
    #[inline(always)]
    pub fn get_key<T>(&self, key: &T) -> Option<&K>
    where
        T: Eq + PhfHash + ?Sized,
        K: PhfEq<T>,
    {
        self.index.find(&self.keys, key).value(self.keys)
    }

    /// An empty table.
    #[inline]
    pub const fn new() -> Self {
        Self { index: Index::EMPTY, keys: &[] }
    }

    /// The number of keys.
    #[inline]
    pub const fn len(&self) -> usize {
        self.keys.len()
    }

    /// Whether there are no keys.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// The keys, in the table's order.
    #[inline]
    pub fn iter(&self) -> Iter<'_, K> {
        Iter { inner: self.keys.iter() }
    }
}

impl<K: Eq + PhfHash> Set<K> {
    /// Whether no key is in both sets.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        !self.iter().any(|key| other.index.holds(other.keys, key))
    }

    /// Whether `other` has every key of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.iter().all(|key| other.index.holds(other.keys, key))
    }

    /// Whether this set has every key of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }
}

set_traits!(Set);

impl<K: PartialEq> PartialEq for Set<K> {
    /// Whether the keys are the same. It takes up to quadratic time if their orders differ.
    fn eq(&self, other: &Self) -> bool {
        same_items(self.iter(), other.iter())
    }
}
