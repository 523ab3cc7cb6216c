//! An immutable map from ranges of keys, built at compile time.

use super::key::RangeKey;
use super::v1::{index::Index, walk::Ranges};
use crate::tables::{iter::iterator, surface::fks_map_surface};
use core::ops::RangeInclusive;

/// An immutable map from ranges of integers or of `char`, built by `fks::range_map!` or
/// `fks_gen::RangeMap`.
///
/// You ask for one key. The entries are the longest ranges that have one value, in order, and
/// [`get_key`](Self::get_key) gives such a range. Finding its ends is slower than a lookup.
pub struct RangeMap<K: 'static, V: 'static> {
    #[doc(hidden)]
    pub index: Index<'static, K>,
    /// Each distinct value, once.
    #[doc(hidden)]
    pub values: &'static [V],
}

fks_map_surface! {
    impl[K: RangeKey, V] RangeMap<K, V>;
    find[](&self, key: &K) => self.value(self.index.number(*key)).map(|value| (*key, value));
    key(found) -> RangeInclusive<K> => found.and_then(|(key, _)| Some(self.index.range_of(key)?.0));
    value(found) -> &V => found.map(|(_, value)| value);
    len => self.index.len;
    entries -> Entries<'_, K, V> => Entries { inner: self.index.ranges(), values: self.values };
    keys -> Keys<'_, K, V> => Keys { inner: self.iter() };
    values -> Values<'_, K, V> => Values { inner: self.iter() };
    IntoIterator[K: RangeKey, V] -> Entries<'a, K, V>, (RangeInclusive<K>, &'a V);
    Debug where [K: core::fmt::Debug, V: core::fmt::Debug];
    Index[K: RangeKey, V] &K => V;
}

// `get_const` and `contains_const` are in const_lookups.rs.
impl<K: RangeKey, V> RangeMap<K, V> {
    /// The value of `key`, or else `default`.
    #[inline(always)]
    pub fn get_or(&self, key: &K, default: V) -> V
    where
        V: Copy,
    {
        self.get(key).map_or(default, |value| *value)
    }

    /// An empty table.
    #[inline]
    pub const fn new() -> Self {
        Self { index: Index::EMPTY, values: &[] }
    }

    #[inline(always)]
    pub(super) const fn value(&self, number: Option<u32>) -> Option<&V> {
        let Some(number) = number else { return None };
        let number = number as usize;
        if number < self.values.len() { Some(&self.values[number]) } else { None }
    }
}

impl<K: RangeKey, V> Default for RangeMap<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: RangeKey, V: PartialEq> PartialEq for RangeMap<K, V> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<K: RangeKey, V: Eq> Eq for RangeMap<K, V> {}

/// The ranges and values of a map.
pub struct Entries<'a, K, V> {
    inner: Ranges<'a, K>,
    values: &'a [V],
}
iterator!(
    ['a, K: RangeKey, V] Entries<'a, K, V> => (RangeInclusive<K>, &'a V),
    |this, entry| Some((entry.0, this.values.get(entry.1 as usize)?)), copying values
);

/// The ranges of a map.
pub struct Keys<'a, K, V> {
    inner: Entries<'a, K, V>,
}
iterator!(['a, K: RangeKey, V] Keys<'a, K, V> => RangeInclusive<K>, |_, entry| Some(entry.0));

/// The value of each range of a map.
pub struct Values<'a, K, V> {
    inner: Entries<'a, K, V>,
}
iterator!(['a, K: RangeKey, V] Values<'a, K, V> => &'a V, |_, entry| Some(entry.1));
