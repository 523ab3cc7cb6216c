//! Word lists: a key on each line.

use super::lines::{Lines, trim};
use super::row::{Cell, Row};
use super::selection::Heading;
use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::options::ReadOptions;

/// The lines that have a key.
pub fn keys<'a>(lines: Lines<'a>, options: &'a ReadOptions) -> impl Iterator<Item = Line<'a>> {
    lines.map(|place| Line::new(place, options)).filter(|line| !line.key.is_empty())
}

/// A quote hides a comment if it starts a word and closes on its line. It stays in the key.
fn before_comment<'a>(line: &'a str, prefix: &str) -> &'a str {
    let bytes = line.as_bytes();
    let mut at = 0;
    while at < bytes.len() && !bytes[at..].starts_with(prefix.as_bytes()) {
        if bytes[at] == b'"' && (at == 0 || !bytes[at - 1].is_ascii_alphanumeric()) {
            at += line[at + 1..].find('"').map_or(0, |len| len + 1);
        }
        at += 1;
    }
    &line[..at]
}

pub struct Line<'a> {
    place: Place<'a>,
    pub key: &'a str,
}

impl<'a> Line<'a> {
    pub fn new(place: Place<'a>, options: &ReadOptions) -> Self {
        let key = match &options.trailing_comment {
            Some(prefix) => before_comment(place.text, &prefix.0),
            None => place.text,
        };
        Self { place, key: if options.exact { key } else { trim(key) } }
    }
}

impl Row for Line<'_> {
    fn place(&self) -> Place<'_> {
        self.place
    }

    fn cell(&self, _: &Heading) -> Result<Cell<'_>, Diagnostic> {
        Ok(Cell::text(self.key))
    }

    fn lacks(&self, column: &Heading, _: &Context<'_>) -> Diagnostic {
        Diagnostic::error(format!("a line of a list has no {column}")).at(self.place)
    }
}
