//! The builders for build scripts, in the form of `phf_codegen`'s.

use crate::construct::{KeyKind, Options, Table, build};
use crate::emit::{Column, Constant, Slice, TableCode, write_element};
use crate::{Error, Scheme, runtime_path};
use fks_runtime::internal::Case;
use fks_runtime::{FmtConst, PhfHash};
use std::borrow::Cow;
use std::fmt::{self, Display, Formatter};

/// What the four builders collect.
#[derive(Clone, Debug)]
struct Entries<'a, K> {
    keys: Vec<K>,
    /// A set has none.
    values: Option<Vec<String>>,
    options: Options,
    runtime: Option<Cow<'a, str>>,
}

/// What the four builders produce.
#[derive(Debug)]
struct Built<'a, K> {
    entries: &'a Entries<'a, K>,
    type_name: &'static str,
    runtime: String,
    table: Table,
}

impl<K: PhfHash + Eq + FmtConst> Entries<'_, K> {
    fn build(&self, type_name: &'static str) -> Result<Built<'_, K>, Error> {
        let table = build(&self.keys, &self.options)
            .map_err(|cause| Error::new(cause, |place| Constant(&self.keys[place]).to_string()))?;
        let runtime = self.runtime.as_deref().map_or_else(runtime_path::find, str::to_owned);
        Ok(Built { entries: self, type_name, runtime, table })
    }
}

impl<K: FmtConst> Display for Built<'_, K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { entries, type_name, ref runtime, ref table } = *self;
        let array =
            Column(table, |place: usize, f: &mut Formatter<'_>| entries.keys[place].fmt_const(f));
        let are_strings = table.kind == KeyKind::Strings
            && Constant(&entries.keys[0]).to_string().starts_with('"');
        let keys = Slice { array, strings: are_strings.then_some(entries.keys.len()) };
        let values = entries.values.as_deref().map(|values| {
            let element = |place: usize, f: &mut Formatter<'_>| write_element(&values[place], f);
            Slice::of(Column(table, element))
        });
        let values = values.as_ref().map(|values| values as &dyn Display);
        TableCode { runtime, type_name, table, keys: &keys, values }.fmt(f)
    }
}

#[cfg(feature = "quote")]
impl<K: FmtConst> Built<'_, K> {
    fn tokens(&self) -> proc_macro2::TokenStream {
        self.to_string().parse().unwrap_or_else(|_| {
            quote::quote!(::core::compile_error!(
                "a key or value given to the fks builder is not Rust source; check its quotes and brackets"
            ))
        })
    }
}

macro_rules! builder {
    ($(#[$doc:meta])* $name:ident => $display:ident, ordered: $ordered:literal, values: $values:expr) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $name<'a, K>(Entries<'a, K>);

        impl<'a, K: PhfHash + Eq + FmtConst> $name<'a, K> {
            /// A builder with no entries.
            pub fn new() -> Self {
                let options = Options { ordered: $ordered, listed: true, ..Options::default() };
                Self(Entries { keys: Vec::new(), values: $values, options, runtime: None })
            }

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

            /// Chooses the scheme. The default is [`Scheme::Fast`].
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
                self.0.build(stringify!($name)).map($display)
            }

            /// Builds the table, which then displays as a Rust expression.
            ///
            /// # Panics
            ///
            /// Where [`try_build`](Self::try_build) fails.
            #[track_caller]
            pub fn build(&self) -> $display<'_, K> {
                match self.try_build() {
                    Ok(built) => built,
                    Err(error) => panic!("{error}"),
                }
            }
        }

        impl<K: PhfHash + Eq + FmtConst> Default for $name<'_, K> {
            fn default() -> Self {
                Self::new()
            }
        }

        #[doc = concat!("A built [`", stringify!($name), "`]. It displays as a Rust expression,")]
        /// and has `quote::ToTokens` under the feature `quote`.
        #[derive(Debug)]
        pub struct $display<'a, K>(Built<'a, K>);

        impl<K: FmtConst> Display for $display<'_, K> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        #[cfg(feature = "quote")]
        impl<K: FmtConst> quote::ToTokens for $display<'_, K> {
            fn to_tokens(&self, tokens: &mut proc_macro2::TokenStream) {
                tokens.extend(self.0.tokens());
            }
        }
    };
}

macro_rules! map_builder {
    ($(#[$doc:meta])* $name:ident => $display:ident, ordered: $ordered:literal) => {
        builder!($(#[$doc])* $name => $display, ordered: $ordered, values: Some(Vec::new()));

        impl<K: PhfHash + Eq + FmtConst> $name<'_, K> {
            /// Adds an entry. `value` is Rust source, and is written exactly as given.
            pub fn entry<'v>(&mut self, key: K, value: impl Into<Cow<'v, str>>) -> &mut Self {
                self.0.keys.push(key);
                self.0.values.get_or_insert_default().push(value.into().into_owned());
                self
            }
        }

        impl<'v, K: PhfHash + Eq + FmtConst, V: Into<Cow<'v, str>>> FromIterator<(K, V)> for $name<'_, K> {
            fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
                let mut builder = Self::new();
                for (key, value) in entries {
                    builder.entry(key, value);
                }
                builder
            }
        }
    };
}

macro_rules! set_builder {
    ($(#[$doc:meta])* $name:ident => $display:ident, ordered: $ordered:literal) => {
        builder!($(#[$doc])* $name => $display, ordered: $ordered, values: None);

        impl<K: PhfHash + Eq + FmtConst> $name<'_, K> {
            /// Adds a key.
            pub fn entry(&mut self, key: K) -> &mut Self {
                self.0.keys.push(key);
                self
            }
        }

        impl<K: PhfHash + Eq + FmtConst> FromIterator<K> for $name<'_, K> {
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
    Map => DisplayMap, ordered: false
}

map_builder! {
    /// Builds the source of an `fks::OrderedMap`, as [`Map`] does that of an `fks::Map`.
    OrderedMap => DisplayOrderedMap, ordered: true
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
    Set => DisplaySet, ordered: false
}

set_builder! {
    /// Builds the source of an `fks::OrderedSet`, as [`Set`] does that of an `fks::Set`.
    OrderedSet => DisplayOrderedSet, ordered: true
}
