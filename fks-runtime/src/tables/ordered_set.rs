//! An immutable set that keeps its keys in the order given.

pub use super::iter::Iter;
use super::{arrays::array_set, surface::fks_set_surface};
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

array_set!(OrderedSet);

impl<K> OrderedSet<K> {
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
}

impl<K: PartialEq> PartialEq for OrderedSet<K> {
    /// Whether the keys and their order are the same.
    fn eq(&self, other: &Self) -> bool {
        self.keys == other.keys
    }
}
