//! An immutable map that keeps its entries in the order given.

pub use super::iter::{Entries, Keys, Values};
use super::{arrays::array_map, surface::fks_map_surface};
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

array_map!(OrderedMap);

impl<K, V> OrderedMap<K, V> {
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
}

impl<K: PartialEq, V: PartialEq> PartialEq for OrderedMap<K, V> {
    /// Whether the entries and their order are the same.
    fn eq(&self, other: &Self) -> bool {
        self.keys == other.keys && self.values == other.values
    }
}
