//! The error of the command line.

use crate::data::diagnostic::Diagnostic;
use std::fmt::{self, Debug, Display, Formatter};

/// Why [`run`](crate::run) failed. It displays as the program `fks` would report it.
pub struct RunError(Cause);

enum Cause {
    Usage(clap::Error),
    Failure(Diagnostic),
}

impl RunError {
    /// The program's exit status: 1 for bad input or a stale `--check`, and 2 for bad usage.
    pub fn exit_status(&self) -> u8 {
        match self.0 {
            Cause::Failure(_) => 1,
            Cause::Usage(_) => 2,
        }
    }

    pub(super) fn usage(error: clap::Error) -> Self {
        Self(Cause::Usage(error))
    }

    pub(super) fn invalid_value(message: String) -> Self {
        Self::usage(clap::Error::raw(clap::error::ErrorKind::InvalidValue, message))
    }
}

#[doc(hidden)]
impl From<Diagnostic> for RunError {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(Cause::Failure(diagnostic))
    }
}

impl Display for RunError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Cause::Usage(error) => f.write_str(error.to_string().trim_end()),
            Cause::Failure(diagnostic) => write!(f, "{diagnostic}"),
        }
    }
}

/// The bare message, for `unwrap` and a `main` that returns errors to print after their own words.
impl Debug for RunError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let message = self.to_string();
        f.write_str(message.strip_prefix("error: ").unwrap_or(&message))
    }
}

impl std::error::Error for RunError {}
