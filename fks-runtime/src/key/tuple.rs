//! Tuples as keys.

use super::traits::{PhfEq, PhfHash};
use core::ffi::CStr;
use core::hash::Hasher;

/// Compares one part of a tuple key with that part of a query.
///
/// A query's parts are not coerced, so this accepts more forms than [`PhfEq`]. `PartialEq` would not
/// do: it ties a nested query to `'static`, and equates types that hash differently.
#[diagnostic::on_unimplemented(
    message = "`{Q}` cannot ask for a `{Self}` in a tuple key",
    note = "give that part the key's own type; a type of your own needs `PhfBorrow<Self>`"
)]
pub trait PartEq<Q> {
    fn part_eq(&self, query: &Q) -> bool;
}

impl<K: PhfEq<Q>, Q> PartEq<Q> for K {
    #[inline]
    fn part_eq(&self, query: &Q) -> bool {
        self.phf_eq(query)
    }
}

impl PartEq<&CStr> for &CStr {
    #[inline]
    fn part_eq(&self, query: &&CStr) -> bool {
        self == query
    }
}

/// Lets each query type ask for each key type, by the string or slice in it.
macro_rules! sliced_parts {
    ($([$($generics:tt)*] $key:ty => $query:ty;)*) => {$(
        impl<$($generics)*> PartEq<$query> for $key {
            #[inline]
            fn part_eq(&self, query: &$query) -> bool {
                self[..] == query[..]
            }
        }
    )*};
}
#[allow(unused_imports, reason = "only some features add forms")]
pub(crate) use sliced_parts;

sliced_parts! {
    [] &str => &str;
    [T: Eq] &[T] => &[T];
    [T: Eq, const N: usize] &[T] => [T; N];
    [T: Eq, const N: usize] &[T] => &[T; N];
    [T: Eq, const N: usize] [T; N] => &[T];
    [T: Eq, const N: usize] [T; N] => [T; N];
    [T: Eq, const N: usize] [T; N] => &[T; N];
    [T: Eq, const N: usize] &[T; N] => &[T];
    [T: Eq, const N: usize] &[T; N] => &[T; N];
}

/// Calls `$each!` for tuples of 1 to 12 elements, each given as `(index, key type, query type)`.
macro_rules! for_tuples {
    ($each:ident) => {
        for_tuples! { $each []
            (0 K0 Q0) (1 K1 Q1) (2 K2 Q2) (3 K3 Q3) (4 K4 Q4) (5 K5 Q5)
            (6 K6 Q6) (7 K7 Q7) (8 K8 Q8) (9 K9 Q9) (10 K10 Q10) (11 K11 Q11)
        }
    };
    ($each:ident [$($done:tt)*]) => {};
    ($each:ident [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $each! { $($done)* $next }
        for_tuples! { $each [$($done)* $next] $($rest)* }
    };
}
pub(crate) use for_tuples;

macro_rules! tuple {
    ($(($index:tt $key:ident $query:ident))+) => {
        impl<$($key: PhfHash),+> PhfHash for ($($key,)+) {
            #[inline]
            fn phf_hash<H: Hasher>(&self, state: &mut H) {
                $(self.$index.phf_hash(state);)+
            }
        }

        impl<$($key: PartEq<$query>, $query),+> PhfEq<($($query,)+)> for ($($key,)+) {
            #[inline]
            fn phf_eq(&self, other: &($($query,)+)) -> bool {
                $(self.$index.part_eq(&other.$index))&&+
            }
        }
    };
}

for_tuples!(tuple);
