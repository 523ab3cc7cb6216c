//! Who reads a file, and how they spell an option.

use crate::data::diagnostic::{LINE_WIDTH, shorten};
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
        let value = shorten(&value.to_string(), LINE_WIDTH);
        match self {
            Self::CommandLine => format!("`{}`", shell_argument(name, &value)),
            Self::IncludeMap | Self::IncludeSet => format!("`{name} = {value:?}`"),
        }
    }

    /// The hint for lines that start with `mark`.
    pub(crate) fn comment_hint(self, mark: &str) -> String {
        let [lines, trailing] = ["comment", "trailing_comment"].map(|name| self.flag(name, mark));
        format!("to skip comments, use {lines}; if some stand after a row, use {trailing}")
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

/// An option and its value, for a POSIX shell.
pub fn shell_argument(name: &str, value: &str) -> String {
    let joint = if value.starts_with('-') { '=' } else { ' ' };
    format!("{}{joint}{}", long_flag(name), shell_word(value))
}

pub fn shell_word(word: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:,+@".contains(c);
    if !word.is_empty() && word.chars().all(is_plain) {
        return word.to_owned();
    }
    format!("'{}'", word.replace('\'', r"'\''"))
}
