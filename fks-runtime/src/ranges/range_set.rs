//! An immutable set of ranges of keys, built at compile time.

use super::key::RangeKey;
use super::v1::{index::Index, walk::Ranges};
use crate::tables::iter::iterator;
use core::ops::RangeInclusive;

/// An immutable set of ranges of integers or of `char`, built by `fks::range_set!` or
/// `fks_gen::RangeSet`.
///
/// You ask for one key. The elements are the longest ranges, in order.
pub struct RangeSet<K: 'static> {
    #[doc(hidden)]
    pub index: Index<'static, K>,
}

// `contains_const` is in const_lookups.rs.
impl<K: RangeKey> RangeSet<K> {
    /// Whether a range has `key`.
    #[inline(always)]
    pub fn contains(&self, key: &K) -> bool {
        self.index.holds(*key)
    }

    /// The range that has `key`. Finding its ends is slower than a lookup.
    pub fn get_key(&self, key: &K) -> Option<RangeInclusive<K>> {
        self.index.range_of(*key).map(|(range, _)| range)
    }

    /// An empty table.
    #[inline]
    pub const fn new() -> Self {
        Self { index: Index::EMPTY }
    }

    /// The number of ranges.
    #[inline]
    pub const fn len(&self) -> usize {
        self.index.len
    }

    /// Whether there are no keys.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.index.len == 0
    }

    /// The ranges, in order.
    pub fn iter(&self) -> Iter<'_, K> {
        Iter { inner: self.index.ranges() }
    }

    /// Whether no key is in both sets.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.beside(other).all(|(ours, theirs)| theirs.is_none_or(|it| ours.end() < it.start()))
    }

    /// Whether `other` has every key of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.beside(other).all(|(ours, theirs)| {
            theirs.is_some_and(|it| it.contains(ours.start()) && it.contains(ours.end()))
        })
    }

    /// Whether this set has every key of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Each range of this set, with the first of `other` that does not end before it starts.
    fn beside<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = (RangeInclusive<K>, Option<RangeInclusive<K>>)> + 'a {
        let mut others = other.iter().peekable();
        self.iter().map(move |ours| {
            while others.next_if(|theirs| theirs.end() < ours.start()).is_some() {}
            (ours, others.peek().cloned())
        })
    }
}

impl<K: RangeKey> Default for RangeSet<K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: RangeKey> PartialEq for RangeSet<K> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<K: RangeKey> Eq for RangeSet<K> {}

impl<'a, K: RangeKey> IntoIterator for &'a RangeSet<K> {
    type Item = RangeInclusive<K>;
    type IntoIter = Iter<'a, K>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: RangeKey + core::fmt::Debug> core::fmt::Debug for RangeSet<K> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

/// The ranges of a set.
pub struct Iter<'a, K> {
    inner: Ranges<'a, K>,
}
iterator!(['a, K: RangeKey] Iter<'a, K> => RangeInclusive<K>, |_, entry| Some(entry.0));
