//! The methods and traits that every map or every set has, and their docs.
//!
//! A table says how it finds a key and reads what it found, and these macros write the rest.
//! It adds `get_or`, the lookups by bytes and `==`, whose types differ too much to share.
//! `tests/conformance` holds all tables to the same behaviour.

/// In each part, the brackets hold generics or bounds, and the expression after `=>` is the body.
/// What `find` gives has a method `is_some`.
// It is exported for `FrozenMap`.
#[doc(hidden)]
#[macro_export]
macro_rules! fks_map_surface {
    (
        impl[$($generics:tt)*] $map:ty;
        find[$($asking:tt)*](&$($borrow:lifetime)? $self:ident, $key:ident: $query:ty)
        $(where [$($key_bounds:tt)*])? => $find:expr;
        key($found:ident) -> $stored:ty => $key_of:expr;
        value($also_found:ident) -> $value:ty $(where [$($value_bounds:tt)*])? => $value_of:expr;
        len => $len:expr;
        entries -> $entries:ty => $all_entries:expr;
        keys -> $keys:ty => $all_keys:expr;
        values -> $values:ty $(where [$($values_bounds:tt)*])? => $all_values:expr;
        IntoIterator[$($lending:tt)*] -> $iterator:ty, $item:ty;
        Debug where [$($debug_bounds:tt)*];
        $(Index[$($indexing:tt)*] $subscript:ty => $output:ty;)?
    ) => {
        impl<$($generics)*> $map {
            /// The value of `key`.
            #[inline(always)]
            pub fn get<$($asking)*>(&$($borrow)? $self, $key: $query) -> Option<$value>
            where $($($key_bounds)*,)? $($($value_bounds)*)? {
                let $also_found = $find;
                $value_of
            }

            /// The stored key that `key` asks for. Where case is ignored, it has its own spelling.
            #[inline(always)]
            pub fn get_key<$($asking)*>(&$($borrow)? $self, $key: $query) -> Option<$stored>
            where $($($key_bounds)*)? {
                let $found = $find;
                $key_of
            }

            /// The stored key that `key` asks for, and its value.
            #[inline(always)]
            pub fn get_entry<$($asking)*>(&$($borrow)? $self, $key: $query) -> Option<($stored, $value)>
            where $($($key_bounds)*,)? $($($value_bounds)*)? {
                let $found = $find;
                let $also_found = $found;
                $key_of.zip($value_of)
            }

            /// Whether `key` is present.
            #[inline(always)]
            pub fn contains_key<$($asking)*>(&$($borrow)? $self, $key: $query) -> bool
            where $($($key_bounds)*)? { $find.is_some() }

            /// The number of entries.
            #[inline]
            pub const fn len(&$self) -> usize { $len }

            /// Whether there are no entries.
            #[inline]
            pub const fn is_empty(&$self) -> bool { $self.len() == 0 }

            /// The keys and values, in the table's order.
            #[inline]
            pub fn iter(&$self) -> $entries { $all_entries }

            /// phf's name for [`iter`](Self::iter).
            #[inline]
            pub fn entries(&$self) -> $entries { $self.iter() }

            /// The keys, in the table's order.
            #[inline]
            pub fn keys(&$self) -> $keys { $all_keys }

            /// The values, in the table's order.
            #[inline]
            pub fn values(&$self) -> $values where $($($values_bounds)*)? { $all_values }
        }

        impl<'a, $($lending)*> IntoIterator for &'a $map {
            type Item = $item;
            type IntoIter = $iterator;

            fn into_iter(self) -> $iterator { self.iter() }
        }

        impl<$($generics)*> core::fmt::Debug for $map where $($debug_bounds)* {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_map().entries(self).finish()
            }
        }

        $(impl<$($indexing)*> core::ops::Index<$subscript> for $map {
            type Output = $output;

            /// # Panics
            ///
            /// If `key` is absent.
            #[inline(always)]
            #[track_caller]
            fn index(&self, key: $subscript) -> &$output { self.get(key).expect("invalid key") }
        })?
    };
}
pub(crate) use fks_map_surface;

/// As for maps. `holds` says whether `other` has a key that the set's own iterator gave.
macro_rules! fks_set_surface {
    (
        impl[$($generics:tt)*] $set:ty;
        find[$($asking:tt)*](&$($borrow:lifetime)? $self:ident, $key:ident: $query:ty)
        $(where [$($key_bounds:tt)*])? => $find:expr;
        key($found:ident) -> $stored:ty => $key_of:expr;
        len => $len:expr;
        iter -> $keys:ty => $all_keys:expr;
        holds[$($comparing:tt)*]($other:ident: $other_set:ty, $own:ident)
        $(where [$($own_bounds:tt)*])? => $holds:expr;
        IntoIterator[$($lending:tt)*] -> $iterator:ty, $item:ty;
        Debug where [$($debug_bounds:tt)*];
    ) => {
        impl<$($generics)*> $set {
            /// Whether `key` is present.
            #[inline(always)]
            pub fn contains<$($asking)*>(&$($borrow)? $self, $key: $query) -> bool
            where $($($key_bounds)*)? { $find.is_some() }

            /// The stored key that `key` asks for. Where case is ignored, it has its own spelling.
            #[inline(always)]
            pub fn get_key<$($asking)*>(&$($borrow)? $self, $key: $query) -> Option<$stored>
            where $($($key_bounds)*)? {
                let $found = $find;
                $key_of
            }

            /// The number of keys.
            #[inline]
            pub const fn len(&$self) -> usize { $len }

            /// Whether there are no keys.
            #[inline]
            pub const fn is_empty(&$self) -> bool { $self.len() == 0 }

            /// The keys, in the table's order.
            #[inline]
            pub fn iter(&$self) -> $keys { $all_keys }

            /// Whether `other` has every key of this set.
            #[inline]
            pub fn is_subset<$($comparing)*>(&$($borrow)? $self, $other: $other_set) -> bool
            where $($($own_bounds)*)? { $self.iter().all(|$own| $holds) }

            /// Whether this set has every key of `other`.
            #[inline]
            pub fn is_superset<$($comparing)*>(&$($borrow)? $self, $other: $other_set) -> bool
            where $($($own_bounds)*)? { $other.is_subset($self) }

            /// Whether no key is in both sets.
            #[inline]
            pub fn is_disjoint<$($comparing)*>(&$($borrow)? $self, $other: $other_set) -> bool
            where $($($own_bounds)*)? { !$self.iter().any(|$own| $holds) }
        }

        impl<'a, $($lending)*> IntoIterator for &'a $set {
            type Item = $item;
            type IntoIter = $iterator;

            fn into_iter(self) -> $iterator { self.iter() }
        }

        impl<$($generics)*> core::fmt::Debug for $set where $($debug_bounds)* {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_set().entries(self).finish()
            }
        }
    };
}
pub(crate) use fks_set_surface;
