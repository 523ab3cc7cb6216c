//! The iterators of the tables whose keys are values of type `K`.

use core::iter::Zip;
use core::slice;

/// Implements the iterator traits for a wrapper, whose field `inner` yields what `$map` finishes.
macro_rules! iterator {
    (
        [$($generics:tt)*] $name:ident<$($argument:tt),*> => $item:ty,
        |$this:pat_param, $next:ident| $map:expr $(, copying $field:ident)?
    ) => {
        impl<$($generics)*> Iterator for $name<$($argument),*> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.nth(0)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                let ($next, $this) = (self.inner.nth(n)?, &*self);
                $map
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $name<$($argument),*> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                let ($next, $this) = (self.inner.next_back()?, &*self);
                $map
            }
        }

        impl<$($generics)*> ExactSizeIterator for $name<$($argument),*> {}

        impl<$($generics)*> core::iter::FusedIterator for $name<$($argument),*> {}

        impl<$($generics)*> Clone for $name<$($argument),*> {
            fn clone(&self) -> Self {
                Self { inner: self.inner.clone() $(, $field: self.$field)? }
            }
        }

        impl<$($generics)*> core::fmt::Debug for $name<$($argument),*>
        where
            $item: core::fmt::Debug,
        {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}
pub(crate) use iterator;

/// The keys and values of a map.
pub struct Entries<'a, K, V> {
    pub(super) inner: Zip<slice::Iter<'a, K>, slice::Iter<'a, V>>,
}
iterator!(['a, K, V] Entries<'a, K, V> => (&'a K, &'a V), |_, entry| Some(entry));

/// The keys of a map.
pub struct Keys<'a, K, V> {
    pub(super) inner: Entries<'a, K, V>,
}
iterator!(['a, K, V] Keys<'a, K, V> => &'a K, |_, entry| Some(entry.0));

/// The values of a map.
pub struct Values<'a, K, V> {
    pub(super) inner: Entries<'a, K, V>,
}
iterator!(['a, K, V] Values<'a, K, V> => &'a V, |_, entry| Some(entry.1));

/// The elements of a set.
pub struct Iter<'a, T> {
    pub(super) inner: slice::Iter<'a, T>,
}
iterator!(['a, T] Iter<'a, T> => &'a T, |_, element| Some(element));
