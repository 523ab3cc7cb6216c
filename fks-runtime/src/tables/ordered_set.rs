//! An immutable set that keeps its keys in the order given.

pub use super::iter::Iter;
use super::traits::set_traits;
use crate::key::{PhfBorrow, PhfEq, PhfHash};
use crate::lookup::index::Index;

/// An immutable set that keeps its keys in the order given, built by `fks::ordered_set!` or
/// `fks_gen::OrderedSet`.
///
/// ```
/// static SUITS: fks::OrderedSet<&str> = fks::ordered_set! { "clubs", "diamonds", "hearts" };
///
/// assert_eq!(SUITS.get_index("hearts"), Some(2));
/// assert_eq!(SUITS.iter().next(), Some(&"clubs"));
/// ```
pub struct OrderedSet<K: 'static> {
    #[doc(hidden)]
    pub index: Index,
    #[doc(hidden)]
    pub keys: &'static [K],
}

// `contains_const` is in const_lookups.rs.
impl<K> OrderedSet<K> {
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

    /// The place of `key` in the order given, from 0.
    #[inline(always)]
    pub fn get_index<T>(&self, key: &T) -> Option<usize>
    where
        T: Eq + PhfHash + ?Sized,
        K: PhfEq<T>,
    {
        self.index.find(&self.keys, key).hit()
    }

    /// The key at that place in the order given.
    #[inline]
    pub fn index(&self, index: usize) -> Option<&K> {
        self.keys.get(index)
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

    /// The keys, in the order given.
    #[inline]
    pub fn iter(&self) -> Iter<'_, K> {
        Iter { inner: self.keys.iter() }
    }
}

impl<K: Eq + PhfHash> OrderedSet<K> {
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

set_traits!(OrderedSet);

impl<K: PartialEq> PartialEq for OrderedSet<K> {
    /// Whether the keys and their order are the same.
    fn eq(&self, other: &Self) -> bool {
        self.keys == other.keys
    }
}
