//! What `Map` shares with `OrderedMap`, and `Set` with `OrderedSet`: an index, and an array of keys.
//!
//! Their `get_const` and `contains_const` are in const_lookups.rs.

macro_rules! array_map {
    ($map:ident) => {
        fks_map_surface! {
            impl[K, V] $map<K, V>;
            find[T](&self, key: &T) where [T: Eq + PhfHash + ?Sized, K: PhfEq<T>]
                => self.index.find(&self.keys, key);
            key(probe) -> &K => probe.value(self.keys);
            value(probe) -> &V => probe.value(self.values);
            len => self.keys.len();
            entries -> Entries<'_, K, V> => Entries { inner: self.keys.iter().zip(self.values) };
            keys -> Keys<'_, K, V> => Keys { inner: self.iter() };
            values -> Values<'_, K, V> => Values { inner: self.iter() };
            IntoIterator[K, V] -> Entries<'a, K, V>, (&'a K, &'a V);
            Debug where [K: core::fmt::Debug, V: core::fmt::Debug];
            Index[K: PhfEq<T>, V, T: Eq + PhfHash + ?Sized] &T => V;
        }

        impl<K, V> $map<K, V> {
            /// The value of `key`, or else `default`, with no branch on which of the two it is.
            #[inline(always)]
            pub fn get_or<T>(&self, key: &T, default: V) -> V
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
                V: Copy,
            {
                self.index.find(&self.keys, key).value_or(self.values, default)
            }

            /// The value of a string key, for a query that may not be UTF-8.
            #[inline(always)]
            pub fn get_bytes(&self, key: &[u8]) -> Option<&V>
            where
                K: PhfBorrow<str>,
            {
                self.index.find_bytes(&self.keys, key).value(self.values)
            }

            /// An empty table.
            #[inline]
            pub const fn new() -> Self {
                Self { index: Index::EMPTY, keys: &[], values: &[] }
            }
        }

        impl<K, V> Default for $map<K, V> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<K: Eq, V: Eq> Eq for $map<K, V> {}
    };
}
pub(super) use array_map;

macro_rules! array_set {
    ($set:ident) => {
        fks_set_surface! {
            impl[K] $set<K>;
            find[T](&self, key: &T) where [T: Eq + PhfHash + ?Sized, K: PhfEq<T>]
                => self.index.find(&self.keys, key);
            key(probe) -> &K => probe.value(self.keys);
            len => self.keys.len();
            iter -> Iter<'_, K> => Iter { inner: self.keys.iter() };
            holds[](other: &Self, key) where [K: Eq + PhfHash] => other.index.holds(other.keys, key);
            IntoIterator[K] -> Iter<'a, K>, &'a K;
            Debug where [K: core::fmt::Debug];
        }

        impl<K> $set<K> {
            /// Whether a string key is present, for a query that may not be UTF-8.
            #[inline(always)]
            pub fn contains_bytes(&self, key: &[u8]) -> bool
            where
                K: PhfBorrow<str>,
            {
                self.index.find_bytes(&self.keys, key).found
            }

            /// An empty table.
            #[inline]
            pub const fn new() -> Self {
                Self { index: Index::EMPTY, keys: &[] }
            }
        }

        impl<K> Default for $set<K> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<K: Eq> Eq for $set<K> {}
    };
}
pub(super) use array_set;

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
