//! Which rows `where` keeps.

use super::absence::Absence;
use crate::data::options::filter::Filter;
use crate::data::read::Diagnostic;
use crate::data::read::context::Context;
use crate::data::read::diagnostic::quote;
use crate::data::read::lines::trim;
use crate::data::read::selection::Heading;
use crate::data::read::sink::{Cell, Row};

pub struct Condition<'a> {
    filter: &'a Filter,
    heading: Heading,
    absence: Absence,
    /// For each of the filter's texts.
    sightings: Vec<Sighting>,
}

#[derive(Clone)]
enum Sighting {
    None,
    /// So far only in another letter case, which this warns of.
    Near(Diagnostic),
    Exact,
}

impl<'a> Condition<'a> {
    pub fn new(filter: &'a Filter, heading: &Heading) -> Self {
        let sightings = vec![Sighting::None; filter.texts.len()];
        Self { filter, heading: heading.clone(), absence: Absence::default(), sightings }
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
        for (text, sighting) in self.filter.texts.iter().zip(&mut self.sightings) {
            if cell == text || !exact && cell == trim(text) {
                *sighting = Sighting::Exact;
                return true;
            }
            if matches!(sighting, Sighting::None) && cell.eq_ignore_ascii_case(trim(text)) {
                let warning = unseen(text, &self.heading)
                    .at(row.place_of(&self.heading))
                    .hint(format!("cells match exactly, and this one is {}", quote(cell)));
                *sighting = Sighting::Near(warning);
            }
        }
        false
    }

    pub fn finish(self, context: &Context<'_>) {
        self.absence.finish(context);
        for (text, sighting) in self.filter.texts.iter().zip(self.sightings) {
            match sighting {
                Sighting::Near(warning) => context.warn_unless_exact(|| warning),
                Sighting::None if text.starts_with('=') => context.warn_unless_exact(|| {
                    unseen(text, &self.heading).hint("write `=` or `!=`, and not `==` or `!==`")
                }),
                Sighting::None | Sighting::Exact => {}
            }
        }
    }
}

fn unseen(text: &str, heading: &Heading) -> Diagnostic {
    Diagnostic::warning(format!("no row has {}{}", quote(text), heading.mention()))
}
