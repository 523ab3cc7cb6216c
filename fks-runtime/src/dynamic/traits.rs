//! The standard traits of the three maps.

macro_rules! map_traits {
    ($map:ident) => {
        #[cfg(feature = "std")]
        impl<K, V, F: Family> Default for $map<K, V, F> {
            fn default() -> Self {
                Self::with_rng(&mut SplitMix::unpredictable())
            }
        }

        #[cfg(feature = "std")]
        impl<K: Hash + Eq, V, F: Family> FromIterator<(K, V)> for $map<K, V, F> {
            fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
                let mut map = Self::default();
                map.extend(entries);
                map
            }
        }

        #[cfg(feature = "std")]
        impl<K: Hash + Eq, V, const N: usize> From<[(K, V); N]> for $map<K, V> {
            fn from(entries: [(K, V); N]) -> Self {
                Self::from_iter(entries)
            }
        }

        impl<K: Hash + Eq, V, F: Family> Extend<(K, V)> for $map<K, V, F> {
            fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
                for (key, value) in entries {
                    self.insert(key, value);
                }
            }
        }

        impl<'a, K: Hash + Eq + Copy, V: Copy, F: Family> Extend<(&'a K, &'a V)> for $map<K, V, F> {
            fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, entries: I) {
                self.extend(entries.into_iter().map(|(&key, &value)| (key, value)));
            }
        }

        impl<K, V, F> IntoIterator for $map<K, V, F> {
            type Item = (K, V);
            type IntoIter = IntoIter<K, V>;

            fn into_iter(self) -> Self::IntoIter {
                IntoIter { inner: self.entries.into_iter() }
            }
        }

        impl<'a, K, V, F> IntoIterator for &'a $map<K, V, F> {
            type Item = (&'a K, &'a V);
            type IntoIter = Iter<'a, K, V>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<'a, K, V, F> IntoIterator for &'a mut $map<K, V, F> {
            type Item = (&'a K, &'a mut V);
            type IntoIter = IterMut<'a, K, V>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter_mut()
            }
        }

        impl<K, V, F: Family, Q> core::ops::Index<&Q> for $map<K, V, F>
        where
            K: Hash + Eq + Borrow<Q>,
            Q: Hash + Eq + ?Sized,
        {
            type Output = V;

            /// # Panics
            ///
            /// If `key` is absent.
            #[track_caller]
            fn index(&self, key: &Q) -> &V {
                self.get(key).expect("invalid key")
            }
        }

        impl<K: Hash + Eq, V: PartialEq, F: Family> PartialEq for $map<K, V, F> {
            fn eq(&self, other: &Self) -> bool {
                self.len() == other.len()
                    && self.iter().all(|(key, value)| other.get(key) == Some(value))
            }
        }

        impl<K: Hash + Eq, V: Eq, F: Family> Eq for $map<K, V, F> {}

        impl<K: fmt::Debug, V: fmt::Debug, F> fmt::Debug for $map<K, V, F> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_map().entries(self).finish()
            }
        }
    };
}

pub(super) use map_traits;
