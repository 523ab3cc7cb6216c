//! An immutable map whose index, keys and values are plain bytes.

use super::holder::{Borrowed, Holder};
use super::iter::Iter;
use super::list::List;
use crate::key::{PhfEq, PhfHash};
use crate::lookup::packed::cell::Cell;
use crate::lookup::packed::file::Parts;
use crate::lookup::packed::find::Search;
use crate::lookup::packed::head::Head;
use crate::lookup::packed::read::Packed;
use crate::lookup::packed::types::Type;
use crate::lookup::packed::write::Packable;
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

/// An immutable map that is stored as plain bytes, with no pointer for any key or value.
///
/// It is a fraction of the size of a [`Map`](crate::Map) of texts or lists, and compiles at once.
/// Keys and values are decoded on lookup, and come by value. The order is arbitrary but fixed.
///
/// ```
/// static MIME: fks::PackedMap<&str, &str> =
///     fks::include_map!("../examples/data/mime.csv", key = "extension", value = "type", packed);
///
/// assert_eq!(MIME.get("png"), Some("image/png"));
/// ```
///
/// The same bytes can be a file, which [`open`](Self::open) reads in place. `B` is what holds them.
///
/// ```
/// let bytes: Vec<u8> = fks_gen::pack([("tea", 310_u32), ("rice", 52)])?;
/// let words = fks::PackedMap::<&str, u32, _>::open(bytes)?;
///
/// assert_eq!(words.get("tea"), Some(310));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// [`Packed`] lists the types of keys and values. Text borrows from the table, whatever lifetime
/// `K` and `V` are written with.
pub struct PackedMap<K, V, B = Borrowed<'static>> {
    pub(super) head: Head,
    pub(super) search: Search,
    pub(super) text_start: u32,
    pub(super) holder: B,
    pub(super) types: PhantomData<fn() -> (K, V)>,
}

impl<K, V, B: Holder> PackedMap<K, V, B> {
    /// The value of `key`. Fields of it that the program does not use are not decoded.
    #[inline(always)]
    pub fn get<'a, T>(&'a self, key: &T) -> Option<V::Value>
    where
        T: Eq + PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
        V: Packed<'a>,
    {
        self.value(self.find(key)?)
    }

    /// The value of `key`, or else `default`.
    #[inline(always)]
    pub fn get_or<'a, T>(&'a self, key: &T, default: V::Value) -> V::Value
    where
        T: Eq + PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
        V: Packed<'a>,
    {
        self.get(key).unwrap_or(default)
    }

    /// The stored key that `key` asks for, which has its own spelling where case is ignored.
    #[inline]
    pub fn get_key<'a, T>(&'a self, key: &T) -> Option<K::Value>
    where
        T: Eq + PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
    {
        K::fks_read(self.key(self.find(key)?)?)
    }

    /// The stored key that `key` asks for, and its value.
    #[inline]
    pub fn get_entry<'a, T>(&'a self, key: &T) -> Option<(K::Value, V::Value)>
    where
        T: Eq + PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
        V: Packed<'a>,
    {
        self.entry(self.find(key)?)?.value::<(K, V)>()
    }

    /// Whether `key` is present.
    #[inline(always)]
    pub fn contains_key<'a, T>(&'a self, key: &T) -> bool
    where
        T: Eq + PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
    {
        self.find(key).is_some()
    }

    /// The number of entries.
    #[inline]
    pub const fn len(&self) -> usize {
        self.head.entries as usize
    }

    /// Whether there are no entries.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The keys and values, in the table's order.
    #[inline]
    pub fn entries(&self) -> Iter<'_, (K, V)> {
        self.column(0)
    }

    /// The same as [`entries`](Self::entries).
    #[inline]
    pub fn iter(&self) -> Iter<'_, (K, V)> {
        self.entries()
    }

    /// The keys, in the table's order.
    #[inline]
    pub fn keys(&self) -> Iter<'_, K> {
        self.column(1)
    }

    /// The values, in the table's order.
    #[inline]
    pub fn values(&self) -> Iter<'_, V>
    where
        K: Packable,
    {
        self.column(Self::VALUE_NODE)
    }

    #[inline(always)]
    pub(super) fn parts(&self) -> Parts<'_> {
        self.holder.fks_parts(self.text_start)
    }

    /// All rows of the column whose node has this number.
    fn column<T>(&self, node: usize) -> Iter<'_, T> {
        List::new((self.head.entries(self.parts()).skip_nodes(node), self.len())).iter()
    }

    /// The position of the key that `query` asks for.
    #[inline(always)]
    fn find<'a, T>(&'a self, query: &T) -> Option<u32>
    where
        T: PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
    {
        let (head, parts) = (&self.head, self.parts());
        match (query.fks_bytes().filter(|_| K::Value::fks_lends()), K::FKS_TYPE) {
            (Some(key), Type::Str) => (self.search)(head, parts.bytes, parts.text_bytes(), key),
            (Some(key), Type::Bytes) => (self.search)(head, parts.bytes, parts.bytes, key),
            _ => {
                let position = head.candidate(parts.bytes, query)?;
                K::fks_read(self.key(position)?)?.phf_eq(query).then_some(position)
            }
        }
    }
}

impl<K: Packable, V, B: Holder> PackedMap<K, V, B> {
    /// An entry has a node of its own, and then come those of its key.
    const VALUE_NODE: usize = 1 + K::FKS_TYPE.nodes();

    #[inline(always)]
    fn key(&self, position: u32) -> Option<Cell<'_>> {
        Some(self.head.entry(self.parts(), Self::VALUE_NODE, position)?.skip_nodes(1))
    }

    #[inline(always)]
    fn value<'a>(&'a self, position: u32) -> Option<V::Value>
    where
        V: Packed<'a>,
    {
        self.entry(position)?.skip_nodes(Self::VALUE_NODE).value::<V>()
    }

    #[inline(always)]
    fn entry(&self, position: u32) -> Option<Cell<'_>>
    where
        V: Packable,
    {
        self.head.entry(self.parts(), const { <(K, V)>::FKS_TYPE.nodes() }, position)
    }
}

impl<V, B: Holder> PackedMap<&str, V, B> {
    /// The value of `key`, which need not be UTF-8.
    #[inline(always)]
    pub fn get_bytes<'a>(&'a self, key: &[u8]) -> Option<V::Value>
    where
        V: Packed<'a>,
    {
        let parts = self.parts();
        self.value((self.search)(&self.head, parts.bytes, parts.text_bytes(), key)?)
    }
}

impl<'a, K: Packed<'a>, V: Packed<'a>, B: Holder> IntoIterator for &'a PackedMap<K, V, B> {
    type Item = (K::Value, V::Value);
    type IntoIter = Iter<'a, (K, V)>;

    fn into_iter(self) -> Self::IntoIter {
        self.entries()
    }
}

impl<K, V, B: Clone> Clone for PackedMap<K, V, B> {
    fn clone(&self) -> Self {
        Self { holder: self.holder.clone(), ..*self }
    }
}

impl<K, V, B: Copy> Copy for PackedMap<K, V, B> {}

impl<K, V, B: Holder> Debug for PackedMap<K, V, B>
where
    K: for<'a> Packed<'a, Value: Debug>,
    V: for<'a> Packed<'a, Value: Debug>,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}
