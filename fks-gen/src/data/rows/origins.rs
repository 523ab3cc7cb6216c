//! Where each key stood in the file, for the messages that come after the file's text is gone.

use crate::data::dataset::{Texts, retain_marked};
use crate::data::diagnostic::Place;

/// The keys whose lines are kept. A later one is shown by itself.
const EXCERPTS: usize = 100_000;

#[derive(Debug, Default)]
pub struct Origins {
    lines: Vec<u32>,
    excerpts: Texts,
    /// " in column 2", or nothing.
    pub column: String,
    /// The remedy for rows whose key is empty.
    pub hint_for_empty: Option<String>,
}

impl Origins {
    pub fn push(&mut self, place: Place<'_>) {
        if self.lines.len() < EXCERPTS {
            self.excerpts.push(place.excerpt());
        }
        self.lines.push(place.line);
    }

    /// The place of the key with this position and this text.
    pub fn place<'a>(&'a self, key: usize, text: &'a str) -> Place<'a> {
        let text = match text {
            _ if key < self.excerpts.len() => self.excerpts.get(key),
            "" => "…",
            _ => text,
        };
        Place { line: self.lines[key], text }
    }

    pub fn retain(&mut self, keep: &[bool]) {
        retain_marked(&mut self.lines, keep);
        self.excerpts.retain(keep);
    }

    pub fn shrink_to_fit(&mut self) {
        self.lines.shrink_to_fit();
    }
}
