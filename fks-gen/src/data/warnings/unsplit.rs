//! Notices lists that are split at blanks, as by default, though something else separates their items.

use crate::data::diagnostic::Diagnostic;
use crate::data::hints::fitting::LIST_MARKS;
use crate::data::hints::subject::Subject;
use crate::data::options::settings::ListSeparator;
use crate::data::read::row::Row;

#[derive(Default)]
pub struct Unsplit {
    /// About the first cell with such a mark between two items.
    warning: Option<Diagnostic>,
    /// Whether a cell with no such mark has several items, which speaks for blanks.
    has_plain_list: bool,
}

impl Unsplit {
    pub fn see(&mut self, text: &str, row: &dyn Row, subject: &Subject<'_>) {
        let context = subject.context;
        if self.has_plain_list || context.options.list_separator.is_some() {
            return;
        }
        let is_within = |mark: &&str| text.trim_matches(|c| mark.contains(c)).contains(mark);
        let Some(mark) = LIST_MARKS.into_iter().find(is_within) else {
            self.has_plain_list = text.split_ascii_whitespace().nth(1).is_some();
            return;
        };
        self.warning.get_or_insert_with(|| {
            let [other, blank] = [ListSeparator::Text(mark.to_owned()), ListSeparator::Blank]
                .map(|separator| context.caller.flag("list_separator", separator));
            let cell = subject.describe(text);
            Diagnostic::warning(format!("{cell} is split at blanks, and not at `{mark}`"))
                .at(row.place_of(&subject.heading))
                .hint(format!("if that separates the items, use {other}; {blank} confirms blanks"))
        });
    }

    pub fn finish(self, subject: &Subject<'_>) {
        if let Some(warning) = self.warning.filter(|_| !self.has_plain_list) {
            subject.context.warn(|| warning);
        }
    }
}
