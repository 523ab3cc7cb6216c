//! The builder of an `fks::Map`.

use super::entries::{Built, Entries, Kind, displays};
use crate::{Error, Scheme};
use fks_runtime::{FmtConst, PhfHash, internal::Case};
use std::borrow::Cow;

/// Builds the source of an `fks::Map`.
///
/// ```
/// let mut map = fks_gen::Map::new();
/// map.entry("loop", "Keyword::Loop").entry("fn", "Keyword::Fn");
///
/// let source = format!("static KEYWORDS: fks::Map<&str, Keyword> = {};", map.build());
/// assert!(source.contains("Keyword::Loop"));
/// ```
#[derive(Clone, Debug)]
pub struct Map<'a, K>(Entries<'a, K>);

impl<'a, K: PhfHash + Eq + FmtConst> Map<'a, K> {
    /// A builder with no entries.
    pub fn new() -> Self {
        Self(Entries::new(Kind::Map))
    }

    /// Adds an entry. `value` is Rust source, and is written exactly as given.
    pub fn entry<'v>(&mut self, key: K, value: impl Into<Cow<'v, str>>) -> &mut Self {
        self.0.push(key, value.into());
        self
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
    pub fn try_build(&self) -> Result<DisplayMap<'_, K>, Error> {
        self.0.try_build().map(DisplayMap)
    }

    /// Builds the table, which then displays as a Rust expression.
    ///
    /// # Panics
    ///
    /// Where [`try_build`](Self::try_build) fails.
    #[track_caller]
    pub fn build(&self) -> DisplayMap<'_, K> {
        DisplayMap(self.0.build())
    }
}

impl<K: PhfHash + Eq + FmtConst> Default for Map<'_, K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'v, K: PhfHash + Eq + FmtConst, V: Into<Cow<'v, str>>> FromIterator<(K, V)> for Map<'_, K> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self(Self::new().0.with(entries))
    }
}

/// A built [`Map`]. It displays as a Rust expression, and has `quote::ToTokens` under the
/// feature `quote`.
#[derive(Debug)]
pub struct DisplayMap<'a, K>(Built<'a, K>);

displays!(DisplayMap);
