//! Notices a column that no row has. Where a cell may be missing, a misspelt name shows no other way.

use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::read::row::{Cell, Row};
use crate::data::read::selection::Heading;

#[derive(Default)]
pub enum Absence {
    #[default]
    NoRows,
    /// What the first row has to say about it.
    SoFar(Diagnostic),
    Found,
}

impl Absence {
    pub fn see(&mut self, cell: &Cell<'_>, row: &dyn Row, column: &Heading, context: &Context<'_>) {
        match (&self, cell) {
            (Self::NoRows, Cell::Missing) => *self = Self::SoFar(row.lacks(column, context)),
            (Self::Found, _) | (_, Cell::Missing) => {}
            _ => *self = Self::Found,
        }
    }

    pub fn finish(self, context: &Context<'_>) {
        if let Self::SoFar(lack) = self {
            context.warn_unless_exact(|| lack.into_warning().hint("no other row has it either"));
        }
    }
}
