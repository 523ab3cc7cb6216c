//! The builders of `Map`, `Set`, `OrderedMap` and `OrderedSet`, which differ only in their entries.

use super::entries::{Built, Entries, Kind};
use crate::{Error, Scheme};
use fks_runtime::{FmtConst, PhfHash, internal::Case};
use std::borrow::Cow;
use std::fmt;

macro_rules! builder {
    ($(#[$doc:meta])* $builder:ident => $display:ident, $entry:item) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $builder<'a, K>(Entries<'a, K>);

        impl<'a, K: PhfHash + Eq + FmtConst> $builder<'a, K> {
            /// A builder with no entries.
            pub fn new() -> Self {
                Self(Entries::new(Kind::$builder))
            }

            $entry

            /// Sets the path by which the emitted code names the runtime.
            ///
            /// In a build script the default follows the package's manifest. Elsewhere it is `::fks`.
            pub fn runtime_path(&mut self, path: impl Into<Cow<'a, str>>) -> &mut Self {
                self.0.runtime = Some(path.into());
                self
            }

            /// phf's name for [`runtime_path`](Self::runtime_path).
            pub fn phf_path(&mut self, path: impl Into<Cow<'a, str>>) -> &mut Self {
                self.runtime_path(path)
            }

            /// Chooses the scheme. The default is [`Scheme::Fast`]; [`Scheme::Compact`] takes less space.
            pub fn scheme(&mut self, scheme: Scheme) -> &mut Self {
                self.0.options.scheme = scheme;
                self
            }

            /// Seeds the construction. The default is 0.
            pub fn seed(&mut self, seed: u64) -> &mut Self {
                self.0.options.seed = seed;
                self
            }

            /// Makes string and byte-string keys match in either ASCII case.
            pub fn ignore_ascii_case(&mut self, ignore: bool) -> &mut Self {
                self.0.options.case = Case::ignoring(ignore);
                self
            }

            /// Builds the table, which then displays as a Rust expression.
            ///
            /// # Errors
            ///
            /// If a key is there twice, or if two keys of your own type hash alike.
            pub fn try_build(&self) -> Result<$display<'_, K>, Error> {
                self.0.try_build().map($display)
            }

            /// Builds the table, which then displays as a Rust expression.
            ///
            /// # Panics
            ///
            /// Where [`try_build`](Self::try_build) fails.
            #[track_caller]
            pub fn build(&self) -> $display<'_, K> {
                $display(self.0.build())
            }
        }

        impl<K: PhfHash + Eq + FmtConst> Default for $builder<'_, K> {
            fn default() -> Self {
                Self::new()
            }
        }

        #[doc = concat!("A built [`", stringify!($builder), "`].")]
        /// It displays as a Rust expression, and has `quote::ToTokens` under the feature `quote`.
        #[derive(Debug)]
        pub struct $display<'a, K>(Built<'a, K>);

        impl<K: FmtConst> fmt::Display for $display<'_, K> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        #[cfg(feature = "quote")]
        impl<K: FmtConst> quote::ToTokens for $display<'_, K> {
            fn to_tokens(&self, tokens: &mut proc_macro2::TokenStream) {
                tokens.extend(super::entries::tokens(self));
            }
        }
    };
}

macro_rules! map_builder {
    ($(#[$doc:meta])* $builder:ident => $display:ident) => {
        builder! {
            $(#[$doc])* $builder => $display,
            /// Adds an entry. `value` is Rust source, and is written exactly as given.
            pub fn entry<'v>(&mut self, key: K, value: impl Into<Cow<'v, str>>) -> &mut Self {
                self.0.push(key, value.into());
                self
            }
        }

        impl<'v, K: PhfHash + Eq + FmtConst, V: Into<Cow<'v, str>>> FromIterator<(K, V)>
            for $builder<'_, K>
        {
            fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
                Self(Self::new().0.with(entries))
            }
        }
    };
}

macro_rules! set_builder {
    ($(#[$doc:meta])* $builder:ident => $display:ident) => {
        builder! {
            $(#[$doc])* $builder => $display,
            /// Adds a key.
            pub fn entry(&mut self, key: K) -> &mut Self {
                self.0.keys.push(key);
                self
            }
        }

        impl<K: PhfHash + Eq + FmtConst> FromIterator<K> for $builder<'_, K> {
            fn from_iter<I: IntoIterator<Item = K>>(keys: I) -> Self {
                let mut builder = Self::new();
                builder.0.keys.extend(keys);
                builder
            }
        }
    };
}

map_builder! {
    /// Builds the source of an `fks::Map`.
    ///
    /// ```
    /// let mut map = fks_gen::Map::new();
    /// map.entry("loop", "Keyword::Loop").entry("fn", "Keyword::Fn");
    ///
    /// let source = format!("static KEYWORDS: fks::Map<&str, Keyword> = {};", map.build());
    /// assert!(source.contains("Keyword::Loop"));
    /// ```
    Map => DisplayMap
}

set_builder! {
    /// Builds the source of an `fks::Set`.
    ///
    /// ```
    /// let ports: fks_gen::Set<u16> = [22, 80, 443].into_iter().collect();
    ///
    /// let source = format!("static PORTS: fks::Set<u16> = {};", ports.try_build()?);
    /// assert!(source.contains("443"));
    /// # Ok::<(), fks_gen::Error>(())
    /// ```
    Set => DisplaySet
}

map_builder! {
    /// Builds the source of an `fks::OrderedMap`, as [`Map`] does that of an `fks::Map`.
    OrderedMap => DisplayOrderedMap
}

set_builder! {
    /// Builds the source of an `fks::OrderedSet`, as [`Set`] does that of an `fks::Set`.
    OrderedSet => DisplayOrderedSet
}
