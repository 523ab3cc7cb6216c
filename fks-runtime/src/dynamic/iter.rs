//! The iterators of the dynamic maps.

use crate::tables::iter::iterator;
use alloc::vec;
use core::iter::FusedIterator;
use core::slice;

/// The keys and values of a map.
pub struct Iter<'a, K, V> {
    pub(super) inner: slice::Iter<'a, (K, V)>,
}
iterator!(['a, K, V] Iter<'a, K, V> => (&'a K, &'a V), |_, entry| Some((&entry.0, &entry.1)));

/// The keys of a map.
pub struct Keys<'a, K, V> {
    pub(super) inner: Iter<'a, K, V>,
}
iterator!(['a, K, V] Keys<'a, K, V> => &'a K, |_, entry| Some(entry.0));

/// The values of a map.
pub struct Values<'a, K, V> {
    pub(super) inner: Iter<'a, K, V>,
}
iterator!(['a, K, V] Values<'a, K, V> => &'a V, |_, entry| Some(entry.1));

/// Defines an iterator that cannot be cloned, as those of `iterator!` can.
macro_rules! exclusive_iterator {
    (
        $(#[$doc:meta])*
        $name:ident<$($generic:tt),*>($inner:ty) => $item:ty, $finish:expr
    ) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<$($generic),*> {
            pub(super) inner: $inner,
        }

        impl<$($generic),*> Iterator for $name<$($generic),*> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.inner.next().map($finish)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }

        impl<$($generic),*> ExactSizeIterator for $name<$($generic),*> {}

        impl<$($generic),*> FusedIterator for $name<$($generic),*> {}
    };
}

exclusive_iterator! {
    /// The keys of a map, and its values for changing.
    IterMut<'a, K, V>(slice::IterMut<'a, (K, V)>) => (&'a K, &'a mut V),
    |(key, value)| (&*key, value)
}

exclusive_iterator! {
    /// The values of a map, for changing.
    ValuesMut<'a, K, V>(IterMut<'a, K, V>) => &'a mut V, |(_, value)| value
}

exclusive_iterator! {
    /// The keys and values, moved out of a map.
    IntoIter<K, V>(vec::IntoIter<(K, V)>) => (K, V), core::convert::identity
}
