//! What `Map` shares with `OrderedMap`, and `Set` with `OrderedSet`. Each pair differs only in
//! the order in which the generator writes the entries.

/// What all four have: their size, their keys, and the position of a query.
macro_rules! table_methods {
    ($table:ident<K $(, $value:ident)?>) => {
        impl<K $(, $value)?> $table<K $(, $value)?> {
            /// An empty table.
            #[inline]
            pub const fn new() -> Self {
                Self { index: super::v1::empty(), keys: &[] $(, values: &[] as &[$value])? }
            }

            /// The number of keys.
            #[inline]
            pub const fn len(&self) -> usize {
                self.keys.len()
            }

            /// Whether there are no keys.
            #[inline]
            pub const fn is_empty(&self) -> bool {
                self.keys.is_empty()
            }

            /// The stored key that `key` asks for. It lives as long as the table does, and has its
            /// own spelling where case is ignored.
            #[inline(always)]
            pub fn get_key<T>(&self, key: &T) -> Option<&K>
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                self.keys.get(self.position(key)?)
            }

            #[inline(always)]
            fn position<T: PhfHash + ?Sized>(&self, key: &T) -> Option<usize>
            where
                K: PhfEq<T>,
            {
                super::index::find(&self.index, self.keys, key, K::phf_eq)
            }
        }

        impl<K $(, $value)?> Default for $table<K $(, $value)?> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<K: Eq $(, $value: Eq)?> Eq for $table<K $(, $value)?> {}

        super::methods::const_lookups! { $table [$($value)?]
            bytes: [] &str, str;
            bytes: [] &[u8], [u8];
            bytes: [const N: usize,] [u8; N], [u8];
            bytes: [const N: usize,] &[u8; N], [u8; N];
            scalars: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool
        }
    };
}

/// Traits cannot be called in const evaluation, so each key type gets methods of its own.
macro_rules! const_lookups {
    (
        $table:ident $value:tt
        $(bytes: $generics:tt $key:ty, $query:tt;)*
        scalars: $($scalar:ty)*
    ) => {
        $(super::methods::const_lookups! { @impl $table $value $generics $key, $query, |this, key| {
            super::index::find_bytes(&this.index, super::methods::const_lookups!(@bytes $query key))
        }})*
        $(super::methods::const_lookups! { @impl $table $value [] $scalar, $scalar, |this, key| {
            match super::index::integer_candidate(&this.index, *key as u128) {
                Some(at) if at < this.keys.len() && this.keys[at] == *key => Some(at),
                _ => None,
            }
        }})*
    };
    (@bytes str $key:ident) => { $key.as_bytes() };
    (@bytes $query:tt $key:ident) => { $key };
    (
        @impl $table:ident [$($value:ident)?] [$($generics:tt)*] $stored:ty, $query:ty,
        |$this:ident, $key:ident| $position:block
    ) => {
        impl<$($generics)* $($value)?> $table<$stored $(, $value)?> {
            /// Whether `key` is present, in const evaluation too.
            #[inline]
            pub const fn contains_const(&self, $key: &$query) -> bool {
                let $this = self;
                $position.is_some()
            }

            $(
                /// The value of `key`, in const evaluation too.
                #[inline]
                pub const fn get_const(&self, $key: &$query) -> Option<&$value> {
                    let $this = self;
                    match $position {
                        Some(at) if at < self.values.len() => Some(&self.values[at]),
                        _ => None,
                    }
                }
            )?
        }
    };
}

macro_rules! map_methods {
    ($map:ident) => {
        super::methods::table_methods!($map<K, V>);

        impl<K, V> $map<K, V> {
            /// The value of `key`.
            #[inline(always)]
            pub fn get<T>(&self, key: &T) -> Option<&V>
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                self.values.get(self.position(key)?)
            }

            /// The stored key that `key` asks for, and its value.
            #[inline(always)]
            pub fn get_entry<T>(&self, key: &T) -> Option<(&K, &V)>
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                let position = self.position(key)?;
                Some((self.keys.get(position)?, self.values.get(position)?))
            }

            /// Whether `key` is present.
            #[inline(always)]
            pub fn contains_key<T>(&self, key: &T) -> bool
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                self.position(key).is_some()
            }

            /// The keys and values, in the table's order.
            #[inline]
            pub fn entries(&self) -> Entries<'_, K, V> {
                Entries { inner: self.keys.iter().zip(self.values) }
            }

            /// The keys, in the table's order.
            #[inline]
            pub fn keys(&self) -> Keys<'_, K, V> {
                Keys { inner: self.entries() }
            }

            /// The values, in the table's order.
            #[inline]
            pub fn values(&self) -> Values<'_, K, V> {
                Values { inner: self.entries() }
            }
        }

        impl<K, V, T> core::ops::Index<&T> for $map<K, V>
        where
            T: Eq + PhfHash + ?Sized,
            K: PhfEq<T>,
        {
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

macro_rules! set_methods {
    ($set:ident) => {
        super::methods::table_methods!($set<K>);

        impl<K> $set<K> {
            /// Whether `key` is present.
            #[inline(always)]
            pub fn contains<T>(&self, key: &T) -> bool
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                self.position(key).is_some()
            }

            /// The keys, in the table's order.
            #[inline]
            pub fn iter(&self) -> Iter<'_, K> {
                Iter { inner: self.keys.iter() }
            }
        }

        impl<K: Eq + PhfHash> $set<K> {
            /// Whether no key is in both sets.
            pub fn is_disjoint(&self, other: &Self) -> bool {
                !self.iter().any(|key| other.holds(key))
            }

            /// Whether `other` has every key of this set.
            pub fn is_subset(&self, other: &Self) -> bool {
                self.iter().all(|key| other.holds(key))
            }

            /// Whether this set has every key of `other`.
            pub fn is_superset(&self, other: &Self) -> bool {
                other.is_subset(self)
            }

            fn holds(&self, key: &K) -> bool {
                super::index::find(&self.index, self.keys, key, K::eq).is_some()
            }
        }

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

pub(super) use {const_lookups, map_methods, set_methods, table_methods};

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
