//! The builder of an `fks::Set`.

use super::entries::{Built, Entries, Kind, displays};
use crate::{Error, Scheme};
use fks_runtime::{FmtConst, PhfHash, internal::Case};
use std::borrow::Cow;

/// Builds the source of an `fks::Set`.
///
/// ```
/// let ports: fks_gen::Set<u16> = [22, 80, 443].into_iter().collect();
///
/// let source = format!("static PORTS: fks::Set<u16> = {};", ports.try_build()?);
/// assert!(source.contains("443"));
/// # Ok::<(), fks_gen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Set<'a, K>(Entries<'a, K>);

impl<'a, K: PhfHash + Eq + FmtConst> Set<'a, K> {
    /// A builder with no entries.
    pub fn new() -> Self {
        Self(Entries::new(Kind::Set))
    }

    /// Adds a key.
    pub fn entry(&mut self, key: K) -> &mut Self {
        self.0.keys.push(key);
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
    pub fn try_build(&self) -> Result<DisplaySet<'_, K>, Error> {
        self.0.try_build().map(DisplaySet)
    }

    /// Builds the table, which then displays as a Rust expression.
    ///
    /// # Panics
    ///
    /// Where [`try_build`](Self::try_build) fails.
    #[track_caller]
    pub fn build(&self) -> DisplaySet<'_, K> {
        DisplaySet(self.0.build())
    }
}

impl<K: PhfHash + Eq + FmtConst> Default for Set<'_, K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: PhfHash + Eq + FmtConst> FromIterator<K> for Set<'_, K> {
    fn from_iter<I: IntoIterator<Item = K>>(keys: I) -> Self {
        let mut builder = Self::new();
        builder.0.keys.extend(keys);
        builder
    }
}

/// A built [`Set`]. It displays as a Rust expression, and has `quote::ToTokens` under the
/// feature `quote`.
#[derive(Debug)]
pub struct DisplaySet<'a, K>(Built<'a, K>);

displays!(DisplaySet);
