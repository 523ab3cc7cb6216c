//! The `HashMap`-style interface that the three maps share. They differ only in their scheme.

/// Defines a map from its name, its scheme and its default family.
macro_rules! dynamic_map {
    ($(#[$doc:meta])* $map:ident($scheme:ident, $family:ident)) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $map<K, V, F = $family> {
            entries: alloc::vec::Vec<(K, V)>,
            directory: super::directory::Directory<$scheme<F>>,
        }

        // The block keeps these imports out of the caller's module.
        const _: () = {
            use super::directory::{Directory, allocated};
            use super::iter::{IntoIter, Iter, IterMut, Keys, Values, ValuesMut};
            use core::{borrow::Borrow, fmt, hash::Hash};

            super::methods::whole_map_methods!($map, $family);
            super::methods::key_methods!($map);
            super::traits::map_traits!($map);
        };
    };
}

/// What needs nothing of the keys: construction, iteration and statistics.
macro_rules! whole_map_methods {
    ($map:ident, $family:ident) => {
        #[cfg(feature = "std")]
        impl<K, V> $map<K, V, $family> {
            /// An empty map that seeds itself. `default` does the same for any family.
            pub fn new() -> Self {
                Self::default()
            }
        }

        impl<K, V, F: Family> $map<K, V, F> {
            /// An empty map whose functions, now and at every rebuild, follow from `rng`.
            pub fn with_rng<R: rand_core::Rng + ?Sized>(rng: &mut R) -> Self {
                Self { entries: alloc::vec::Vec::new(), directory: Directory::new(rng) }
            }

            /// Removes every entry, and frees their memory.
            pub fn clear(&mut self) {
                self.directory.clear();
                self.entries = alloc::vec::Vec::new();
            }

            /// Keeps only the entries for which `keep` returns true.
            pub fn retain(&mut self, mut keep: impl FnMut(&K, &mut V) -> bool) {
                // Backwards, so that each gap is filled by an entry that has had its turn.
                for position in (0..self.len()).rev() {
                    let (key, value) = &mut self.entries[position];
                    if !keep(key, value) {
                        self.take(position);
                    }
                }
            }

            /// The number of cells in the table.
            pub fn cells(&self) -> usize {
                self.directory.scheme.cells()
            }

            /// The most places that the lookup of any present key examines: the links of a chain,
            /// the cells of a run, or a cuckoo's two cells and its stash. It takes linear time.
            pub fn longest_probe(&self) -> usize {
                self.directory.longest_probe()
            }

            /// How often the table has been rebuilt under fresh functions, for whatever reason.
            pub fn rebuilds(&self) -> u64 {
                self.directory.rebuilds
            }

            /// The bytes that the map has allocated, without those that keys and values own.
            pub fn heap_bytes(&self) -> usize {
                allocated(&self.entries) + self.directory.heap_bytes()
            }

            fn take(&mut self, position: usize) -> (K, V) {
                self.directory.swap_remove(position);
                let entry = self.entries.swap_remove(position);
                self.count_change();
                entry
            }

            fn count_change(&mut self) {
                if self.directory.count_change() {
                    self.entries.shrink_to_fit();
                }
            }
        }

        impl<K, V, F> $map<K, V, F> {
            /// The number of keys.
            pub fn len(&self) -> usize {
                self.entries.len()
            }

            /// Whether there are no keys.
            pub fn is_empty(&self) -> bool {
                self.entries.is_empty()
            }

            /// The keys and values, in an arbitrary order.
            pub fn iter(&self) -> Iter<'_, K, V> {
                Iter { inner: self.entries.iter() }
            }

            /// The keys, and the values for changing, in an arbitrary order.
            pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
                IterMut { inner: self.entries.iter_mut() }
            }

            /// The keys, in an arbitrary order.
            pub fn keys(&self) -> Keys<'_, K, V> {
                Keys { inner: self.iter() }
            }

            /// The values, in an arbitrary order.
            pub fn values(&self) -> Values<'_, K, V> {
                Values { inner: self.iter() }
            }

            /// The values for changing, in an arbitrary order.
            pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
                ValuesMut { inner: self.iter_mut() }
            }
        }
    };
}

/// What looks a key up.
macro_rules! key_methods {
    ($map:ident) => {
        impl<K: Hash + Eq, V, F: Family> $map<K, V, F> {
            /// Sets the value of `key`, and returns the one it had. A key already there is kept.
            ///
            /// # Panics
            ///
            /// If the map would exceed 2³⁰ keys.
            pub fn insert(&mut self, key: K, value: V) -> Option<V> {
                let fingerprint = self.directory.fingerprint(&key);
                let old = if let Some(position) = self.find(fingerprint, &key) {
                    Some(core::mem::replace(&mut self.entries[position].1, value))
                } else {
                    self.directory.push(fingerprint);
                    self.entries.push((key, value));
                    None
                };
                self.count_change();
                old
            }

            /// The value of `key`.
            #[inline]
            pub fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<&V>
            where
                K: Borrow<Q>,
            {
                self.get_key_value(key).map(|(_, value)| value)
            }

            /// The stored key that `key` asks for, and its value.
            #[inline]
            pub fn get_key_value<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
            where
                K: Borrow<Q>,
            {
                self.entries.get(self.position(key)?).map(|(key, value)| (key, value))
            }

            /// The value of `key`, for changing.
            #[inline]
            pub fn get_mut<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
            where
                K: Borrow<Q>,
            {
                let position = self.position(key)?;
                Some(&mut self.entries[position].1)
            }

            /// Whether `key` is present.
            #[inline]
            pub fn contains_key<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> bool
            where
                K: Borrow<Q>,
            {
                self.position(key).is_some()
            }

            /// Removes `key`, and returns its value.
            pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<V>
            where
                K: Borrow<Q>,
            {
                self.remove_entry(key).map(|(_, value)| value)
            }

            /// Removes `key`, and returns the stored key and its value.
            pub fn remove_entry<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<(K, V)>
            where
                K: Borrow<Q>,
            {
                let Some(position) = self.position(key) else {
                    self.count_change();
                    return None;
                };
                Some(self.take(position))
            }

            #[inline(always)]
            fn position<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<usize>
            where
                K: Borrow<Q>,
            {
                self.find(self.directory.fingerprint(key), key)
            }

            #[inline(always)]
            fn find<Q: Eq + ?Sized>(&self, fingerprint: u64, key: &Q) -> Option<usize>
            where
                K: Borrow<Q>,
            {
                let is_key = |position| {
                    self.entries.get(position as usize).is_some_and(|entry| entry.0.borrow() == key)
                };
                self.directory.scheme.find(fingerprint, is_key).map(|position| position as usize)
            }
        }
    };
}

pub(super) use {dynamic_map, key_methods, whole_map_methods};
