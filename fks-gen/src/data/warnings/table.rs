//! Rows of a table that look odd.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::options::types::Type;
use crate::data::read::columns::same_name;
use crate::data::read::lines::Lines;
use crate::data::read::selection::{Address, Selection};
use crate::data::read::table::record::Record;

/// Warns of an empty key, and of a cell that lost spaces from inside its quotes.
pub fn warn_of_cells(record: &Record<'_>, selection: &Selection, context: &Context<'_>) {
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
pub fn warn_if_comment_is_row(lines: &Lines<'_>, width: usize, context: &Context<'_>) {
    if let Some(line) = lines.comments_after_tabs().find(|it| it.text.split('\t').count() == width)
    {
        context.warn_unless_exact(|| {
            Diagnostic::warning("skipped a comment that may be a row whose first cell is empty")
                .at(line)
                .hint("if it is a row, put the cell that starts like a comment in quotes")
        });
    }
}

pub fn warn_if_total(last: &Record<'_>, context: &Context<'_>) {
    let label = last.cells[0].trim_end_matches(':');
    if ["total", "totals", "grand total"].iter().any(|word| same_name(label, word)) {
        context.warn_unless_exact(|| {
            let message = format!("the last row, {}, is read as data, not as a sum", quote(label));
            let flag = context.caller.flag("where", format!("1!={}", last.cells[0]));
            Diagnostic::warning(message).at(last.place).hint(format!("to drop it, use {flag}"))
        });
    }
}
