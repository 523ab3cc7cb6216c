//! The step of a [`Walk`] for each type of key. Each writes what that type's `PhfHash` writes.

use super::parts::Parts;
use super::walk::{AString, ConstKey, NoString, Walk};
use crate::key::for_tuples;
use core::ffi::CStr;
use core::marker::PhantomData;

/// The reader of `K`. A reader of strings does not depend on their lifetime.
pub struct Reader<K>(PhantomData<K>);

macro_rules! leaves {
    ($kind:ident: $([$($generics:tt)*] $type:ty, |$key:pat_param, $parts:ident| $write:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ConstKey for $type {
            type Kind = $kind;
            type Reader = Reader<Self>;
            const READER: Reader<Self> = Reader(PhantomData);
        }

        impl<$($generics)*> Reader<$type> {
            pub const fn step<'k, Rest: Copy>(
                self,
                walk: Walk<'k, $type, Rest>,
                $parts: &mut Parts<'k>,
            ) -> Rest {
                if let Some($key) = walk.key {
                    $write;
                }
                walk.rest
            }
        }
    )*};
}

leaves! { AString:
    ['a] &'a str, |key, parts| parts.bytes(key.as_bytes());
    ['a] &'a CStr, |key, parts| parts.bytes(key.to_bytes());
    ['a] &'a [u8], |key, parts| parts.bytes(key);
    ['a, const N: usize] &'a [u8; N], |key, parts| parts.bytes(*key);
    [const N: usize] [u8; N], |key, parts| parts.bytes(key);
}

leaves! { NoString: [] u8, |key, parts| parts.integer(*key as u128); }

/// Scalars other than `u8`, whose arrays are no strings.
macro_rules! scalars {
    ($($scalar:ty)*) => {$(
        leaves! { NoString:
            [] $scalar, |key, parts| parts.integer(*key as u128);
            ['a] &'a [$scalar], |key, parts| Reader::<$scalar>::elements(key, parts);
            ['a, const N: usize] &'a [$scalar; N], |key, parts| Reader::<$scalar>::elements(*key, parts);
            [const N: usize] [$scalar; N], |key, parts| Reader::<$scalar>::elements(key, parts);
        }

        impl Reader<$scalar> {
            const fn elements(mut elements: &[$scalar], parts: &mut Parts<'_>) {
                parts.integer(elements.len() as u128);
                while let [first, rest @ ..] = elements {
                    parts.integer(*first as u128);
                    elements = rest;
                }
            }
        }
    )*};
}

scalars!(u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);

#[cfg(feature = "unicase")]
leaves! { NoString:
    ['a] unicase::UniCase<&'a str>, |_, parts| parts.caseless();
    ['a] unicase::Ascii<&'a str>, |_, parts| parts.caseless();
}

#[cfg(feature = "uncased")]
leaves! { NoString: ['a] &'a uncased::UncasedStr, |_, parts| parts.caseless(); }

/// The type, or the value, of a walk over the parts of `$tuple` and then the rest.
macro_rules! stack {
    (type) => { Rest };
    (type $first:ident $($more:ident)*) => { Walk<'k, $first, stack!(type $($more)*)> };
    ($walk:ident) => { $walk.rest };
    ($walk:ident $first:tt $($more:tt)*) => {
        Walk {
            key: if let Some(tuple) = $walk.key { Some(&tuple.$first) } else { None },
            rest: stack!($walk $($more)*),
        }
    };
}

macro_rules! tuple {
    ($(($index:tt $key:ident $query:ident))+) => {
        #[diagnostic::do_not_recommend]
        impl<$($key: ConstKey),+> ConstKey for ($($key,)+) {
            type Kind = NoString;
            type Reader = Reader<Self>;
            const READER: Reader<Self> = Reader(PhantomData);
        }

        impl<$($key),+> Reader<($($key,)+)> {
            pub const fn step<'k, Rest: Copy>(
                self,
                walk: Walk<'k, ($($key,)+), Rest>,
                _: &mut Parts<'k>,
            ) -> stack!(type $($key)+) {
                stack!(walk $($index)+)
            }
        }
    };
}

for_tuples!(tuple);
