//! An immutable map that keeps its entries in the order given.

pub use super::iter::{Entries, Keys, Values};
use super::traits::map_traits;
use crate::key::{PhfBorrow, PhfEq, PhfHash};
use crate::lookup::index::Index;

/// An immutable map that keeps its entries in the order given, built by `fks::ordered_map!` or
/// `fks_gen::OrderedMap`.
///
/// ```
/// static LEVELS: fks::OrderedMap<&str, char> = fks::ordered_map! { "low" => 'L', "high" => 'H' };
///
/// assert_eq!(LEVELS.get_index("high"), Some(1));
/// assert_eq!(LEVELS.index(0), Some((&"low", &'L')));
/// ```
pub struct OrderedMap<K: 'static, V: 'static> {
    #[doc(hidden)]
    pub index: Index,
    #[doc(hidden)]
    pub keys: &'static [K],
    #[doc(hidden)]
    pub values: &'static [V],
}

// `get_const` and `contains_const` are in const_lookups.rs.
impl<K, V> OrderedMap<K, V> {
    /// The value of `key`.
    #[inline(always)]
    pub fn get<T>(&self, key: &T) -> Option<&V>
    where
        T: Eq + PhfHash + ?Sized,
        K: PhfEq<T>,
    {
        self.index.find(&self.keys, key).value(self.values)
    }

    /// The value of `key`, or else `default`, with no branch on which of the two it is.
    #[inline(always)]
    pub fn get_or<T>(&self, key: &T, default: V) -> V
    where
        T: Eq + PhfHash + ?Sized,
        K: PhfEq<T>,
        V: Copy,
    {
        self.index.find(&self.keys, key).value_or(self.values, default)
    }

    /// The value of a string key, for a query that may not be UTF-8.
    #[inline(always)]
    pub fn get_bytes(&self, key: &[u8]) -> Option<&V>
    where
        K: PhfBorrow<str>,
    {
        self.index.find_bytes(&self.keys, key).value(self.values)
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

    /// The stored key that `key` asks for, and its value.
    #[inline(always)]
    pub fn get_entry<T>(&self, key: &T) -> Option<(&K, &V)>
    where
        T: Eq + PhfHash + ?Sized,
        K: PhfEq<T>,
    {
        let probe = self.index.find(&self.keys, key);
        probe.value(self.keys).zip(probe.value(self.values))
    }

    /// Whether `key` is present.
    #[inline(always)]
    pub fn contains_key<T>(&self, key: &T) -> bool
    where
        T: Eq + PhfHash + ?Sized,
        K: PhfEq<T>,
    {
        self.index.find(&self.keys, key).found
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

    /// The entry at that place in the order given.
    #[inline]
    pub fn index(&self, index: usize) -> Option<(&K, &V)> {
        self.keys.get(index).zip(self.values.get(index))
    }

    /// An empty table.
    #[inline]
    pub const fn new() -> Self {
        Self { index: Index::EMPTY, keys: &[], values: &[] }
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

    /// The keys and values, in the order given.
    #[inline]
    pub fn entries(&self) -> Entries<'_, K, V> {
        Entries { inner: self.keys.iter().zip(self.values) }
    }

    /// The keys, in the order given.
    #[inline]
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys { inner: self.entries() }
    }

    /// The values, in the order given.
    #[inline]
    pub fn values(&self) -> Values<'_, K, V> {
        Values { inner: self.entries() }
    }
}

map_traits!(OrderedMap);

impl<K: PartialEq, V: PartialEq> PartialEq for OrderedMap<K, V> {
    /// Whether the entries and their order are the same.
    fn eq(&self, other: &Self) -> bool {
        self.keys == other.keys && self.values == other.values
    }
}
