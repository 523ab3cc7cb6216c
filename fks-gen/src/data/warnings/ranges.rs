//! Notices the two rows by which UnicodeData.txt gives a whole range of code points.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place, count};
use crate::data::read::table::record::Record;
use crate::data::syntax::range::{FIRST, LAST};

pub struct Ranges<'a> {
    /// Whether the file has both marks, and is read as single keys. If not, no row is searched.
    is_possible: bool,
    /// The row before, if it starts a range.
    start: Option<Place<'a>>,
    /// The rows of the first range, and the number of ranges.
    found: Option<([Place<'a>; 2], usize)>,
}

impl<'a> Ranges<'a> {
    pub fn new(text: &str, context: &Context<'_>) -> Self {
        let is_possible =
            !context.options.has_ranges() && text.contains(FIRST) && text.contains(LAST);
        Self { is_possible, start: None, found: None }
    }

    pub fn see(&mut self, record: &Record<'a>) {
        if !self.is_possible {
            return;
        }
        let has = |mark| record.place.text.contains(mark);
        if let Some(start) = self.start.filter(|_| has(LAST)) {
            self.found.get_or_insert(([start, record.place], 0)).1 += 1;
        }
        self.start = has(FIRST).then_some(record.place);
    }

    pub fn finish(self, context: &Context<'_>) {
        let Some(([first, last], ranges)) = self.found else { return };
        let ranges = count(ranges, "such range");
        context.warn_unless_exact(|| {
            let message = "these two rows stand for a range, but the table gets only its ends";
            let flag = context.caller.flag("key_type", "range:hex:char");
            Diagnostic::warning(message)
                .at(first)
                .at(last)
                .hint(format!("the file has {ranges}; for the keys between, use {flag}"))
        });
    }
}
