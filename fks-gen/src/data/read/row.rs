//! A row of any format, as those who type its cells see it.

use super::selection::Heading;
use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place};
use std::borrow::Cow;

/// What a row has in one column.
#[derive(Debug)]
pub enum Cell<'a> {
    /// The row is too short, or the record lacks the field.
    Missing,
    Null,
    /// In JSON, also a number or a boolean, just as it is written.
    Text(Cow<'a, str>),
    /// A JSON array, or the cells of `N..`.
    List(Vec<Cell<'a>>),
    /// What no type reads, described for a message.
    Other(&'static str),
}

impl<'a> Cell<'a> {
    pub fn text(text: &'a str) -> Self {
        Self::Text(Cow::Borrowed(text))
    }

    /// Whether an `Option` makes `None` of it.
    pub fn is_empty(&self) -> bool {
        match self {
            Self::Missing | Self::Null => true,
            Self::Text(text) => text.is_empty(),
            Self::List(_) | Self::Other(_) => false,
        }
    }
}

pub trait Row {
    fn place(&self) -> Place<'_>;

    /// Fails if the row is not of a kind that has such a column.
    fn cell(&self, column: &Heading) -> Result<Cell<'_>, Diagnostic>;

    /// The error for a cell that is missing. It says what the row does have.
    fn lacks(&self, column: &Heading, context: &Context<'_>) -> Diagnostic;

    /// The text from a cell to the end of a table's row. A lone cell loses its quotes.
    fn rest_of_line(&self, _start: usize, _exact: bool) -> Option<&str> {
        None
    }

    /// The cells of a table's row, with their padding and their quotes.
    fn written(&self) -> &[&str] {
        &[]
    }

    /// Where a cell stands, if the row has several lines.
    fn place_of(&self, _column: &Heading) -> Place<'_> {
        self.place()
    }

    /// The columns within a cell that is a nested object.
    fn columns_within(&self, _column: &Heading) -> Vec<String> {
        Vec::new()
    }
}
