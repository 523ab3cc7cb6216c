//! The standard traits that `Map` shares with `OrderedMap`, and `Set` with `OrderedSet`.

macro_rules! map_traits {
    ($map:ident) => {
        impl<K, V> Default for $map<K, V> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<K: Eq, V: Eq> Eq for $map<K, V> {}

        impl<K: PhfEq<T>, V, T: Eq + PhfHash + ?Sized> core::ops::Index<&T> for $map<K, V> {
            type Output = V;

            /// # Panics
            ///
            /// If `key` is absent.
            #[inline(always)]
            #[track_caller]
            fn index(&self, key: &T) -> &V {
                self.get(key).expect("invalid key")
            }
        }

        impl<'a, K, V> IntoIterator for &'a $map<K, V> {
            type Item = (&'a K, &'a V);
            type IntoIter = Entries<'a, K, V>;

            fn into_iter(self) -> Self::IntoIter {
                self.entries()
            }
        }

        impl<K: core::fmt::Debug, V: core::fmt::Debug> core::fmt::Debug for $map<K, V> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_map().entries(self).finish()
            }
        }
    };
}
pub(super) use map_traits;

macro_rules! set_traits {
    ($set:ident) => {
        impl<K> Default for $set<K> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<K: Eq> Eq for $set<K> {}

        impl<'a, K> IntoIterator for &'a $set<K> {
            type Item = &'a K;
            type IntoIter = Iter<'a, K>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<K: core::fmt::Debug> core::fmt::Debug for $set<K> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_set().entries(self).finish()
            }
        }
    };
}
pub(super) use set_traits;

/// Whether two tables hold the same items, none of them twice. Equal tables built with the same
/// options agree in order too, which takes linear time to see; `PartialEq` gives no hash for the rest.
pub(super) fn same_items<I>(left: I, right: I) -> bool
where
    I: ExactSizeIterator<Item: PartialEq> + Clone,
{
    left.len() == right.len()
        && left
            .zip(right.clone())
            .all(|(item, across)| item == across || right.clone().any(|other| other == item))
}
