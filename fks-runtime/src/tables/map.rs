//! An immutable map, built at compile time.

pub use super::iter::{Entries, Keys, Values};
use super::traits::{map_traits, same_items};
use crate::key::{PhfBorrow, PhfEq, PhfHash};
use crate::lookup::index::Index;

/// An immutable map, built by `fks::map!` or `fks_gen::Map`. Its order is arbitrary but fixed.
///
/// ```
/// static PORTS: fks::Map<&str, u16> = fks::map! { "http" => 80, "https" => 443 };
///
/// assert_eq!(PORTS.get("https"), Some(&443));
/// assert_eq!(PORTS.get("gopher"), None);
/// const HTTP: u16 = *PORTS.get_const("http").unwrap();
/// ```
// Generated code names the fields. Only in a struct literal do `&[…]` arrays live for `'static`
// whatever their elements are; as a function's arguments, values with a destructor would not.
pub struct Map<K: 'static, V: 'static> {
    #[doc(hidden)]
    pub index: Index,
    #[doc(hidden)]
    pub keys: &'static [K],
    #[doc(hidden)]
    pub values: &'static [V],
}

// `get_const` and `contains_const` are in const_lookups.rs.
impl<K, V> Map<K, V> {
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

    /// The keys and values, in the table's order.
    #[inline]
    pub fn entries(&self) -> Entries<'_, K, V> {
        Entries { inner: self.keys.iter().zip(self.values) }
    }

    /// The keys, in the table's order.
    #[inline]
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys { inner: self.entries() }
    }

    /// The values, in the table's order.
    #[inline]
    pub fn values(&self) -> Values<'_, K, V> {
        Values { inner: self.entries() }
    }
}

map_traits!(Map);

impl<K: PartialEq, V: PartialEq> PartialEq for Map<K, V> {
    /// Whether the entries are the same. It takes up to quadratic time if their orders differ.
    fn eq(&self, other: &Self) -> bool {
        same_items(self.entries(), other.entries())
    }
}
