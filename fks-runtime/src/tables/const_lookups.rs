//! `get_const` and `contains_const`.
//!
//! Const evaluation cannot call a trait's method, so each type of key gets methods of its own.

use super::{map::Map, ordered_map::OrderedMap, ordered_set::OrderedSet, set::Set};
use crate::lookup::index::Index;
use crate::lookup::probe::{Probe, same};
use core::ffi::CStr;

/// A table without its values. It has a method `find` for each type of key.
struct Keys<'a, K>(&'a Index, &'a [K]);

macro_rules! map_lookups {
    ($map:ident [$($generics:tt)*] $key:ty => $query:ty) => {
        set_lookups!($map<V> [$($generics)*] $key => $query);

        impl<$($generics)* V> $map<$key, V> {
            /// The value of `key`, in const evaluation too. At run time, `get` is smaller.
            #[inline]
            pub const fn get_const(&self, key: &$query) -> Option<&V> {
                Keys(&self.index, self.keys).find(key).value(self.values)
            }
        }
    };
}

macro_rules! set_lookups {
    ($table:ident $(<$value:ident>)? [$($generics:tt)*] $key:ty => $query:ty) => {
        impl<$($generics)* $($value)?> $table<$key, $($value)?> {
            /// Whether `key` is present, in const evaluation too.
            #[inline]
            pub const fn contains_const(&self, key: &$query) -> bool {
                Keys(&self.index, self.keys).find(key).found
            }
        }
    };
}

macro_rules! lookups {
    ($($types:tt)*) => {
        map_lookups!(Map $($types)*);
        map_lookups!(OrderedMap $($types)*);
        set_lookups!(Set $($types)*);
        set_lookups!(OrderedSet $($types)*);
    };
}

/// A key of type `$key` is asked for by a `&$query`, and `$bytes` reads either.
macro_rules! string_keys {
    ([$($generics:tt)*] $key:ty => $query:ty, $bytes:expr) => {
        impl<$($generics)*> Keys<'_, $key> {
            #[inline]
            const fn find(self, key: &$query) -> Probe {
                let (Self(index, keys), key) = (self, $bytes(key));
                let (position, case) = index.string_candidate(key);
                let found = position < keys.len() && same($bytes(&keys[position]), key, case, 1);
                Probe { position, found }
            }
        }

        lookups!([$($generics)*] $key => $query);
    };
}

string_keys!([] &str => str, str::as_bytes);
string_keys!([] &CStr => CStr, CStr::to_bytes);
string_keys!([] &[u8] => [u8], core::convert::identity::<&[u8]>);
string_keys!([const N: usize,] [u8; N] => [u8], core::convert::identity::<&[u8]>);
string_keys!([const N: usize,] &[u8; N] => [u8; N], <[u8; N]>::as_slice);

macro_rules! scalar_keys {
    ($($scalar:ty)*) => {$(
        impl Keys<'_, $scalar> {
            #[inline]
            const fn find(self, key: &$scalar) -> Probe {
                let Self(index, keys) = self;
                let position = index.integer_candidate(*key as u128);
                Probe { position, found: position < keys.len() && keys[position] == *key }
            }
        }

        lookups!([] $scalar => $scalar);
    )*};
}

scalar_keys!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);
