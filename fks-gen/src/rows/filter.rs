//! Which rows `where` keeps.

use super::absence::Absence;
use crate::read::Diagnostic;
use crate::read::context::Context;
use crate::read::lines::trim;
use crate::read::options::filter::Filter;
use crate::read::selection::Heading;
use crate::read::sink::{Cell, Row};

pub struct Condition<'a> {
    filter: &'a Filter,
    heading: Heading,
    absence: Absence,
}

impl<'a> Condition<'a> {
    pub fn new(filter: &'a Filter, heading: &Heading) -> Self {
        Self { filter, heading: heading.clone(), absence: Absence::default() }
    }

    pub fn holds(&mut self, row: &dyn Row, context: &Context<'_>) -> Result<bool, Diagnostic> {
        let cell = row.cell(&self.heading)?;
        self.absence.see(&cell, row, &self.heading, context);
        Ok(self.matches(&cell, context.options.exact) != self.filter.negated)
    }

    /// A list matches by any of its items, and one with no text in it is an empty cell.
    fn matches(&self, cell: &Cell<'_>, exact: bool) -> bool {
        let is_named = |cell: &str| {
            self.filter.texts.iter().any(|text| cell == text || !exact && cell == trim(text))
        };
        match cell {
            Cell::Text(text) => is_named(text),
            Cell::List(items) if !items.iter().all(Cell::is_empty) => {
                items.iter().any(|item| !item.is_empty() && self.matches(item, exact))
            }
            Cell::Missing | Cell::Null | Cell::List(_) => is_named(""),
            Cell::Other(_) => false,
        }
    }

    pub fn finish(self, context: &Context<'_>) {
        self.absence.finish(context);
    }
}
