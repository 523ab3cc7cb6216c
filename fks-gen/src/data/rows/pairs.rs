//! The two rows by which UnicodeData.txt gives one range: `<Name, First>`, then `<Name, Last>`.

use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::read::lines::trim;
use crate::data::read::row::Row;
use crate::data::syntax::range::{FIRST, LAST};
use std::iter;

/// The first of the two rows, until the second comes.
pub struct FirstRow {
    line: u32,
    text: String,
    cells: Vec<String>,
    /// Which of the cells has the mark.
    marked: usize,
    /// Whether the table has it. The second row follows it, whatever `where` would say of that.
    pub is_kept: bool,
}

impl FirstRow {
    /// `row`, if it is such a row. A second row with no first is an error.
    pub fn of(row: &dyn Row) -> Result<Option<Self>, Diagnostic> {
        for (marked, cell) in row.written().iter().enumerate() {
            if name(cell, LAST).is_some() {
                return Err(unpaired(
                    "this row ends a range, but none starts above it",
                    row.place(),
                ));
            }
            if name(cell, FIRST).is_some() {
                let (line, text) = (row.place().line, row.place().excerpt().to_owned());
                let cells = row.written().iter().map(|cell| trim(cell).to_owned()).collect();
                return Ok(Some(Self { line, text, cells, marked, is_kept: false }));
            }
        }
        Ok(None)
    }

    /// Refuses a next `row` that does not end the range, or that differs in more than its key.
    pub fn check_next(&self, row: &dyn Row) -> Result<(), Diagnostic> {
        let cells = row.written();
        let next_name = cells.get(self.marked).and_then(|cell| name(cell, LAST));
        if next_name != name(&self.cells[self.marked], FIRST) {
            return Err(self.unended());
        }
        if iter::zip(&self.cells, cells).filter(|(first, last)| *first != trim(last)).count() > 2 {
            return Err(Diagnostic::error(
                "these two rows stand for one range, but their cells differ",
            )
            .at(self.place())
            .at(row.place())
            .hint("give both the same cells, apart from the key and the name"));
        }
        Ok(())
    }

    pub fn unended(&self) -> Diagnostic {
        unpaired("this row starts a range, but the next does not end it", self.place())
    }

    fn place(&self) -> Place<'_> {
        Place { line: self.line, text: &self.text }
    }
}

/// The name in a cell that has this mark.
fn name<'a>(cell: &'a str, mark: &str) -> Option<&'a str> {
    // Nearly every cell of every row of ranges comes here, and in a macro this is unoptimised.
    let [.., b'>' | b'"' | b' ' | b'\t'] = cell.as_bytes() else { return None };
    trim(cell).trim_matches('"').strip_prefix('<')?.strip_suffix(mark)
}

fn unpaired(message: &str, place: Place<'_>) -> Diagnostic {
    let hint = format!("a row with `<Name{FIRST}` needs one with `<Name{LAST}` right below it");
    Diagnostic::error(message).at(place).hint(hint)
}
