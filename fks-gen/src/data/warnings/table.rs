//! Rows of a table that look odd.

use super::quotes::QuoteWatch;
use super::ranges::Ranges;
use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place, quote};
use crate::data::options::delimiter::Delimiter;
use crate::data::options::types::Type;
use crate::data::read::lines::Lines;
use crate::data::read::selection::{Address, Selection};
use crate::data::read::table::record::Record;

/// All that watches the rows of a table.
pub struct TableWatch<'a> {
    lines: &'a Lines<'a>,
    delimiter: Delimiter<'a>,
    context: &'a Context<'a>,
    quotes: QuoteWatch<'a>,
    ranges: Ranges<'a>,
    /// The latest row and its first cell, if it was kept and is named like a sum.
    total: Option<(Place<'a>, String)>,
}

impl<'a> TableWatch<'a> {
    pub fn new(
        lines: &'a Lines<'a>,
        delimiter: Delimiter<'a>,
        text_start: Option<usize>,
        context: &'a Context<'a>,
    ) -> Self {
        warn_if_delimiter_is_absent(lines, delimiter, context);
        let quotes = QuoteWatch::new(delimiter, text_start, context);
        let ranges = Ranges::new(lines.rest(), context);
        Self { lines, delimiter, context, quotes, ranges, total: None }
    }

    /// Takes note of any row: a title, the header, or data.
    pub fn see(&mut self, record: &Record<'a>) {
        self.quotes.see(record);
        self.total = None;
    }

    /// Takes note of a row that has gone into the table.
    pub fn see_kept(&mut self, record: &Record<'a>, selection: &Selection) {
        warn_of_cells(record, selection, self.context);
        self.ranges.see(record);
        self.total =
            is_total(&record.cells[0]).then(|| (record.place, record.cells[0].to_string()));
    }

    /// The table has `width` columns.
    pub fn finish(self, width: usize) {
        self.quotes.finish();
        self.ranges.finish(self.context);
        if self.delimiter == Delimiter::TAB {
            warn_if_comment_is_row(self.lines, width, self.context);
        }
        if let Some((place, cell)) = self.total.filter(|_| width > 1) {
            warn_of_total(place, &cell, self.context);
        }
    }
}

/// Any text can be a delimiter, so a word such as `comma` would leave each line in one piece.
fn warn_if_delimiter_is_absent(lines: &Lines<'_>, delimiter: Delimiter<'_>, context: &Context<'_>) {
    match delimiter {
        Delimiter::Text(text) if text.len() > 1 && !lines.rest().contains(text) => {
            context.warn(|| {
                Diagnostic::warning(format!("no line has the delimiter {}", quote(text)))
                    .hint("give the very text that separates the cells, or `tab`, or `blank`")
            })
        }
        _ => {}
    }
}

/// Warns of an empty key, and of a cell that lost spaces from inside its quotes.
fn warn_of_cells(record: &Record<'_>, selection: &Selection, context: &Context<'_>) {
    let key = &selection.keys[0];
    let is_empty = matches!(key.address, Address::Position(at) if at < record.cells.len() && record.cells[at].is_empty());
    let is_key = || context.options.key_types().0 == [Type::Str];
    if is_empty && record.cells.len() > 1 && is_key() {
        context.warn_unless_exact(|| {
            let warning = Diagnostic::warning("this row's key is empty").at(record.place);
            key.drop_empty_hint(context).into_iter().fold(warning, Diagnostic::hint)
        });
    }

    let is_read = |&cell: &usize| {
        selection.kept().any(|column| match column.address {
            Address::Position(at) => cell == at,
            Address::Rest(start) => cell >= start,
            _ => false,
        })
    };
    if !record.trimmed_in_quotes.is_empty() && record.trimmed_in_quotes.iter().any(is_read) {
        context.warn_unless_exact(|| {
            Diagnostic::warning("trimmed spaces from inside quotes").at(record.place)
        });
    }
}

/// A comment may be indented, but between tabs that is also how a row with an empty first cell looks.
fn warn_if_comment_is_row(lines: &Lines<'_>, width: usize, context: &Context<'_>) {
    if let Some(line) = lines.comments_after_tabs().find(|it| it.text.split('\t').count() == width)
    {
        context.warn_unless_exact(|| {
            Diagnostic::warning("skipped a comment that may be a row whose first cell is empty")
                .at(line)
                .hint("if it is a row, put the cell that starts like a comment in quotes")
        });
    }
}

fn is_total(cell: &str) -> bool {
    let label = || cell.trim_end_matches(':').trim();
    matches!(cell.as_bytes(), [b't' | b'T' | b'g' | b'G', ..])
        && ["total", "totals", "grand total"].iter().any(|word| word.eq_ignore_ascii_case(label()))
}

fn warn_of_total(place: Place<'_>, cell: &str, context: &Context<'_>) {
    context.warn_unless_exact(|| {
        let label = quote(cell.trim_end_matches(':'));
        let message = format!("the last row, {label}, is read as data, not as a sum");
        let flag = context.caller.flag("where", format!("1!={cell}"));
        Diagnostic::warning(message).at(place).hint(format!("to drop it, use {flag}"))
    });
}
