//! Notices a text of `where` that no row has, where that seems to be a slip.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::read::lines::trim;
use crate::data::read::row::Row;
use crate::data::read::selection::Heading;

pub struct Unseen<'a>(Vec<(&'a str, Sighting)>);

enum Sighting {
    None,
    /// So far only in another letter case, which this warns of.
    Near(Diagnostic),
    Exact,
}

impl<'a> Unseen<'a> {
    pub fn new(texts: &'a [String]) -> Self {
        Self(texts.iter().map(|text| (&**text, Sighting::None)).collect())
    }

    /// `found` is the place of the text that `cell` matches.
    pub fn see(&mut self, cell: &str, found: Option<usize>, row: &dyn Row, heading: &Heading) {
        for (at, (text, sighting)) in self.0.iter_mut().enumerate() {
            if found == Some(at) {
                *sighting = Sighting::Exact;
                return;
            }
            if matches!(sighting, Sighting::None) && cell.eq_ignore_ascii_case(trim(text)) {
                let warning = warning(text, heading)
                    .at(row.place_of(heading))
                    .hint(format!("cells match exactly, and this one is {}", quote(cell)));
                *sighting = Sighting::Near(warning);
            }
        }
    }

    pub fn finish(self, heading: &Heading, context: &Context<'_>) {
        for (text, sighting) in self.0 {
            match sighting {
                Sighting::Near(warning) => context.warn_unless_exact(|| warning),
                Sighting::None if text.starts_with('=') => context.warn_unless_exact(|| {
                    warning(text, heading).hint("write `=` or `!=`, and not `==` or `!==`")
                }),
                Sighting::None | Sighting::Exact => {}
            }
        }
    }
}

fn warning(text: &str, heading: &Heading) -> Diagnostic {
    Diagnostic::warning(format!("no row has {}{}", quote(text), heading.mention()))
}
