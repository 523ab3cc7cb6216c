//! Strings that stand only in a table's array of keys, whatever the type of its elements.

use crate::key::{PhfBorrow, PhfEq, PhfHash};
use core::marker::PhantomData;

/// An array of keys. It costs a binary one relocation, where `dyn Fn` would cost three.
pub trait Listed {
    /// The string at `position`.
    fn string(&self, position: usize) -> Option<&[u8]>;
}

/// Keys that are strings themselves.
pub struct Plain<'a, K>(pub &'a [K]);

impl<K: PhfHash> Listed for Plain<'_, K> {
    #[inline(always)]
    fn string(&self, position: usize) -> Option<&[u8]> {
        self.0.get(position)?.fks_bytes()
    }
}

/// Keys that show their strings only by lending a query of type `T`.
///
/// They are behind a second reference, so that a call site need not load what few lookups read.
pub struct Lent<'a, K, T: ?Sized>(&'a &'a [K], PhantomData<&'a T>);

impl<'a, K, T: ?Sized> Lent<'a, K, T> {
    /// Wraps `keys`.
    #[inline(always)]
    pub fn new(keys: &'a &'a [K]) -> Self {
        Self(keys, PhantomData)
    }
}

impl<K: PhfEq<T>, T: PhfHash + ?Sized> Listed for Lent<'_, K, T> {
    #[inline(always)]
    fn string(&self, position: usize) -> Option<&[u8]> {
        self.0.get(position)?.fks_lend()?.fks_bytes()
    }
}

/// Keys that lend a `str`, for a query that may be none.
pub struct LentText<'a, K>(pub &'a &'a [K]);

impl<K: PhfBorrow<str>> Listed for LentText<'_, K> {
    #[inline(always)]
    fn string(&self, position: usize) -> Option<&[u8]> {
        Some(self.0.get(position)?.borrow().as_bytes())
    }
}
