//! Which rows `where` keeps.

use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::options::filter::Filter;
use crate::data::read::lines::trim;
use crate::data::read::row::{Cell, Row};
use crate::data::read::selection::Heading;
use crate::data::warnings::absence::Absence;
use crate::data::warnings::unseen::Unseen;

pub struct Condition<'a> {
    filter: &'a Filter,
    heading: Heading,
    absence: Absence,
    unseen: Unseen<'a>,
}

impl<'a> Condition<'a> {
    pub fn new(filter: &'a Filter, heading: &Heading) -> Self {
        let unseen = Unseen::new(&filter.texts);
        Self { filter, heading: heading.clone(), absence: Absence::default(), unseen }
    }

    pub fn holds(&mut self, row: &dyn Row, context: &Context<'_>) -> Result<bool, Diagnostic> {
        let cell = row.cell(&self.heading)?;
        self.absence.see(&cell, row, &self.heading, context);
        Ok(self.matches(&cell, row, context.options.exact) != self.filter.negated)
    }

    /// A list matches by any of its items, and one with no text in it is an empty cell.
    fn matches(&mut self, cell: &Cell<'_>, row: &dyn Row, exact: bool) -> bool {
        match cell {
            Cell::Text(text) => self.is_named(text, row, exact),
            Cell::List(items) if !items.iter().all(Cell::is_empty) => {
                items.iter().any(|item| !item.is_empty() && self.matches(item, row, exact))
            }
            Cell::Missing | Cell::Null | Cell::List(_) => self.is_named("", row, exact),
            Cell::Other(_) => false,
        }
    }

    fn is_named(&mut self, cell: &str, row: &dyn Row, exact: bool) -> bool {
        let is_cell = |text: &String| cell == text || !exact && cell == trim(text);
        let found = self.filter.texts.iter().position(is_cell);
        self.unseen.see(cell, found, row, &self.heading);
        found.is_some()
    }

    pub fn finish(self, context: &Context<'_>) {
        self.absence.finish(context);
        self.unseen.finish(&self.heading, context);
    }
}
