//! An immutable set whose index and keys are plain bytes.

use super::holder::{Borrowed, Holder};
use super::iter::Iter;
use super::map::PackedMap;
use crate::key::{PhfEq, PhfHash};
use crate::lookup::packed::error::Error;
use crate::lookup::packed::read::Packed;
use crate::lookup::packed::write::Packable;
use crate::tables::surface::fks_set_surface;
use core::fmt::Debug;

/// An immutable set that is stored as plain bytes: a [`PackedMap`] whose values are `()`.
///
/// ```
/// static RESERVED: fks::PackedSet<&str> = fks::include_set!("../examples/data/reserved.txt", packed);
///
/// assert!(RESERVED.contains("localhost"));
/// ```
pub struct PackedSet<K, B = Borrowed<'static>>(PackedMap<K, (), B>);

fks_set_surface! {
    impl[K, B: Holder] PackedSet<K, B>;
    find['a, T](&'a self, key: &T) where [T: Eq + PhfHash + ?Sized, K: Packed<'a, Value: PhfEq<T>>]
        => self.0.find(key);
    key(place) -> K::Value => self.0.key(place?);
    len => self.0.len();
    iter -> Iter<'_, K> => self.0.keys();
    holds['a, C: Holder](other: &'a PackedSet<K, C>, key) where [K: Packed<'a, Value: PhfHash + Eq>]
        => other.0.find_key(&key).is_some();
    IntoIterator[K: Packed<'a>, B: Holder] -> Iter<'a, K>, K::Value;
    Debug where [K: for<'a> Packed<'a, Value: Debug>];
}

impl<K, B: Holder> PackedSet<K, B> {
    /// The number of `key`. Keys are numbered from 0, in the table's order.
    #[inline(always)]
    pub fn get_index<'a, T>(&'a self, key: &T) -> Option<usize>
    where
        T: Eq + PhfHash + ?Sized,
        K: Packed<'a, Value: PhfEq<T>>,
    {
        self.0.get_index(key)
    }

    /// The key that has this number.
    #[inline(always)]
    pub fn index<'a>(&'a self, number: usize) -> Option<K::Value>
    where
        K: Packed<'a>,
    {
        self.0.key(self.0.place_of(number)?)
    }

    /// Checks every byte of the file; see [`PackedMap::verify`].
    ///
    /// # Errors
    ///
    /// If a byte has changed since the file was written.
    pub fn verify(&self) -> Result<(), Error> {
        self.0.verify()
    }

    /// Verifies the file, and lends a set that is quicker at giving text; see [`PackedMap::verified`].
    ///
    /// # Errors
    ///
    /// If a byte has changed since the file was written.
    pub fn verified(&self) -> Result<PackedSet<K, Borrowed<'_>>, Error> {
        self.0.verified().map(PackedSet)
    }
}

impl<B: Holder> PackedSet<&str, B> {
    /// Whether `key`, which need not be UTF-8, is present.
    #[inline(always)]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.0.get_bytes(key).is_some()
    }
}

impl<K: Packable, B: AsRef<[u8]>> PackedSet<K, B> {
    /// Opens a table file in constant time; see [`PackedMap::open`].
    ///
    /// # Errors
    ///
    /// If this is no whole table file of this format, or if it is no set of `K`.
    pub fn open(bytes: B) -> Result<Self, Error> {
        PackedMap::open(bytes).map(Self)
    }

    /// Opens one of a file's indexes; see [`PackedMap::open_index`].
    ///
    /// # Errors
    ///
    /// As for [`open`](Self::open), and if the file has no index of this name.
    pub fn open_index(bytes: B, name: &str) -> Result<Self, Error> {
        PackedMap::open_index(bytes, name).map(Self)
    }
}

impl<K: Packable> PackedSet<K> {
    /// Opens a table file while the program is compiled; see [`PackedMap::embed`].
    ///
    /// # Panics
    ///
    /// Where [`open`](Self::open) would fail. In a `static` or a `const`, that is a compile error.
    #[track_caller]
    pub const fn embed(bytes: &'static [u8]) -> Self {
        Self(PackedMap::embed(bytes))
    }

    /// As [`embed`](Self::embed), for one of a file's indexes.
    ///
    /// # Panics
    ///
    /// Where [`open_index`](Self::open_index) would fail.
    #[track_caller]
    pub const fn embed_index(bytes: &'static [u8], name: &str) -> Self {
        Self(PackedMap::embed_index(bytes, name))
    }

    /// What generated code calls.
    #[doc(hidden)]
    #[track_caller]
    pub const fn v3(bytes: &'static [u8], text: &'static str, index: &str) -> Self {
        Self(PackedMap::v3(bytes, text, index))
    }

    /// What generated code calls.
    #[doc(hidden)]
    pub const fn text_in(self, text: &'static &'static str) -> Self {
        Self(self.0.text_in(text))
    }

    /// What generated code calls.
    #[doc(hidden)]
    pub const fn nodes(self, nodes: &'static [u8]) -> Self {
        Self(self.0.nodes(nodes))
    }
}

impl<K, B: Clone> Clone for PackedSet<K, B> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<K, B: Copy> Copy for PackedSet<K, B> {}

impl<K, B: Holder, C: Holder> PartialEq<PackedSet<K, C>> for PackedSet<K, B>
where
    K: for<'a> Packed<'a, Value: PhfHash + Eq>,
{
    /// Whether the keys are the same, in any order and whatever holds them.
    fn eq(&self, other: &PackedSet<K, C>) -> bool {
        self.0 == other.0
    }
}

impl<K: for<'a> Packed<'a, Value: PhfHash + Eq>, B: Holder> Eq for PackedSet<K, B> {}
