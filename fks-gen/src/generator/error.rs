//! The error of the builders and of `FrozenMap`.

use crate::generator::construct::{BuildError, Duplicate};
use std::fmt;

/// Why a table could not be built.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    message: String,
    duplicate: Option<Duplicate>,
}

impl Error {
    /// `show` describes the key at a place in the input.
    pub(crate) fn new(cause: BuildError, show: impl Fn(usize) -> String) -> Self {
        match cause {
            BuildError::Duplicate(places) => Self::twice(&show(places.second), places, cause),
            _ => Self::other(cause),
        }
    }

    /// `key` is as its owner would write it.
    pub(crate) fn twice(key: &str, places: Duplicate, cause: impl fmt::Display) -> Self {
        Self { message: format!("duplicate key `{key}`: {cause}"), duplicate: Some(places) }
    }

    pub(crate) fn other(cause: impl fmt::Display) -> Self {
        Self { message: cause.to_string(), duplicate: None }
    }

    /// If a key was given twice, or two ranges overlap, the two places among the entries, from 0.
    pub fn duplicate(&self) -> Option<(usize, usize)> {
        self.duplicate.map(|Duplicate { first, second }| (first, second))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// The message itself, since that is what `unwrap` and a `main` that returns errors print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
