//! Cells in quotes.
//!
//! `csv_core` accepts any input, so it is given one cell at a time. That shows a quote that never
//! closes, and lets spaces stand around the cell.

use crate::read::diagnostic::Diagnostic;
use crate::read::limits::{self, MAX_CELL_BYTES};
use crate::read::settings::Delimiter;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use std::borrow::Cow;

pub struct QuotedCells {
    delimiter: Delimiter,
    /// Made when first needed, since that is slow in an unoptimised build.
    parser: Option<Reader>,
    buffer: Vec<u8>,
}

impl QuotedCells {
    pub fn new(delimiter: Delimiter) -> Self {
        Self { delimiter, parser: None, buffer: Vec::new() }
    }

    /// The content of the quoted cell that `text` starts with, and the bytes that it takes there.
    pub fn read<'a>(&mut self, text: &'a str) -> Result<(Cow<'a, str>, usize), Diagnostic> {
        let bytes = text.as_bytes();
        let (len, written) = self.parse(bytes)?;
        let output = self.buffer.as_slice();

        // The parser copies whatever follows the closing quote. Only padding may.
        let mut end = len;
        while matches!(bytes[end - 1], b' ' | b'\t') {
            end -= 1;
        }
        let content_len = written - (len - end);
        let (mut at, mut quotes) = (0, 0);
        while at < content_len {
            quotes += (output[at] == b'"') as usize;
            at += 1;
        }

        // A sound cell is its content, a second quote for each within, and the two around it.
        let problem = match end - content_len {
            2 if quotes == 0 && bytes[end - 1] == b'"' => {
                return Ok((Cow::Borrowed(&text[1..end - 1]), len));
            }
            dropped if dropped == quotes + 2 && bytes[end - 1] == b'"' => {
                let content = String::from_utf8_lossy(&output[..content_len]);
                return Ok((Cow::Owned(content.into_owned()), len));
            }
            dropped if dropped == quotes + 1 && len == bytes.len() => {
                "a quote opens on this line and is never closed"
            }
            _ => "a quoted cell goes on after its closing quote, or lacks that quote",
        };
        Err(Diagnostic::error(problem)
            .hint("put the whole cell in quotes, and double each quote within it"))
    }

    /// Fills the buffer. Returns the bytes read, without the delimiter or line end, and written.
    fn parse(&mut self, bytes: &[u8]) -> Result<(usize, usize), Diagnostic> {
        let delimiter = self.delimiter.0;
        let parser =
            self.parser.get_or_insert_with(|| ReaderBuilder::new().delimiter(delimiter).build());
        parser.reset();
        let (mut read, mut written) = (0, 0);
        while read < bytes.len() {
            let step = parser.read_field(&bytes[read..], &mut self.buffer[written..]);
            (read, written) = (read + step.1, written + step.2);
            match step.0 {
                ReadFieldResult::Field { .. } => return Ok((read - 1, written)),
                ReadFieldResult::OutputFull if written > MAX_CELL_BYTES => {
                    return Err(limits::cell_too_long().hint("look for a quote that never closes"));
                }
                ReadFieldResult::OutputFull => self.buffer.resize(2 * written + 64, 0),
                ReadFieldResult::InputEmpty | ReadFieldResult::End => break,
            }
        }
        Ok((read, written))
    }
}
