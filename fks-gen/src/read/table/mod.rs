//! CSV and TSV.

mod header;
mod quoted;
mod records;
mod sample;

use super::columns::{Columns, Selection, same_name};
use super::context::Context;
use super::diagnostic::{Diagnostic, count, quote};
use super::settings::{Delimiter, Format};
use super::sink::Sink;
use records::Record;
use sample::Sample;

pub fn read<'a, S: Sink<'a>>(
    text: &str,
    format: Format,
    context: &'a Context<'a>,
) -> Result<S, Diagnostic> {
    let Sample { delimiter, rows: sampled, error, mut rest } = Sample::take(text, format, context);
    if let Some(error) = error {
        return Err(error);
    }
    if sampled.is_empty() {
        return Ok(S::new(context.needs_values(), context));
    }
    let (table, body) = Table::recognise(&sampled, delimiter, context)?;

    let mut rows = S::new(table.selection.value.is_some(), context);
    for record in body {
        table.add(record, &mut rows)?;
    }
    // Two records take turns, since reading a blank row at the end overwrites one.
    let (mut latest, mut next) = (&mut Record::default(), &mut Record::default());
    while rest.read(next)? {
        table.add(next, &mut rows)?;
        (latest, next) = (next, latest);
    }
    if let Some(last) = if latest.width > 0 { Some(&*latest) } else { body.last() } {
        table.warn_if_total(last);
    }
    Ok(rows)
}

/// What the first rows say about all the others.
struct Table<'a> {
    context: &'a Context<'a>,
    delimiter: Delimiter,
    width: usize,
    selection: Selection,
}

impl<'a> Table<'a> {
    /// The table, and those of `sampled` that are data.
    fn recognise<'r, 't>(
        sampled: &'r [Record<'t>],
        delimiter: Delimiter,
        context: &'a Context<'a>,
    ) -> Result<(Self, &'r [Record<'t>]), Diagnostic> {
        if context.options.no_header {
            // The first row may end in empty cells that other rows fill.
            let first = &sampled[0];
            let width = sampled.iter().fold(0, |width, row| row.width.max(width));
            let width = width.min(first.cells.len());
            let selection =
                Columns { width, names: &[] }.select(context).map_err(|e| e.at(first.place))?;
            return Ok((Self { context, delimiter, width, selection }, sampled));
        }

        let at = header::find(sampled, context);
        let (header, body) = (&sampled[at], &sampled[at + 1..]);
        let columns = Columns { width: header.width, names: &header.texts() };
        let selection = columns.select(context).map_err(|error| error.at(header.place))?;
        header::check(header, body, selection, context)?;
        Ok((Self { context, delimiter, width: header.width, selection }, body))
    }

    fn add(&self, record: &Record<'_>, rows: &mut impl Sink<'a>) -> Result<(), Diagnostic> {
        let Selection { key, value } = self.selection;
        let cells = record.cells.as_slice();
        if record.width > self.width {
            return Err(self.too_many_cells(record));
        }
        let value = match value {
            Some(value) if key < cells.len() && value < cells.len() => Some(&*cells[value]),
            None if key < cells.len() => None,
            _ => return Err(self.too_few_cells(record)),
        };
        let key = &*cells[key];
        if key.is_empty() || !record.trimmed_in_quotes.is_empty() {
            self.warn_of_changes(record);
        }
        rows.push(key, value, record.place)
    }

    fn too_many_cells(&self, record: &Record<'_>) -> Diagnostic {
        let delimiter = self.delimiter;
        let also = if delimiter == Delimiter::COMMA { " (a decimal comma too)" } else { "" };
        let flag = self.context.caller.flag("delimiter", "CHAR");
        self.wrong_length("many", record.width).at(record.place).hint(format!(
            "put quotes around a cell that holds `{delimiter}`{also}, \
             or name another delimiter with {flag}",
        ))
    }

    fn too_few_cells(&self, record: &Record<'_>) -> Diagnostic {
        let flag = self.context.caller.flag("comment", "PREFIX");
        self.wrong_length("few", record.cells.len())
            .at(record.place)
            .hint(format!("add what is missing; if the line is no data, skip it with {flag}"))
    }

    fn wrong_length(&self, too: &str, cells: usize) -> Diagnostic {
        let columns = count(self.width, "column");
        Diagnostic::error(format!("this row has too {too} cells: {cells}, in a table of {columns}"))
    }

    fn warn_of_changes(&self, record: &Record<'_>) {
        let Selection { key, value } = self.selection;
        if record.cells[key].is_empty() && record.cells.len() > 1 {
            self.warn_unless_exact("this row's key is empty", record);
        }
        if record.trimmed_in_quotes.iter().any(|&cell| cell == key || Some(cell) == value) {
            self.warn_unless_exact("trimmed spaces from inside quotes", record);
        }
    }

    fn warn_if_total(&self, last: &Record<'_>) {
        let label = last.cells[0].trim_end_matches(':');
        let is_total = ["total", "totals", "grand total"].iter().any(|word| same_name(label, word));
        if is_total && self.width > 1 {
            let message = format!("the last row, {}, is read as data, not as a sum", quote(label));
            self.warn_unless_exact(&message, last);
        }
    }

    fn warn_unless_exact(&self, message: &str, record: &Record<'_>) {
        if !self.context.options.exact {
            self.context.warn(|| {
                let exact = self.context.caller.switch("exact");
                let hint = format!("correct the row, or take cells as they stand with {exact}");
                Diagnostic::warning(message).at(record.place).hint(hint)
            });
        }
    }
}
