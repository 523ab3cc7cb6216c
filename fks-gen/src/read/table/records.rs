//! Splits a table into rows of cells.

use super::quoted::QuotedCells;
use crate::read::diagnostic::{Diagnostic, Place};
use crate::read::limits::{self, MAX_COLUMNS};
use crate::read::lines::{Lines, trim};
use crate::read::settings::Delimiter;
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
    quoted: QuotedCells,
}

impl<'a> Records<'a> {
    pub fn new(lines: Lines<'a>, delimiter: Delimiter, exact: bool) -> Self {
        Self { lines, delimiter, exact, quoted: QuotedCells::new(delimiter) }
    }

    /// Reads the next row into `record`, whose memory is reused. False at the end.
    pub fn read(&mut self, record: &mut Record<'a>) -> Result<bool, Diagnostic> {
        while let Some(place) = self.lines.next() {
            record.place = place;
            if !self.split(record, true) {
                match self.parse(record) {
                    // A lone `""` is how a table with one column holds the empty key.
                    Ok(()) if record.width == 0 && place.text == "\"\"" => record.width = 1,
                    Ok(()) => {}
                    // Many programs write tab-separated text with no quoting at all.
                    Err(_) if self.delimiter == Delimiter::TAB => _ = self.split(record, false),
                    Err(error) => return Err(error.at(place)),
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

    /// Cuts the line at each delimiter, which is all that it needs without quotes. False if stopped.
    fn split(&self, record: &mut Record<'a>, stop_at_quote: bool) -> bool {
        record.clear();
        let (line, delimiter) = (record.place.text, self.delimiter.0);
        let bytes = line.as_bytes();
        let (mut start, mut at) = (0, 0);
        while at <= bytes.len() {
            if at == bytes.len() || bytes[at] == delimiter {
                record.push(Cow::Borrowed(self.tidy(&line[start..at])));
                start = at + 1;
            } else if bytes[at] == b'"' && stop_at_quote {
                return false;
            }
            at += 1;
        }
        true
    }

    fn tidy(&self, cell: &'a str) -> &'a str {
        if self.exact { cell } else { trim(cell) }
    }

    /// Reads a row whose quoted cells may hold delimiters and line breaks.
    fn parse(&mut self, record: &mut Record<'a>) -> Result<(), Diagnostic> {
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
    fn parse_cell(&mut self, text: &'a str, record: &mut Record<'a>) -> Result<usize, Diagnostic> {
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

        let (content, len) = self.quoted.read(&text[at..])?;
        // Spaces alone, in quotes, can only be meant.
        let trimmed = trim(&content);
        if self.exact || trimmed.len() == content.len() || trimmed.is_empty() {
            record.push(content);
        } else {
            record.trimmed_in_quotes.push(record.cells.len());
            record.push(Cow::Owned(trimmed.to_owned()));
        }
        Ok(at + len)
    }
}
