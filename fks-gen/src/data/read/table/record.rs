//! One row of a table.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place, count};
use crate::data::limits::MAX_COLUMNS;
use crate::data::read::lines::trim;
use crate::data::read::names::Names;
use crate::data::read::row::{Cell, Row};
use crate::data::read::selection::{Address, Heading};
use std::borrow::Cow;

/// A row that is not blank.
#[derive(Default)]
pub struct Record<'a> {
    pub place: Place<'a>,
    /// The row without its comment.
    pub text: &'a str,
    pub cells: Vec<Cow<'a, str>>,
    /// Each cell within `text`, with its padding and its quotes.
    pub written: Vec<&'a str>,
    /// The number of cells, without the empty ones at the end.
    pub width: usize,
    pub quotes: Quotes,
    /// The cells that lost spaces from inside their quotes.
    pub trimmed_in_quotes: Vec<usize>,
}

/// What became of the quotes that start a row's cells.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Quotes {
    #[default]
    None,
    Removed,
    /// They do not pair up, so they were taken for text.
    Kept,
}

impl<'a> Record<'a> {
    /// Its cells, if it is a header.
    pub fn names(&self) -> Names<'_> {
        self.cells.iter().map(|cell| Cow::from(&**cell)).collect()
    }

    pub fn clear(&mut self) {
        self.cells.clear();
        self.written.clear();
        self.trimmed_in_quotes.clear();
        self.width = 0;
        self.quotes = Quotes::None;
    }

    /// Keeps one cell past the limit, so that the excess shows.
    pub fn push(&mut self, cell: Cow<'a, str>, written: &'a str) {
        let position = self.cells.len();
        if position <= MAX_COLUMNS {
            if !cell.is_empty() {
                self.width = position + 1;
            }
            self.cells.push(cell);
            self.written.push(written);
        }
    }
}

impl Row for Record<'_> {
    fn place(&self) -> Place<'_> {
        self.place
    }

    fn cell(&self, column: &Heading) -> Result<Cell<'_>, Diagnostic> {
        Ok(match column.address {
            Address::Position(at) if at < self.cells.len() => Cell::text(&self.cells[at]),
            Address::Rest(start) if start < self.width => Cell::List(
                self.cells[start..self.width].iter().map(|cell| Cell::text(cell)).collect(),
            ),
            Address::Rest(start) if start < self.cells.len() => Cell::text(""),
            _ => Cell::Missing,
        })
    }

    fn rest_of_line(&self, start: usize, exact: bool) -> Option<&str> {
        let written = self.written.get(start)?;
        if start + 1 == self.cells.len() && trim(written).starts_with('"') {
            return Some(&self.cells[start]);
        }
        let rest = &self.text[written.as_ptr().addr() - self.text.as_ptr().addr()..];
        Some(if exact { rest } else { trim(rest) })
    }

    fn written(&self) -> &[&str] {
        &self.written
    }

    fn lacks(&self, column: &Heading, context: &Context<'_>) -> Diagnostic {
        let cells = count(self.cells.len(), "cell");
        Diagnostic::error(format!("this row has too few cells for {column}")).at(self.place).hint(
            format!(
                "it has {cells}; add what is missing, or skip a line that is no data with {}",
                context.caller.flag("comment", "PREFIX")
            ),
        )
    }
}
