//! Splits a table into rows of cells.

use super::quoted;
use super::record::{Quotes, Record};
use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::limits::{self, MAX_COLUMNS};
use crate::data::options::delimiter::Delimiter;
use crate::data::options::settings::Quoting;
use crate::data::read::lines::{Lines, trim};
use crate::data::read::scan::next_of;
use std::borrow::Cow;

pub struct Records<'a> {
    lines: Lines<'a>,
    delimiter: Delimiter<'a>,
    comment: Option<&'a str>,
    context: &'a Context<'a>,
}

impl<'a> Records<'a> {
    pub fn new(lines: Lines<'a>, delimiter: Delimiter<'a>, context: &'a Context<'a>) -> Self {
        let comment = context.options.trailing_comment.as_ref().map(|prefix| &*prefix.0);
        Self { lines, delimiter, comment, context }
    }

    /// Reads the next row into `record`, whose memory is reused. False at the end.
    pub fn read(&mut self, record: &mut Record<'a>) -> Result<bool, Diagnostic> {
        while let Some(place) = self.lines.next() {
            record.place = place;
            let line = self.comment.and_then(|prefix| place.text.split_once(prefix));
            let line = line.map_or(place.text, |(before, _)| before);
            if self.context.options.quoting == Some(Quoting::Off)
                || next_of(line.as_bytes(), 0, b'"', b'"') == line.len()
            {
                self.split(line, record);
            } else {
                self.read_quoted(line, record)?;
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

    /// Cuts the line at each delimiter, which is all that it needs without quotes.
    fn split(&self, line: &'a str, record: &mut Record<'a>) {
        record.clear();
        record.text = line;
        let Delimiter::Text(delimiter) = self.delimiter else {
            let words = line.split([' ', '\t']).filter(|word| !word.is_empty());
            return words.for_each(|word| record.push(Cow::Borrowed(word), word));
        };
        let (bytes, delimiter) = (line.as_bytes(), delimiter.as_bytes());
        let (mut start, mut at) = (0, 0);
        while at <= bytes.len() {
            at = next_of(bytes, at, delimiter[0], delimiter[0]);
            if at == bytes.len() || delimiter.len() == 1 || bytes[at..].starts_with(delimiter) {
                let written = &line[start..at];
                record.push(Cow::Borrowed(self.tidy(written)), written);
                start = at + delimiter.len();
                at = start;
            } else {
                at += 1;
            }
        }
    }

    fn tidy(&self, cell: &'a str) -> &'a str {
        if self.context.options.exact { cell } else { trim(cell) }
    }

    fn read_quoted(&mut self, line: &'a str, record: &mut Record<'a>) -> Result<(), Diagnostic> {
        // Many programs write text between tabs or blanks with no quoting at all.
        let may_be_unquoted = self.context.options.quoting.is_none()
            && matches!(self.delimiter, Delimiter::TAB | Delimiter::Blank);
        match self.parse(record) {
            // A lone `""` is how a table with one column holds the empty key.
            Ok(()) if record.width == 0 && line == "\"\"" => record.width = 1,
            Ok(()) => {}
            Err(_) if may_be_unquoted => {
                self.split(line, record);
                record.quotes = Quotes::Kept;
            }
            Err(error) => {
                let off = self.context.caller.flag("quoting", Quoting::Off);
                return Err(error.at(record.place).hint(format!("if quotes are text, use {off}")));
            }
        }
        Ok(())
    }

    /// Reads a row whose quoted cells may hold delimiters and, unless those are blanks, line breaks.
    fn parse(&mut self, record: &mut Record<'a>) -> Result<(), Diagnostic> {
        record.clear();
        let text =
            if self.delimiter == Delimiter::Blank { record.place.text } else { self.lines.rest() };
        let mut at = 0;
        loop {
            at += self.parse_cell(&text[at..], record)?;
            if record.cells.len() > MAX_COLUMNS {
                return Ok(());
            }
            if self.ends_row(&text.as_bytes()[at..]) {
                break;
            }
            at += if let Delimiter::Text(delimiter) = self.delimiter { delimiter.len() } else { 1 };
        }
        record.text = &text[..at];
        let end = at + text[at..].find(['\n', '\r']).unwrap_or(text.len() - at);
        self.lines.extend(end);
        record.place.text = &text[..end];
        Ok(())
    }

    /// Adds the cell that `text` starts with, and returns how many bytes it takes there.
    fn parse_cell(&self, text: &'a str, record: &mut Record<'a>) -> Result<usize, Diagnostic> {
        let bytes = text.as_bytes();
        let start = self.skip_padding(bytes, 0);
        if self.ends_cell(&bytes[start..]) || bytes[start] != b'"' {
            let mut end = start;
            while !self.ends_cell(&bytes[end..]) {
                end += 1;
            }
            if end > 0 || self.delimiter != Delimiter::Blank {
                record.push(Cow::Borrowed(self.tidy(&text[..end])), &text[..end]);
            }
            return Ok(end);
        }

        let (content, len) = quoted::read(&text[start..])?;
        let end = self.skip_padding(bytes, start + len);
        if !self.ends_cell(&bytes[end..]) {
            return Err(quoted::goes_on());
        }
        record.quotes = Quotes::Removed;
        // Spaces alone, in quotes, can only be meant.
        let trimmed = trim(&content);
        if self.context.options.exact || trimmed.len() == content.len() || trimmed.is_empty() {
            record.push(content, &text[..end]);
        } else {
            record.trimmed_in_quotes.push(record.cells.len());
            record.push(Cow::Owned(trimmed.to_owned()), &text[..end]);
        }
        Ok(end)
    }

    fn skip_padding(&self, bytes: &[u8], mut at: usize) -> usize {
        while !self.ends_cell(&bytes[at..]) && matches!(bytes[at], b' ' | b'\t') {
            at += 1;
        }
        at
    }

    fn ends_cell(&self, rest: &[u8]) -> bool {
        self.ends_row(rest)
            || match self.delimiter {
                Delimiter::Text(delimiter) => rest.starts_with(delimiter.as_bytes()),
                Delimiter::Blank => matches!(rest[0], b' ' | b'\t'),
            }
    }

    fn ends_row(&self, rest: &[u8]) -> bool {
        matches!(rest, [] | [b'\n' | b'\r', ..])
            || matches!(self.comment, Some(prefix) if rest.starts_with(prefix.as_bytes()))
    }
}
