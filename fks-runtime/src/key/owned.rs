//! Owned strings and slices, as keys of builders and as parts of queries.

use crate::key::traits::{hashes_as, lends};
use crate::key::tuple::{PartEq, sliced_parts};
use crate::{FmtConst, PhfBorrow, PhfHash};
use alloc::borrow::{Cow, ToOwned};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::fmt;
use core::hash::Hasher;

hashes_as! {
    [] String => str;
    [T: PhfHash] Vec<T> => [T];
    [T: PhfHash + ?Sized] Box<T> => T;
    [T: PhfHash + ?Sized] Rc<T> => T;
    [T: PhfHash + ToOwned + ?Sized] Cow<'_, T> => T;
}

lends! {
    [] String => str;
    [] Box<str> => str;
    [] Rc<str> => str;
    [] Cow<'_, str> => str;
    [T] Vec<T> => [T];
    [T] Box<[T]> => [T];
}

sliced_parts! {
    [] &str => String;
    [] &str => &String;
    [] &str => Box<str>;
    [] &str => Cow<'_, str>;
    [] String => &str;
    [] String => String;
    [] String => &String;
    [T: Eq] &[T] => Vec<T>;
    [T: Eq] &[T] => &Vec<T>;
    [T: Eq] Vec<T> => &[T];
    [T: Eq] Vec<T> => Vec<T>;
    [T: Eq, const N: usize] [T; N] => Vec<T>;
}

#[cfg(target_has_atomic = "ptr")]
hashes_as! { [T: PhfHash + ?Sized] alloc::sync::Arc<T> => T; }
#[cfg(target_has_atomic = "ptr")]
lends! { [] alloc::sync::Arc<str> => str; }

impl FmtConst for String {
    fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt_const(f)
    }
}

impl FmtConst for Cow<'_, str> {
    fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        str::fmt_const(self, f)
    }
}

impl<T> FmtConst for Vec<T>
where
    [T]: FmtConst,
{
    fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt_const(f)
    }
}
