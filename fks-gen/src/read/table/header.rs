//! Finds a table's header among its first rows, and notices when it seems to be data.

use super::records::Record;
use crate::read::columns::{Selection, same_name};
use crate::read::context::Context;
use crate::read::diagnostic::{Diagnostic, count, quote};
use crate::read::scalar;
use crate::read::settings::{Column, KeyType, ValueType};

/// Punctuation that is common in data and rare in the name of a column.
const DATA_MARKS: [char; 6] = ['/', '.', '@', ':', '#', '+'];

/// Whether the options give a column by its name, and `row` has each name that they give.
pub fn has_named_columns(row: &Record<'_>, context: &Context<'_>) -> bool {
    let columns = [&context.options.key, &context.options.value].into_iter().flatten();
    let mut names = columns.filter(|column| column.position(row.cells.len()).is_none()).peekable();
    let is_there = |Column(name): &Column| row.cells.iter().any(|cell| same_name(cell, name));
    names.peek().is_some() && names.all(is_there)
}

/// The header's place among `rows`, which are at least one.
pub fn find(rows: &[Record<'_>], context: &Context<'_>) -> usize {
    let titles = count_titles(rows);
    let mut likeliest_first = (titles..rows.len()).chain(0..titles);
    if let Some(named) = likeliest_first.find(|&at| has_named_columns(&rows[at], context)) {
        return named;
    }
    if titles > 0 {
        context.warn(|| {
            let (skipped, line) = (count(titles, "row"), rows[titles].place.line);
            let key = context.caller.flag("key", "NAME");
            Diagnostic::warning(format!(
                "skipped {skipped} as a title above the header on line {line}"
            ))
            .at(rows[0].place)
            .hint(format!("to confirm the header, name its columns, as with {key}"))
        });
    }
    titles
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

/// Refuses a header that is surely data, and warns of one that may be. Either would lose a row.
pub fn check(
    header: &Record<'_>,
    body: &[Record<'_>],
    selection: Selection,
    context: &Context<'_>,
) -> Result<(), Diagnostic> {
    if has_named_columns(header, context) {
        return Ok(());
    }
    let Context { options, caller, .. } = context;
    let explain = |start: fn(String) -> Diagnostic, cell: &str| {
        start(format!("the file seems to have no header: {} looks like data", quote(cell)))
            .at(header.place)
            .hint(format!(
                "if this row is data, use {}; if it is the header, name its columns, as with {}",
                caller.switch("no_header"),
                caller.flag("key", "NAME"),
            ))
    };

    let key_type = options.key_type.map(ValueType::Key);
    let read = [(Some(selection.key), &key_type), (selection.value, &options.value_type)];
    let read = read.into_iter().filter_map(|(column, cell_type)| Some((column?, cell_type)));
    for (column, cell_type) in read.clone() {
        if is_surely_data(&header.cells[column], cell_type.as_ref()) {
            return Err(explain(Diagnostic::error, &header.cells[column]));
        }
    }
    for (column, _) in read {
        let below: Vec<&str> =
            body.iter().filter_map(|row| Some(&**row.cells.get(column)?)).collect();
        if resembles(&header.cells[column], &below) {
            context.warn(|| explain(Diagnostic::warning, &header.cells[column]));
            break;
        }
        if is_second_header(header, body, &below) {
            context.warn(|| {
                let key = caller.flag("key", "NAME");
                Diagnostic::warning("this row is read as data, but may be the header under a title")
                    .at(body[0].place)
                    .hint(format!("to settle it, name the columns, as with {key}"))
            });
            break;
        }
    }
    Ok(())
}

/// A title as wide as the table shows only in the row below it: a word that stands above numbers,
/// or in a lone column, a blank line after a phrase. `column` is one column of `body`.
fn is_second_header(header: &Record<'_>, body: &[Record<'_>], column: &[&str]) -> bool {
    let [first, rest @ ..] = column else { return false };
    let is_word = first.starts_with(char::is_alphabetic);
    let above_numbers = is_word && !rest.is_empty() && rest.iter().all(|cell| is_number(cell));
    let is_phrase = header.width == 1 && header.cells[0].contains(' ');
    above_numbers || is_phrase && body[0].place.line > header.place.line + 1
}

fn is_surely_data(cell: &str, cell_type: Option<&ValueType>) -> bool {
    let fits_type = match cell_type {
        Some(&ValueType::Key(KeyType::Integer(integer))) => scalar::integer(cell, integer).is_ok(),
        Some(ValueType::Key(KeyType::Char)) => {
            scalar::character(cell).is_ok_and(|character| !character.is_ascii_alphabetic())
        }
        Some(ValueType::Bool) => scalar::boolean(cell).is_ok(),
        Some(ValueType::Expr(_)) => cell.contains("::") || cell.starts_with(['"', '&', '[', '(']),
        _ => false,
    };
    fits_type || is_number(cell)
}

fn is_number(cell: &str) -> bool {
    scalar::is_decimal(cell) || scalar::has_decimal_comma(cell)
}

/// Whether a cell recurs in its column, or has a mark that the whole column has.
fn resembles(cell: &str, column: &[&str]) -> bool {
    let in_every_cell = |mark| column.iter().all(|other| other.contains(mark));
    let shares_mark = !column.is_empty() && cell.matches(DATA_MARKS).any(in_every_cell);
    shares_mark || !cell.is_empty() && column.contains(&cell)
}
