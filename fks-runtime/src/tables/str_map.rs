//! An immutable map from strings, with no pointer for each.

use super::iter::iterator;
use super::str_column::StrColumn;
use super::str_set::{key_at, key_count};
use super::surface::fks_map_surface;
use crate::lookup::index::Index;
use core::ops::Range;

/// What a [`StrMap`] can hold: `str`, which it stores end to end, or any sized type. It cannot be implemented
/// for anything else.
pub trait Value: sealed::Storage {}

impl<V: sealed::Storage + ?Sized> Value for V {}

mod sealed {
    use super::StrColumn;

    pub trait Storage: 'static {
        type Column: Copy;

        fn fks_value(column: Self::Column, position: usize) -> Option<&'static Self>;
    }

    impl<V: 'static> Storage for V {
        type Column = &'static [V];

        #[inline(always)]
        fn fks_value(column: &'static [V], position: usize) -> Option<&'static V> {
            column.get(position)
        }
    }

    impl Storage for str {
        type Column = StrColumn;

        #[inline(always)]
        fn fks_value(column: StrColumn, position: usize) -> Option<&'static str> {
            column.get(position)
        }
    }
}

/// An immutable map from strings, built by `fks::include_map!` or `fks gen`.
///
/// It has no pointer for each key, so a big one compiles quickly and costs no relocations at
/// start-up. `StrMap<str>` stores its values in the same way. The order is arbitrary but fixed.
///
/// ```
/// static MIME: fks::StrMap<str> =
///     fks::include_map!("../examples/data/mime.csv", key = "extension", value = "type");
///
/// assert_eq!(MIME.get("png"), Some("image/png"));
/// ```
pub struct StrMap<V: Value + ?Sized> {
    #[doc(hidden)]
    pub index: Index,
    /// As in `StrSet`.
    #[doc(hidden)]
    pub keys: StrColumn,
    #[doc(hidden)]
    pub values: V::Column,
}

fks_map_surface! {
    impl[V: Value + ?Sized] StrMap<V>;
    find[](&self, key: &str) => self.index.find_stored(key.as_bytes());
    key(probe) -> &'static str => key_at(&self.index, self.keys, probe.hit()?);
    value(probe) -> &'static V => V::fks_value(self.values, probe.hit()?);
    len => key_count(&self.index, self.keys);
    entries -> Entries<'_, V> => Entries { inner: 0..self.len(), map: self };
    keys -> Keys<'_, V> => Keys { inner: self.iter() };
    values -> Values<'_, V> => Values { inner: self.iter() };
    IntoIterator[V: Value + ?Sized] -> Entries<'a, V>, (&'a str, &'a V);
    Debug where [V: core::fmt::Debug];
    Index[V: Value + ?Sized] &str => V;
}

impl<V: Value + ?Sized> StrMap<V> {
    /// The value of `key`, for a query that may not be UTF-8.
    #[inline(always)]
    pub fn get_bytes(&self, key: &[u8]) -> Option<&'static V> {
        V::fks_value(self.values, self.index.find_stored(key).hit()?)
    }

    /// Whether `key` is present, in const evaluation too.
    #[inline]
    pub const fn contains_const(&self, key: &str) -> bool {
        self.index.find_stored_const(key.as_bytes()).found
    }

    fn entry_at(&self, position: usize) -> Option<(&'static str, &'static V)> {
        Some((key_at(&self.index, self.keys, position)?, V::fks_value(self.values, position)?))
    }
}

impl<V: 'static> StrMap<V> {
    /// The value of `key`, in const evaluation too.
    #[inline]
    pub const fn get_const(&self, key: &str) -> Option<&'static V> {
        self.index.find_stored_const(key.as_bytes()).value(self.values)
    }

    /// The value of `key`, or else `default`, with no branch on which of the two it is.
    #[inline(always)]
    pub fn get_or(&self, key: &str, default: V) -> V
    where
        V: Copy,
    {
        self.index.find_stored(key.as_bytes()).value_or(self.values, default)
    }
}

impl StrMap<str> {
    /// The value of `key`, in const evaluation too. At run time, [`get`](Self::get) is faster.
    #[inline]
    pub const fn get_const(&self, key: &str) -> Option<&'static str> {
        match self.index.find_stored_const(key.as_bytes()).hit() {
            Some(position) => self.values.get_const(position),
            None => None,
        }
    }

    /// The value of `key`, or else `default`, with no branch on which of the two it is.
    #[inline(always)]
    pub fn get_or<'a>(&self, key: &str, default: &'a str) -> &'a str {
        let probe = self.index.find_stored(key.as_bytes());
        self.values.get(probe.position).map_or(default, |value| probe.choose(value, default))
    }
}

/// The keys and values of a [`StrMap`].
pub struct Entries<'a, V: Value + ?Sized> {
    inner: Range<usize>,
    map: &'a StrMap<V>,
}
iterator! {
    ['a, V: Value + ?Sized] Entries<'a, V> => (&'a str, &'a V),
    |this, position| this.map.entry_at(position), copying map
}

/// The keys of a [`StrMap`].
pub struct Keys<'a, V: Value + ?Sized> {
    inner: Entries<'a, V>,
}
iterator!(['a, V: Value + ?Sized] Keys<'a, V> => &'a str, |_, entry| Some(entry.0));

/// The values of a [`StrMap`].
pub struct Values<'a, V: Value + ?Sized> {
    inner: Entries<'a, V>,
}
iterator!(['a, V: Value + ?Sized] Values<'a, V> => &'a V, |_, entry| Some(entry.1));

impl<V: Value + PartialEq + ?Sized> PartialEq for StrMap<V> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self.iter().all(|entry| other.get_entry(entry.0) == Some(entry))
    }
}

impl<V: Value + Eq + ?Sized> Eq for StrMap<V> {}
