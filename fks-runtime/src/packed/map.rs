//! An immutable map whose index, keys and values are plain bytes.

use super::holder::{Borrowed, Holder};
use super::iter::{Iter, Walk};
use crate::key::{PhfEq, PhfHash};
use crate::lookup::packed::cell::Cell;
use crate::lookup::packed::file::Parts;
use crate::lookup::packed::find::Search;
use crate::lookup::packed::head::Head;
use crate::lookup::packed::node::Node;
use crate::lookup::packed::place::Place;
use crate::lookup::packed::read::Packed;
use crate::lookup::packed::types::Type;
use crate::lookup::packed::write::Packable;
use crate::tables::surface::fks_map_surface;
use core::fmt::Debug;
use core::marker::PhantomData;

/// An immutable map that is stored as plain bytes, with no pointer for any key or value.
///
/// It is a fraction of the size of a [`Map`](crate::Map) of texts or lists, and compiles at once.
/// Keys and values are decoded on lookup, and come by value. Fields that the program does not use
/// are not decoded. The order is arbitrary but fixed, unless the table was packed as `ordered`.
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

fks_map_surface! {
    impl[K, V, B: Holder] PackedMap<K, V, B>;
    find['a, T](&'a self, key: &T) where [T: Eq + PhfHash + ?Sized, K: Packed<'a, Value: PhfEq<T>>]
        => self.find(key);
    key(place) -> K::Value => self.key(place?);
    value(place) -> V::Value where [V: Packed<'a>] => self.value(place?);
    len => self.head.entries as usize;
    entries -> Iter<'_, (K, V)> => self.column(0, Walk::Keys);
    keys -> Iter<'_, K> => self.column(1, Walk::Keys);
    values -> Iter<'_, V> where [K: Packable] => self.column(Self::VALUE_NODE, Walk::Values);
    IntoIterator[K: Packed<'a>, V: Packed<'a>, B: Holder] -> Iter<'a, (K, V)>, (K::Value, V::Value);
    Debug where [K: for<'a> Packed<'a, Value: Debug>, V: for<'a> Packed<'a, Value: Debug>];
}

impl<K, V, B: Holder> PackedMap<K, V, B> {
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

    /// The number of the entry that has `key`. Entries are numbered from 0, in the table's order.
    #[inline(always)]
    pub fn get_index<'a, T>(&'a self, key: &T) -> Option<usize>
    where
        T: Eq + PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
    {
        Some(self.head.number_at(self.parts().bytes, self.find(key)?.position) as usize)
    }

    /// The entry that has this number.
    #[inline(always)]
    pub fn index<'a>(&'a self, number: usize) -> Option<(K::Value, V::Value)>
    where
        K: Packed<'a>,
        V: Packed<'a>,
    {
        let place = self.place_of(number)?;
        self.key(place).zip(self.value(place))
    }

    #[inline(always)]
    pub(super) fn place_of(&self, number: usize) -> Option<Place> {
        (number < self.len()).then(|| self.head.place_of(self.parts().bytes, number as u32))
    }

    #[inline(always)]
    pub(super) fn parts(&self) -> Parts<'_> {
        self.holder.fks_parts(self.text_start)
    }

    /// All rows of the column whose node has this number.
    fn column<'a, T>(&'a self, node: usize, walk: fn(&'a Head) -> Walk<'a>) -> Iter<'a, T> {
        walk(&self.head).over(self.head.first_entry(self.parts()).skip_nodes(node), self.len())
    }

    /// The place of the key that `query` asks for. Unoptimised, each inlined copy of this, of `key`
    /// and of `value` would take kilobytes of its caller's stack.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn find<'a, T>(&'a self, query: &T) -> Option<Place>
    where
        T: PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
    {
        let string = query.fks_bytes().filter(|_| K::Value::fks_lends());
        self.find_by(query, string, |key| key.phf_eq(query))
    }

    /// The place of a key from another table. Not every type of key is a type of query too.
    pub(super) fn find_key<'a>(&'a self, key: &K::Value) -> Option<Place>
    where
        K: Packed<'a, Value: PhfHash + Eq>,
    {
        self.find_by(key, key.fks_bytes(), |stored| stored == *key)
    }

    /// `string` has the bytes of a query that is one. Any other query asks for the key that `is_asked`.
    #[inline(always)]
    fn find_by<'a, T: PhfHash + ?Sized>(
        &'a self,
        query: &T,
        string: Option<&[u8]>,
        is_asked: impl FnOnce(K::Value) -> bool,
    ) -> Option<Place>
    where
        K: Packed<'a>,
    {
        let (head, parts) = (&self.head, self.parts());
        match (string, K::FKS_TYPE) {
            (Some(key), Type::Str) => self.search.find(head, parts.bytes, parts.text_bytes(), key),
            (Some(key), Type::Bytes) => self.search.find(head, parts.bytes, parts.bytes, key),
            (_, of) => {
                let is_number = matches!(of, Type::Number(_));
                let candidate = if is_number { Head::number_candidate } else { Head::candidate };
                let place = candidate(head, parts.bytes, query)?;
                is_asked(self.key(place)?).then_some(place)
            }
        }
    }
}

impl<K: Packable, V, B: Holder> PackedMap<K, V, B> {
    /// An entry has a node of its own, and then come those of its key.
    const VALUE_NODE: usize = 1 + K::FKS_TYPE.nodes();

    /// So many of an entry's nodes.
    #[inline(always)]
    fn first_nodes(&self, nodes: usize) -> Option<&[u8]> {
        self.holder.fks_nodes(self.parts(), &self.head, nodes * Node::BYTES)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn key<'a>(&'a self, place: Place) -> Option<K::Value>
    where
        K: Packed<'a>,
    {
        let entry = Cell::new(self.parts(), self.first_nodes(Self::VALUE_NODE)?, 0);
        K::fks_read(place.within(entry.skip_nodes(1)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<'a>(&'a self, place: Place) -> Option<V::Value>
    where
        V: Packed<'a>,
    {
        let nodes = self.first_nodes(const { <(K, V)>::FKS_TYPE.nodes() })?;
        Cell::new(self.parts(), nodes, place.position).skip_nodes(Self::VALUE_NODE).value::<V>()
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
        self.value(self.search.find(&self.head, parts.bytes, parts.text_bytes(), key)?)
    }
}

impl<K, V, B: Clone> Clone for PackedMap<K, V, B> {
    fn clone(&self) -> Self {
        Self { holder: self.holder.clone(), ..*self }
    }
}

impl<K, V, B: Copy> Copy for PackedMap<K, V, B> {}

impl<K, V, B: Holder, C: Holder> PartialEq<PackedMap<K, V, C>> for PackedMap<K, V, B>
where
    K: for<'a> Packed<'a, Value: PhfHash + Eq>,
    V: for<'a> Packed<'a, Value: PartialEq>,
{
    /// Whether the entries are the same, in any order and whatever holds them.
    fn eq(&self, other: &PackedMap<K, V, C>) -> bool {
        let across = |key: &_| {
            let place = other.find_key(key)?;
            other.key(place).zip(other.value(place))
        };
        self.len() == other.len() && self.iter().all(|entry| across(&entry.0) == Some(entry))
    }
}

impl<K, V, B: Holder> Eq for PackedMap<K, V, B>
where
    K: for<'a> Packed<'a, Value: PhfHash + Eq>,
    V: for<'a> Packed<'a, Value: Eq>,
{
}
