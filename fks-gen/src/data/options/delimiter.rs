//! The value of `delimiter`.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

/// What stands between the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter<'a> {
    /// It is not empty, and has no quote and no line end.
    Text(&'a str),
    /// Any run of spaces and tabs.
    Blank,
}

impl<'a> Delimiter<'a> {
    pub const COMMA: Self = Self::Text(",");
    pub const SEMICOLON: Self = Self::Text(";");
    pub const TAB: Self = Self::Text("\t");

    pub fn parse(text: &'a str) -> Option<Self> {
        match text {
            "blank" => Some(Self::Blank),
            "tab" | "\\t" => Some(Self::TAB),
            _ if text.is_empty() || text.contains(['"', '\r', '\n']) => None,
            _ => Some(Self::Text(text)),
        }
    }

    /// The number of cells in a line whose quotes are text.
    pub fn count_cells(self, line: &str) -> usize {
        match self {
            Self::Text(text) => line.split(text).count(),
            Self::Blank => line.split_ascii_whitespace().count(),
        }
    }
}

impl Display for Delimiter<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match *self {
            Self::Blank => "blank",
            Self::TAB => "tab",
            Self::Text(text) => text,
        })
    }
}

/// A [`Delimiter`], as its option gives it.
#[derive(Clone, Debug)]
pub struct GivenDelimiter(String);

impl GivenDelimiter {
    pub fn get(&self) -> Delimiter<'_> {
        Delimiter::parse(&self.0).expect("it was parsed before")
    }
}

impl FromStr for GivenDelimiter {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Delimiter::parse(text)
            .ok_or("use `tab`, `blank`, or text that has no quote or line end")?;
        Ok(Self(text.to_owned()))
    }
}

impl Display for GivenDelimiter {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}
