//! Owned strings and slices, as keys of builders and as parts of queries.

use crate::key::traits::{hashes_as, lends};
use crate::key::tuple::{PartEq, sliced_parts};
use crate::{FmtConst, PhfBorrow, PhfHash};
use alloc::borrow::{Cow, ToOwned};
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;
use alloc::{boxed::Box, ffi::CString, rc::Rc, string::String, vec::Vec};
use core::ffi::CStr;
use core::fmt;
use core::hash::Hasher;

hashes_as! {
    [] String => str;
    [] CString => CStr;
    [T: PhfHash] Vec<T> => [T];
    [T: PhfHash + ?Sized] Box<T> => T;
    [T: PhfHash + ?Sized] Rc<T> => T;
    [T: PhfHash + ToOwned + ?Sized] Cow<'_, T> => T;
}

/// Lets what an owner holds ask for it, both as a key and as a part of a tuple.
macro_rules! owners {
    ($([$($generics:tt)*] $owner:ty => $target:ty;)*) => {$(
        lends! { [$($generics)*] $owner => $target; }

        impl<$($generics)*> PartEq<&$target> for $owner
        where
            $target: Eq,
        {
            #[inline]
            fn part_eq(&self, query: &&$target) -> bool {
                PhfBorrow::<$target>::borrow(self) == *query
            }
        }
    )*};
}

owners! {
    [] String => str;
    [] &String => str;
    [] Box<str> => str;
    [] Rc<str> => str;
    [] Cow<'_, str> => str;
    [] CString => CStr;
    [] &CString => CStr;
    [] Box<CStr> => CStr;
    [] Rc<CStr> => CStr;
    [] Cow<'_, CStr> => CStr;
    [T] Vec<T> => [T];
    [T] &Vec<T> => [T];
    [T] Box<[T]> => [T];
    [T] Rc<[T]> => [T];
    [T: Clone] Cow<'_, [T]> => [T];
}

sliced_parts! {
    [] &str => String;
    [] &str => &String;
    [] &str => Box<str>;
    [] &str => Cow<'_, str>;
    [] String => String;
    [] String => &String;
    [T: Eq] &[T] => Vec<T>;
    [T: Eq] &[T] => &Vec<T>;
    [T: Eq] Vec<T> => Vec<T>;
    [T: Eq, const N: usize] [T; N] => Vec<T>;
}

#[cfg(target_has_atomic = "ptr")]
hashes_as! { [T: PhfHash + ?Sized] Arc<T> => T; }
#[cfg(target_has_atomic = "ptr")]
owners! {
    [] Arc<str> => str;
    [] Arc<CStr> => CStr;
    [T] Arc<[T]> => [T];
}

/// Writes an owner as a reference to what it holds. One impl for every `Box<T>` would clash with
/// those that users may write for boxes of their own types.
macro_rules! written_as {
    ($([$($generics:tt)*] $owner:ty => $target:ty;)*) => {$(
        impl<$($generics)*> FmtConst for $owner
        where
            $target: FmtConst,
        {
            #[inline]
            fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                <$target>::fmt_const(self, f)
            }
        }
    )*};
}

written_as! {
    [] String => str;
    [] Box<str> => str;
    [] Rc<str> => str;
    [] Cow<'_, str> => str;
    [] CString => CStr;
    [] Box<CStr> => CStr;
    [] Rc<CStr> => CStr;
    [] Cow<'_, CStr> => CStr;
    [T] Vec<T> => [T];
    [T] Box<[T]> => [T];
    [T] Rc<[T]> => [T];
    [T: Clone] Cow<'_, [T]> => [T];
}

#[cfg(target_has_atomic = "ptr")]
written_as! {
    [] Arc<str> => str;
    [] Arc<CStr> => CStr;
    [T] Arc<[T]> => [T];
}
