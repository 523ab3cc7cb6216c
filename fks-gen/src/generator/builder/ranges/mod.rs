//! The builders of `RangeMap` and `RangeSet`.

mod entries;
mod keys;

pub use keys::IntoKeyRange;

use crate::generator::ranges::RangeKeys;
use crate::generator::{construct::Scheme, error::Error};
use entries::{Built, Entries};
use fks_runtime::RangeKey;
use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

macro_rules! builder {
    ($(#[$doc:meta])* $builder:ident => $display:ident, is_map: $is_map:literal, $entry:item) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $builder<'a, K>(Entries<'a>, PhantomData<K>);

        impl<'a, K: RangeKey> $builder<'a, K> {
            /// A builder with no entries.
            pub fn new() -> Self {
                Self(Entries::new($is_map), PhantomData)
            }

            $entry

            /// Sets the path by which the emitted code names the runtime.
            ///
            /// In a build script the default follows the package's manifest. Elsewhere it is `::fks`.
            pub fn runtime_path(&mut self, path: impl Into<Cow<'a, str>>) -> &mut Self {
                self.0.runtime = Some(path.into());
                self
            }

            /// Chooses [`Scheme::Fast`], the default, or [`Scheme::Compact`], which takes less space.
            pub fn scheme(&mut self, scheme: Scheme) -> &mut Self {
                self.0.scheme = scheme;
                self
            }

            /// Builds the table, which then displays as a Rust expression.
            ///
            /// # Errors
            ///
            /// If two ranges overlap, if one has no key, or if the scheme is [`Scheme::Textbook`].
            pub fn try_build(&self) -> Result<$display<'_>, Error> {
                let keys = if K::NAME == "char" { RangeKeys::Chars } else { RangeKeys::Integers };
                self.0.try_build(keys).map($display)
            }

            /// Builds the table, which then displays as a Rust expression.
            ///
            /// # Panics
            ///
            /// Where [`try_build`](Self::try_build) fails.
            #[track_caller]
            pub fn build(&self) -> $display<'_> {
                match self.try_build() {
                    Ok(built) => built,
                    Err(error) => panic!("{error}"),
                }
            }
        }

        impl<K: RangeKey> Default for $builder<'_, K> {
            fn default() -> Self {
                Self::new()
            }
        }

        #[doc = concat!("A built [`", stringify!($builder), "`].")]
        /// It displays as a Rust expression, and has `quote::ToTokens` under the feature `quote`.
        #[derive(Debug)]
        pub struct $display<'a>(Built<'a>);

        impl fmt::Display for $display<'_> {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        #[cfg(feature = "quote")]
        impl quote::ToTokens for $display<'_> {
            #[inline]
            fn to_tokens(&self, tokens: &mut proc_macro2::TokenStream) {
                tokens.extend(super::entries::tokens(self));
            }
        }
    };
}

builder! {
    /// Builds the source of an `fks::RangeMap`.
    ///
    /// ```
    /// let mut kinds = fks_gen::RangeMap::new();
    /// kinds.entry('a'..='z', "Kind::Letter").entry('A'..='Z', "Kind::Letter").entry('_', "Kind::Joiner");
    ///
    /// let source = format!("static KINDS: fks::RangeMap<char, Kind> = {};", kinds.try_build()?);
    /// assert_eq!(source.matches("Kind::Letter").count(), 1);
    /// # Ok::<(), fks_gen::Error>(())
    /// ```
    RangeMap => DisplayRangeMap,
    is_map: true,
    /// Gives `value` to a range, or to one key. `value` is Rust source, and equal texts are one value.
    pub fn entry<'v>(&mut self, keys: impl IntoKeyRange<K>, value: impl Into<Cow<'v, str>>) -> &mut Self {
        self.0.push(keys.fks_bounds(), value.into());
        self
    }
}

impl<'v, K: RangeKey, R: IntoKeyRange<K>, V: Into<Cow<'v, str>>> FromIterator<(R, V)>
    for RangeMap<'_, K>
{
    fn from_iter<I: IntoIterator<Item = (R, V)>>(entries: I) -> Self {
        let mut builder = Self::new();
        for (keys, value) in entries {
            builder.entry(keys, value);
        }
        builder
    }
}

builder! {
    /// Builds the source of an `fks::RangeSet`.
    ///
    /// ```
    /// let letters: fks_gen::RangeSet<char> = ('\0'..='\u{2ff}').filter(|c| c.is_alphabetic()).collect();
    ///
    /// let source = format!("static LETTERS: fks::RangeSet<char> = {};", letters.try_build()?);
    /// assert!(source.len() < 1000);
    /// # Ok::<(), fks_gen::Error>(())
    /// ```
    RangeSet => DisplayRangeSet,
    is_map: false,
    /// Adds a range, or one key.
    pub fn entry(&mut self, keys: impl IntoKeyRange<K>) -> &mut Self {
        self.0.push(keys.fks_bounds(), Cow::default());
        self
    }
}

impl<K: RangeKey, R: IntoKeyRange<K>> FromIterator<R> for RangeSet<'_, K> {
    fn from_iter<I: IntoIterator<Item = R>>(ranges: I) -> Self {
        let mut builder = Self::new();
        for keys in ranges {
            builder.entry(keys);
        }
        builder
    }
}
