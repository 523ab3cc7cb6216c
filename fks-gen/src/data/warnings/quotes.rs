//! Notices quotes that may be text.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::options::delimiter::Delimiter;
use crate::data::options::settings::Quoting;
use crate::data::read::table::record::{Quotes, Record};

/// Watches whether a table's quotes are quoting or text, unless an option has said which.
pub struct QuoteWatch<'a> {
    context: &'a Context<'a>,
    delimiter: Delimiter<'a>,
    /// The cell from which the rest of a line is read as it stands.
    text_start: Option<usize>,
    /// The first row that lost quotes, and the first that kept some.
    removed: Option<Place<'a>>,
    kept: Option<Place<'a>>,
}

impl<'a> QuoteWatch<'a> {
    pub fn new(
        delimiter: Delimiter<'a>,
        text_start: Option<usize>,
        context: &'a Context<'a>,
    ) -> Self {
        Self { context, delimiter, text_start, removed: None, kept: None }
    }

    pub fn see(&mut self, record: &Record<'a>) {
        match record.quotes {
            Quotes::None => {}
            _ if self.are_all_in_text(record) => {}
            Quotes::Kept => _ = self.kept.get_or_insert(record.place),
            Quotes::Removed => {
                self.removed.get_or_insert(record.place);
                if self.may_swallow_rows(record) {
                    let message =
                        "a quoted cell spans lines and holds the delimiter, so it may swallow rows";
                    self.warn(|| Diagnostic::warning(message).at(record.place));
                } else if self.may_swallow_numbered_keys(record) {
                    let message =
                        "a quoted key spans lines, so it may swallow keys and their numbers";
                    self.warn(|| Diagnostic::warning(message).at(record.place));
                }
            }
        }
    }

    pub fn finish(self) {
        if let (Some(removed), Some(kept)) = (self.removed, self.kept) {
            let message = format!(
                "took the quotes on line {} for text, but removed those on line {}",
                kept.line, removed.line,
            );
            self.warn(|| Diagnostic::warning(message).at(kept).at(removed));
        }
    }

    fn are_all_in_text(&self, record: &Record<'_>) -> bool {
        let cells = self.text_start.and_then(|start| record.written.split_at_checked(start));
        matches!(cells, Some((before, [_, _, ..])) if !before.iter().any(|cell| cell.contains('"')))
            && !record.text.contains(['\n', '\r'])
    }

    /// Prose has commas too, so there each line must have as many cells as the row.
    fn may_swallow_rows(&self, record: &Record<'_>) -> bool {
        let delimiters = |text: &str| self.delimiter.count_cells(text).saturating_sub(1);
        let mut lines = record.place.text.split(['\n', '\r']).filter(|line| !line.is_empty());
        record.cells.iter().any(|cell| cell.contains(['\n', '\r']) && delimiters(cell) > 0)
            && (self.delimiter == Delimiter::TAB
                || lines.all(|line| delimiters(line) + 1 == record.cells.len()))
    }

    /// With one column there is no delimiter to give that away.
    fn may_swallow_numbered_keys(&self, record: &Record<'_>) -> bool {
        self.context.options.numbers_by_place()
            && matches!(&record.cells[..], [key] if key.contains(['\n', '\r']))
    }

    fn warn(&self, warning: impl FnOnce() -> Diagnostic) {
        if self.context.options.quoting.is_none() {
            self.context.warn(|| {
                let [off, on] =
                    [Quoting::Off, Quoting::On].map(|it| self.context.caller.flag("quoting", it));
                warning().hint(format!(
                    "if quotes are text, turn quoting off with {off}; {on} confirms it"
                ))
            });
        }
    }
}
