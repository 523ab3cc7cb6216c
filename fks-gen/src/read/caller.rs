//! Who reads a file, and how they spell an option.

use std::fmt::Display;

/// Who reads the file. It decides how hints spell an option, and whether values are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caller {
    /// `fks`, which makes a map or a set as the file suggests.
    CommandLine,
    /// `include_map!`, for which a file without values is an error.
    IncludeMap,
    /// `include_set!`, which reads keys alone.
    IncludeSet,
}

impl Caller {
    /// An option and its value, as this caller writes them.
    pub(crate) fn flag(self, name: &str, value: impl Display) -> String {
        let value = value.to_string();
        let needs_quotes = value.contains([' ', ';', '|', '#', '`']);
        match self {
            Self::CommandLine if needs_quotes => format!("`{} '{value}'`", long_flag(name)),
            Self::CommandLine => format!("`{} {value}`", long_flag(name)),
            Self::IncludeMap | Self::IncludeSet => format!("`{name} = {value:?}`"),
        }
    }

    /// An option that is on or off, as this caller turns it on.
    pub(crate) fn switch(self, name: &str) -> String {
        match self {
            Self::CommandLine => format!("`{}`", long_flag(name)),
            Self::IncludeMap | Self::IncludeSet => format!("`{name} = true`"),
        }
    }
}

/// An option's name on the command line.
pub fn long_flag(name: &str) -> String {
    format!("--{}", name.replace('_', "-"))
}
