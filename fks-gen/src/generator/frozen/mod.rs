//! The same tables, for keys that are known only at run time.

mod grouped;
mod index;
mod lookups;

use crate::generator::construct::Options;
use crate::{Error, Scheme};
use fks_runtime::internal::{Case, Probe};
use fks_runtime::{PhfBorrow, PhfEq, PhfHash, fks_map_surface};
use index::{Index, Miss};
use std::iter::Zip;
use std::{fmt, slice};

/// A map with fixed keys, built at run time with the construction and lookup of the static tables.
/// Its order is arbitrary but fixed.
///
/// ```
/// use fks_gen::FrozenMap;
///
/// let lengths = "to be or not".split(' ').map(|word| (word.to_owned(), word.len()));
/// let map = FrozenMap::new(lengths)?;
///
/// assert_eq!(map.get("not"), Some(&3));
/// assert_eq!(map.get("question"), None);
/// # Ok::<(), fks_gen::Error>(())
/// ```
#[derive(Clone)]
pub struct FrozenMap<K, V> {
    index: Index,
    keys: Box<[K]>,
    values: Box<[V]>,
}

/// How a [`FrozenMap`] is built, where the defaults will not do.
///
/// ```
/// let map = fks_gen::FrozenOptions::new().ignore_ascii_case(true).build([("Host", 1)])?;
/// assert_eq!(map["HOST"], 1);
/// # Ok::<(), fks_gen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct FrozenOptions(pub(crate) Options);

impl FrozenOptions {
    /// The defaults: the `fast` scheme, seed 0, exact matching.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the scheme.
    pub fn scheme(self, scheme: Scheme) -> Self {
        Self(Options { scheme, ..self.0 })
    }

    /// Seeds the construction. Give a random seed if an adversary chooses the keys.
    pub fn seed(self, seed: u64) -> Self {
        Self(Options { seed, ..self.0 })
    }

    /// Makes string keys match in either ASCII case.
    pub fn ignore_ascii_case(self, ignore: bool) -> Self {
        Self(Options { case: Case::ignoring(ignore), ..self.0 })
    }

    /// Builds a map. It fails if a key is there twice.
    pub fn build<K: PhfHash + Eq + fmt::Debug, V>(
        self,
        entries: impl IntoIterator<Item = (K, V)>,
    ) -> Result<FrozenMap<K, V>, Error> {
        let (keys, values): (Vec<K>, Vec<V>) = entries.into_iter().unzip();
        let (index, order) = Index::build(&keys, &self.0)
            .map_err(|cause| Error::new(cause, |place| format!("{:?}", keys[place])))?;
        let (keys, values) = (reorder(keys, &order), reorder(values, &order));
        Ok(FrozenMap { index, keys, values })
    }
}

fn reorder<T>(items: Vec<T>, order: &[u32]) -> Box<[T]> {
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    order.iter().filter_map(|&place| items[place as usize].take()).collect()
}

fks_map_surface! {
    impl[K, V] FrozenMap<K, V>;
    find[T](&self, key: &T) where [T: PhfHash + ?Sized, K: PhfEq<T>] => self.find(key, Miss::Early);
    key(probe) -> &K => probe.value(&self.keys);
    value(probe) -> &V => probe.value(&self.values);
    len => self.keys.len();
    entries -> Zip<slice::Iter<'_, K>, slice::Iter<'_, V>> => self.keys().zip(self.values());
    keys -> slice::Iter<'_, K> => self.keys.iter();
    values -> slice::Iter<'_, V> => self.values.iter();
    IntoIterator[K, V] -> Zip<slice::Iter<'a, K>, slice::Iter<'a, V>>, (&'a K, &'a V);
    Debug where [K: fmt::Debug, V: fmt::Debug];
    Index[K: PhfEq<T>, V, T: PhfHash + ?Sized] &T => V;
}

impl<K, V> FrozenMap<K, V> {
    /// Builds a map with the default [`FrozenOptions`]. It fails if a key is there twice.
    pub fn new(entries: impl IntoIterator<Item = (K, V)>) -> Result<Self, Error>
    where
        K: PhfHash + Eq + fmt::Debug,
    {
        FrozenOptions::new().build(entries)
    }

    /// The value of `key`, or else `default`, with no branch on which of the two it is.
    #[inline]
    pub fn get_or<T: PhfHash + ?Sized>(&self, key: &T, default: V) -> V
    where
        K: PhfEq<T>,
        V: Copy,
    {
        self.find(key, Miss::Late).value_or(&self.values, default)
    }

    /// The value of a string key, for a query that may not be UTF-8.
    #[inline]
    pub fn get_bytes(&self, key: &[u8]) -> Option<&V>
    where
        K: PhfBorrow<str>,
    {
        let probe = match self.index.find_string(key, Miss::Early) {
            Some(probe) => probe,
            None => self.find_lent(std::str::from_utf8(key).ok()?),
        };
        probe.value(&self.values)
    }

    /// The value of `key`, to change it.
    #[inline]
    pub fn get_mut<T: PhfHash + ?Sized>(&mut self, key: &T) -> Option<&mut V>
    where
        K: PhfEq<T>,
    {
        self.values.get_mut(self.find(key, Miss::Early).hit()?)
    }

    /// The keys, and the values to change, in the order of [`iter`](Self::iter).
    pub fn iter_mut(&mut self) -> Zip<slice::Iter<'_, K>, slice::IterMut<'_, V>> {
        self.keys.iter().zip(&mut self.values)
    }

    /// The values to change, in the order of [`iter`](Self::iter).
    pub fn values_mut(&mut self) -> slice::IterMut<'_, V> {
        self.values.iter_mut()
    }

    /// The bytes that the map has on the heap, without what its keys and values point to.
    pub fn heap_bytes(&self) -> usize {
        self.index.heap_bytes() + size_of_val(&*self.keys) + size_of_val(&*self.values)
    }

    #[inline(always)]
    fn find<T: PhfHash + ?Sized>(&self, query: &T, miss: Miss) -> Probe
    where
        K: PhfEq<T>,
    {
        match query.fks_bytes().map(|key| self.index.find_string(key, miss)) {
            Some(Some(probe)) => probe,
            Some(None) => self.find_lent(query),
            None => self.find_among_keys(query),
        }
    }

    /// Few tables have keys of another type that lend a string, so few call sites should pay for it.
    #[inline(never)]
    fn find_lent<T: PhfHash + ?Sized>(&self, query: &T) -> Probe
    where
        K: PhfEq<T>,
    {
        self.find_among_keys(query)
    }

    #[inline(always)]
    fn find_among_keys<T: PhfHash + ?Sized>(&self, query: &T) -> Probe
    where
        K: PhfEq<T>,
    {
        Probe::among(&self.keys, self.index.candidate(query), query)
    }
}

impl<K: PhfHash + Eq, V: PartialEq> PartialEq for FrozenMap<K, V> {
    /// Whether the entries are the same, in any order.
    fn eq(&self, other: &Self) -> bool {
        let across = |key: &K| {
            let position = other.index.candidate(key);
            other.keys.get(position).zip(other.values.get(position))
        };
        self.len() == other.len() && self.iter().all(|entry| across(entry.0) == Some(entry))
    }
}

impl<K: PhfHash + Eq, V: Eq> Eq for FrozenMap<K, V> {}
