//! Compares a file with what it should hold, without reading all of it into memory.

use std::fmt::{self, Display, Write};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Bytes, Read};
use std::path::Path;

/// Whether the file has exactly these pieces, end to end.
pub fn holds(path: &Path, pieces: &[&[u8]]) -> io::Result<bool> {
    let mut file = BufReader::new(File::open(path)?);
    for mut piece in pieces.iter().copied() {
        while !piece.is_empty() {
            let read = file.fill_buf()?;
            let len = read.len().min(piece.len());
            if len == 0 || read[..len] != piece[..len] {
                return Ok(false);
            }
            file.consume(len);
            piece = &piece[len..];
        }
    }
    Ok(file.fill_buf()?.is_empty())
}

/// The first line on which the file differs from `text`, if any.
///
/// A checkout may have turned each LF into CRLF. rustc reads both alike, so that is no difference.
pub fn first_difference(path: &Path, text: &dyn Display) -> io::Result<Option<u64>> {
    let file = BufReader::new(File::open(path)?).bytes();
    let mut comparison = Comparison { file, line: 1, error: None };
    let same = write!(comparison, "{text}").is_ok() && comparison.next_byte().is_none();
    comparison.error.map_or(Ok((!same).then_some(comparison.line)), Err)
}

struct Comparison {
    file: Bytes<BufReader<File>>,
    line: u64,
    error: Option<io::Error>,
}

impl Comparison {
    fn next_byte(&mut self) -> Option<u8> {
        self.file.next()?.map_err(|error| self.error = Some(error)).ok()
    }
}

/// Fails at the first difference, which ends the formatting.
impl Write for Comparison {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for &expected in text.as_bytes() {
            let mut found = self.next_byte();
            if expected == b'\n' && found == Some(b'\r') {
                found = self.next_byte();
            }
            if found != Some(expected) {
                return Err(fmt::Error);
            }
            self.line += u64::from(expected == b'\n');
        }
        Ok(())
    }
}
