//! Notices a text that is nothing but spaces, and so comes out empty, where cells are not padded.

use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::hints::subject::{Role, Subject};
use crate::data::options::types::Type;
use crate::data::read::lines::trim;
use crate::data::read::row::{Cell, Row};
use crate::data::read::selection::Address;
use crate::data::syntax::integer::Notation;

#[derive(Default)]
pub struct Spaces {
    /// About the first such cell in a row that has no padding.
    warning: Option<Diagnostic>,
    /// The column's cells that have more than spaces: those with padding, less those without.
    padded_lead: isize,
}

impl Spaces {
    pub fn see(&mut self, cell: &Cell<'_>, row: &dyn Row, subject: &Subject<'_>) {
        let (Cell::Text(text), Address::Position(at) | Address::Rest(at)) =
            (cell, &subject.heading.address)
        else {
            return;
        };
        let cells = row.written();
        if *at >= cells.len() {
            return;
        }
        if !text.is_empty() {
            self.padded_lead += if is_padded(cells[*at]) { 1 } else { -1 };
        } else if self.warning.is_none()
            && is_spaces(cells[*at])
            && takes_spaces(subject)
            && !cells.iter().any(|cell| is_padded(cell))
        {
            let message = format!(
                "the cell{} has only spaces, and is read as empty",
                subject.heading.mention()
            );
            self.warning = Some(Diagnostic::warning(message).at(row.place()));
        }
    }

    pub fn finish(self, context: &Context<'_>) {
        if let Some(warning) = self.warning.filter(|_| self.padded_lead <= 0) {
            let exact = context.caller.switch("exact");
            context.warn(|| {
                warning
                    .hint(format!("to keep the spaces, use {exact}; if it is empty, remove them"))
            });
        }
    }
}

/// An empty key of text has a warning of its own.
fn takes_spaces(subject: &Subject<'_>) -> bool {
    let cell_type = &subject.cell_type;
    matches!(cell_type.scalar(), Type::Str | Type::Char(Notation::Plain))
        && !cell_type.has_list()
        && !(matches!(subject.role, Role::Key) && *cell_type == Type::Str)
}

fn is_spaces(written: &str) -> bool {
    !written.is_empty() && trim(written).is_empty()
}

fn is_padded(written: &str) -> bool {
    let len = trim(written).len();
    len > 0 && len < written.len()
}
