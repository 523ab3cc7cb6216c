//! One `(KEY, VALUE)` of a table, with the comments in and around it.

use super::problem::{Cause, Excerpt};
use crate::program::tokens::{Tokens, bytes, inside, items, split_at_comma, without_last_comma};
use std::ops::Range;

pub struct Entry<'a> {
    pub key: Tokens<'a>,
    pub key_text: &'a str,
    pub value: Tokens<'a>,
    /// Where the value stands, with the comments beside it.
    pub value_bytes: Range<usize>,
    /// All other comments that belong to the entry.
    pub comments: Vec<&'a str>,
}

impl<'a> Entry<'a> {
    /// The entries of `array`, which has its square brackets.
    pub fn all_in(array: Tokens<'a>, source: &'a str) -> Result<Vec<Self>, Cause> {
        // The blanks and comments that follow the token at a place in `array`.
        let gap = |at: usize| &source[array[at].end()..array[at + 1].start];
        let mut entries: Vec<Self> = Vec::new();
        let mut before = 0;
        for pair in items(&array[1..array.len() - 1]) {
            let line = pair.first().unwrap_or(&array[before]).line;
            let mut entry = Self::new(pair, source).ok_or(Cause::NotAPair(line))?;

            // A line comment after the comma is about the entry on that line.
            let mut leading = gap(before).trim_start_matches([' ', '\t']);
            if let Some(previous) = entries.last_mut().filter(|_| leading.starts_with("//")) {
                let comment;
                (comment, leading) = leading.split_once('\n').unwrap_or((leading, ""));
                previous.keep(comment);
            }
            entry.keep(leading);
            let (open, close) = (before + 1, before + pair.len());
            entry.keep(gap(open));
            entry.keep(gap(open + entry.key.len()));
            entry.keep(&source[entry.value_bytes.end..array[close].start]);
            entry.keep(gap(close));

            entries.push(entry);
            before = close + 1;
        }
        if let Some(last) = entries.last_mut().filter(|_| array[before].text == ",") {
            last.keep(gap(before));
        }
        Ok(entries)
    }

    fn new(pair: Tokens<'a>, source: &'a str) -> Option<Self> {
        let (key, rest) = split_at_comma(inside(pair, "(")?)?;
        let value = without_last_comma(rest);
        if key.is_empty() || value.is_empty() {
            return None;
        }
        let (comma, after) = (&pair[1 + key.len()], &pair[2 + key.len() + value.len()]);
        let padded = &source[comma.end()..after.start];
        let start = after.start - padded.trim_start().len();
        let value_bytes = start..start + padded.trim().len();
        Some(Self { key, key_text: &source[bytes(key)], value, value_bytes, comments: Vec::new() })
    }

    /// Keeps the comments in a gap between tokens.
    fn keep(&mut self, gap: &'a str) {
        let comments = gap.trim_start().trim_start_matches(',').trim();
        self.comments.extend(Some(comments).filter(|comments| !comments.is_empty()));
    }

    /// Whether a comment follows the value. It may be one that runs to the end of its line.
    pub fn value_ends_with_comment(&self) -> bool {
        bytes(self.value).end < self.value_bytes.end
    }

    pub fn excerpt(&self) -> Excerpt {
        Excerpt { line: self.key[0].line, text: self.key_text.to_owned() }
    }
}
