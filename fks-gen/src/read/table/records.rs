//! Splits a table into rows of cells.
//!
//! `csv_core` reads the quoted cells. It accepts anything, so it is fed one cell at a time:
//! that shows a quote that never closes, and lets spaces stand around a quoted cell.

use crate::read::Diagnostic;
use crate::read::diagnostic::Place;
use crate::read::limits::{self, MAX_COLUMNS};
use crate::read::lines::{Lines, trim};
use crate::read::settings::Delimiter;
use csv_core::ReadFieldResult;
use std::borrow::Cow;

/// A row that is not blank.
#[derive(Default)]
pub struct Record<'a> {
    pub place: Place<'a>,
    pub cells: Vec<Cow<'a, str>>,
    /// The number of cells, without the empty ones at the end.
    pub width: usize,
    /// The cells that lost spaces from inside their quotes.
    pub trimmed_in_quotes: Vec<usize>,
}

impl<'a> Record<'a> {
    /// The cells, without the empty ones at the end.
    pub fn texts(&self) -> Vec<&str> {
        self.cells[..self.width].iter().map(Cow::as_ref).collect()
    }

    fn clear(&mut self) {
        self.cells.clear();
        self.trimmed_in_quotes.clear();
        self.width = 0;
    }

    /// Keeps one cell past the limit, so that the excess shows.
    fn push(&mut self, cell: Cow<'a, str>) {
        let position = self.cells.len();
        if position <= MAX_COLUMNS {
            if !cell.is_empty() {
                self.width = position + 1;
            }
            self.cells.push(cell);
        }
    }
}

pub struct Records<'a> {
    lines: Lines<'a>,
    delimiter: Delimiter,
    exact: bool,
    /// Made when first needed, since that is slow in an unoptimised build.
    parser: Option<csv_core::Reader>,
    /// Where the parser writes.
    buffer: [u8; 256],
}

impl<'a> Records<'a> {
    pub fn new(lines: Lines<'a>, delimiter: Delimiter, exact: bool) -> Self {
        Self { lines, delimiter, exact, parser: None, buffer: [0; 256] }
    }

    /// Reads the next row into `record`, whose memory is reused. False at the end.
    pub fn read(&mut self, record: &mut Record<'a>) -> Result<bool, Diagnostic> {
        while let Some(place) = self.lines.next() {
            record.place = place;
            if let Quotes::Present = self.split(record) {
                match self.parse(record) {
                    // A lone `""` is how a table with one column holds the empty key.
                    Ok(()) if place.text == "\"\"" => record.width = 1,
                    Ok(()) => {}
                    // Many programs write tab-separated text with no quoting at all.
                    Err(_) if self.delimiter == Delimiter::TAB => _ = self.split(record),
                    Err(problem) => {
                        let hint = "put the whole cell in quotes, and double each quote within it";
                        return Err(Diagnostic::error(problem).at(place).hint(hint));
                    }
                }
            }
            if record.cells.len() > MAX_COLUMNS {
                return Err(limits::too_many_columns().at(place));
            }
            if record.width > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Cuts the line at each delimiter, which is all that a line without quotes needs.
    fn split(&self, record: &mut Record<'a>) -> Quotes {
        record.clear();
        let (line, delimiter) = (record.place.text, self.delimiter.0);
        let bytes = line.as_bytes();
        let (mut start, mut at, mut quotes) = (0, 0, Quotes::Absent);
        while at <= bytes.len() {
            if at == bytes.len() || bytes[at] == delimiter {
                record.push(Cow::Borrowed(self.tidy(&line[start..at])));
                start = at + 1;
            } else if bytes[at] == b'"' {
                quotes = Quotes::Present;
            }
            at += 1;
        }
        quotes
    }

    fn tidy(&self, cell: &'a str) -> &'a str {
        if self.exact { cell } else { trim(cell) }
    }

    /// Reads a row whose quoted cells may hold delimiters and line breaks.
    fn parse(&mut self, record: &mut Record<'a>) -> Result<(), &'static str> {
        record.clear();
        let text = self.lines.rest();
        let mut at = 0;
        loop {
            at += self.parse_cell(&text[at..], record)?;
            if record.cells.len() > MAX_COLUMNS {
                return Ok(());
            }
            if at == text.len() || text.as_bytes()[at] != self.delimiter.0 {
                break;
            }
            at += 1;
        }
        self.lines.extend(at);
        record.place.text = &text[..at];
        Ok(())
    }

    /// Adds the cell that `text` starts with, and returns how many bytes it takes there.
    fn parse_cell(
        &mut self,
        text: &'a str,
        record: &mut Record<'a>,
    ) -> Result<usize, &'static str> {
        let (bytes, delimiter) = (text.as_bytes(), self.delimiter.0);
        let mut at = 0;
        while at < bytes.len() && matches!(bytes[at], b' ' | b'\t') && bytes[at] != delimiter {
            at += 1;
        }
        if at == bytes.len() || bytes[at] != b'"' {
            while at < bytes.len() && !matches!(bytes[at], b'\n' | b'\r') && bytes[at] != delimiter
            {
                at += 1;
            }
            record.push(Cow::Borrowed(self.tidy(&text[..at])));
            return Ok(at);
        }

        let end = at + self.quoted_len(&bytes[at..]);
        let content = unquote(trim(&text[at..end]))?;
        // Spaces alone, in quotes, can only be meant.
        let trimmed = trim(&content);
        if self.exact || trimmed.len() == content.len() || trimmed.is_empty() {
            record.push(content);
        } else {
            record.trimmed_in_quotes.push(record.cells.len());
            record.push(Cow::Owned(trimmed.to_owned()));
        }
        Ok(end)
    }

    /// The length of a cell that starts with a quote, up to its delimiter or line end.
    fn quoted_len(&mut self, bytes: &[u8]) -> usize {
        let delimiter = self.delimiter.0;
        let parser = self
            .parser
            .get_or_insert_with(|| csv_core::ReaderBuilder::new().delimiter(delimiter).build());
        parser.reset();
        let mut len = 0;
        while len < bytes.len() {
            let (result, read, _) = parser.read_field(&bytes[len..], &mut self.buffer);
            len += read;
            if let ReadFieldResult::Field { .. } = result {
                return len - 1;
            }
        }
        len
    }
}

#[derive(Clone, Copy)]
enum Quotes {
    Absent,
    Present,
}

/// What stands between a cell's quotes, with doubled quotes made single.
fn unquote(cell: &str) -> Result<Cow<'_, str>, &'static str> {
    let all_doubled = |text: &str| text.split("\"\"").all(|part| !part.contains('"'));
    match cell[1..].strip_suffix('"') {
        Some(content) if !content.contains('"') => Ok(Cow::Borrowed(content)),
        Some(content) if all_doubled(content) => Ok(Cow::Owned(content.replace("\"\"", "\""))),
        _ if all_doubled(&cell[1..]) => Err("a quote opens on this line and is never closed"),
        _ => Err("a quoted cell goes on after its closing quote, or lacks that quote"),
    }
}
