//! The error of an enum that derives `Names`.

use core::fmt;

/// What `parse` gives for a string that is not the name of any variant, in an enum that derives
/// `fks::Names`.
///
/// ```
/// #[derive(Debug, fks::Names)]
/// enum Method { Get, Put }
///
/// let error = "Post".parse::<Method>().unwrap_err();
/// assert_eq!(error.to_string(), "not the name of any `Method`");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownName {
    enum_name: &'static str,
}

impl UnknownName {
    #[doc(hidden)]
    #[inline]
    pub const fn of(enum_name: &'static str) -> Self {
        Self { enum_name }
    }

    /// The name of the enum, without its path.
    pub const fn enum_name(&self) -> &'static str {
        self.enum_name
    }
}

impl fmt::Display for UnknownName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "not the name of any `{}`", self.enum_name)
    }
}

impl core::error::Error for UnknownName {}
