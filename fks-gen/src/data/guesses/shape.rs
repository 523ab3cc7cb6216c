//! What a table's first rows say about all the others: which columns to read, and how many there are.

use super::header;
use super::header_check::Guess;
use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, count, quote};
use crate::data::limits::{self, MAX_CELL_BYTES};
use crate::data::options::delimiter::Delimiter;
use crate::data::read::columns::{Columns, Origin};
use crate::data::read::lines::Lines;
use crate::data::read::names::Names;
use crate::data::read::selection::{Address, Selection};
use crate::data::read::table::record::Record;

pub struct Shape<'a> {
    pub selection: Selection,
    /// The columns that have a name or, with no header, that the first rows fill.
    pub width: usize,
    /// The most cells that a row may have once it fills one past `width`.
    most_cells: usize,
    delimiter: Delimiter<'a>,
}

impl<'a> Shape<'a> {
    /// The shape, and those of `sampled` that are data.
    pub fn recognise<'r, 't>(
        sampled: &'r [Record<'t>],
        lines: &Lines<'_>,
        delimiter: Delimiter<'a>,
        context: &Context<'_>,
    ) -> Result<(Self, &'r [Record<'t>]), Diagnostic> {
        let select = |width, names: &Names<'_>, row: &Record<'_>| {
            let columns = Columns { origin: Origin::Table, width, cells: row.cells.len(), names };
            columns.select(context).map_err(|error| error.at(row.place))
        };
        if context.options.no_header {
            // The first row may end in empty cells that other rows fill.
            let first = &sampled[0];
            let width = sampled.iter().fold(0, |width, row| row.width.max(width));
            let width = width.min(first.cells.len());
            let selection = select(width, &Names::default(), first)?;
            let most_cells = if selection.by_width { width } else { usize::MAX };
            return Ok((Self { selection, width, most_cells, delimiter }, sampled));
        }

        let (above, body) = sampled.split_at(header::find(sampled, context) + 1);
        let is_too_long =
            |row: &&Record<'_>| row.cells.iter().any(|cell| cell.len() > MAX_CELL_BYTES);
        if let Some(row) = above.iter().find(is_too_long) {
            return Err(limits::cell_too_long().at(row.place));
        }
        let header = &above[above.len() - 1];
        let names = header.names();
        let selection = select(header.width, &names, header)?;
        if !header::has_named_columns(header, context) {
            Guess { header, body, lines, delimiter, context }.check(&selection)?;
        }

        let most_cells = if selection.all().any(|column| matches!(column.address, Address::Rest(_)))
        {
            usize::MAX
        } else if selection.by_width {
            header.width
        } else {
            header.cells.len()
        };
        Ok((Self { selection, width: header.width, most_cells, delimiter }, body))
    }

    /// Refuses a row with more cells than there are columns, since they may have shifted.
    pub fn check_width(
        &self,
        record: &Record<'_>,
        context: &Context<'_>,
    ) -> Result<(), Diagnostic> {
        if record.width <= self.width || record.cells.len() <= self.most_cells {
            return Ok(());
        }
        let (caller, delimiter) = (context.caller, self.delimiter);
        let (cells, columns) = (record.width, count(self.width, "column"));
        let held = match delimiter {
            Delimiter::COMMA => "`,` (a decimal comma too)".to_owned(),
            Delimiter::TAB | Delimiter::Blank => format!("a {delimiter}"),
            Delimiter::Text(text) => quote(text),
        };
        let [key, value] = [("key", 1), ("value", 2)].map(|(name, it)| caller.flag(name, it));
        let ragged = if context.options.no_header {
            format!("if rows differ in length, name the columns to read, as with {key} and {value}")
        } else {
            let no_header = caller.switch("no_header");
            format!("if there is no header, use {no_header} and name the columns, as with {key}")
        };
        let error = Diagnostic::error(format!(
            "this row has too many cells: {cells}, in a table of {columns}"
        ))
        .at(record.place)
        .hint(format!(
            "put quotes around a cell that holds {held}, or name another delimiter with {}",
            caller.flag("delimiter", "TEXT"),
        ))
        .hint(format!("{ragged}; the column `{}..` is a list of the last cells", self.width));
        if record.cells.iter().skip(1).any(|cell| cell == "#" || cell.starts_with("# ")) {
            let flag = caller.flag("trailing_comment", "#");
            return Err(error.first_hint(format!("to drop comments, use {flag}")));
        }
        Err(error)
    }
}
