//! The error of the builders and of `FrozenMap`.

use crate::generator::construct::{BuildError, Duplicate};
use std::fmt;

/// Why a table could not be built.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    cause: BuildError,
    /// The key that is there twice, as its owner would write it.
    key: Option<String>,
}

impl Error {
    /// `show` describes the key at a place in the input.
    pub(crate) fn new(cause: BuildError, show: impl Fn(usize) -> String) -> Self {
        let key = match cause {
            BuildError::Duplicate(duplicate) => Some(show(duplicate.second)),
            _ => None,
        };
        Self { cause, key }
    }

    /// If a key was given twice, its two places among the entries, counted from 0.
    pub fn duplicate(&self) -> Option<(usize, usize)> {
        match self.cause {
            BuildError::Duplicate(Duplicate { first, second }) => Some((first, second)),
            _ => None,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(key) = &self.key {
            write!(f, "duplicate key `{key}`: ")?;
        }
        self.cause.fmt(f)
    }
}

/// The message itself, since that is what `unwrap` and a `main` that returns errors print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
