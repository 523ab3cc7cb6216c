//! Finds a table's header among its first rows.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, count, quote};
use crate::data::options::column::Column;
use crate::data::read::names::same_name;
use crate::data::read::table::record::Record;

/// Whether the options give a column by its name, and `row` has each name that they give.
pub fn has_named_columns(row: &Record<'_>, context: &Context<'_>) -> bool {
    let is_number = |column: &Column| column.position().is_some_and(|at| at < row.cells.len());
    let cells = row.names();
    let is_there = |Column(name): &Column| cells.first_like(name).is_some();
    let is_name =
        |column: &&Column| !is_number(column) && (column.rest().is_none() || is_there(column));
    let mut names = context.options.columns().filter(is_name).peekable();
    names.peek().is_some() && names.all(is_there)
}

/// The header's place among `rows`, which are at least one.
pub fn find(rows: &[Record<'_>], context: &Context<'_>) -> usize {
    let titles = count_titles(rows);
    let mut likeliest_first = (titles..rows.len()).chain(0..titles);
    if let Some(named) = likeliest_first.find(|&at| has_named_columns(&rows[at], context)) {
        warn_if_within_table(&rows[..=named], context);
        return named;
    }
    if titles > 0 {
        context.warn(|| {
            let (skipped, line) = (count(titles, "row"), rows[titles].place.line);
            let key = context.caller.flag("key", "NAME");
            let warning = Diagnostic::warning(format!(
                "skipped {skipped} as a title above the header on line {line}"
            ))
            .at(rows[0].place)
            .hint(format!("to confirm the header, name its columns, as with {key}"));
            let are_comments = rows[..titles].iter().all(|row| row.cells[0].starts_with('#'));
            if are_comments {
                warning.first_hint(context.caller.comment_hint("#"))
            } else {
                warning
            }
        });
    }
    titles
}

/// A name that the header lacks may be a cell of some row, and all above that row would be lost.
/// `rows` end with the one that is taken for the header.
fn warn_if_within_table(rows: &[Record<'_>], context: &Context<'_>) {
    let [first, between @ .., header] = rows else { return };
    let names = context.options.columns().filter(|column| !column.is_numbered());
    let names = Vec::from_iter(names.map(|Column(name)| name));
    let is_one_name = names.iter().all(|name| same_name(name, names[0]));
    let is_one_table = rows.iter().all(|row| row.cells.len() == header.cells.len())
        && rows.iter().all(|row| row.width > 1)
        && rows.windows(2).all(|pair| pair[1].place.line == pair[0].place.line + 1);
    let Some(name) = names.first().filter(|_| is_one_name && is_one_table && !between.is_empty())
    else {
        return;
    };
    context.warn_unless_exact(|| {
        let (skipped, name) = (count(rows.len() - 1, "row"), quote(name));
        Diagnostic::warning(format!(
            "skipped {skipped} of the table's width, to take the first with {name} for the header"
        ))
        .at(first.place)
        .at(header.place)
        .hint(format!("if line {} is the header, name one of its columns", first.place.line))
    });
}

/// A title is a lone cell above a wider table, or any narrower rows with a blank line below them.
fn count_titles(rows: &[Record<'_>]) -> usize {
    let lone_cells = rows.iter().take_while(|row| row.width == 1).count();
    let body = &rows[lone_cells..];
    if body.iter().filter(|row| row.cells.len() > 1).count() * 2 <= body.len()
        || body.len() == 1 && lone_cells > 1
    {
        return 0;
    }
    let widest = body.iter().map(|row| row.width).max().unwrap_or(0);
    let narrow = rows.iter().take_while(|row| row.width < widest).count();
    let set_apart = narrow > 0 && rows[narrow].place.line > rows[narrow - 1].place.line + 1;
    if set_apart && narrow * 2 <= rows.len() { narrow } else { lone_cells }
}
