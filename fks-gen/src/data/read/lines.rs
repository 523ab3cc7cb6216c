//! Lines that end in LF, CRLF or CR, in any mixture.

use super::scan::next_of;
use crate::data::diagnostic::Place;
use crate::data::options::ReadOptions;

/// Walks over the lines that are neither empty nor comments.
#[derive(Clone)]
pub struct Lines<'a> {
    text: &'a str,
    /// A line that starts with one of these is a comment.
    prefixes: [Option<&'a str>; 2],
    /// Where the latest line starts, and where it ends.
    start: usize,
    end: usize,
    /// The number of the line that `end` is on.
    line: u32,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str, options: &'a ReadOptions) -> Self {
        let prefixes = [&options.comment, &options.trailing_comment]
            .map(|prefix| prefix.as_ref().map(|prefix| trim_start(&prefix.0)));
        Self { text, prefixes, start: 0, end: 0, line: 1 }
    }

    /// What `line` says, if it is a comment.
    fn comment(&self, line: &'a str) -> Option<&'a str> {
        self.prefixes.iter().flatten().find_map(|prefix| trim_start(line).strip_prefix(prefix))
    }

    /// What the comments above `place` say, from the nearest up.
    pub fn comments_above(&self, place: Place<'_>) -> impl Iterator<Item = &'a str> {
        let above = &self.text[..place.text.as_ptr().addr() - self.text.as_ptr().addr()];
        above.rsplit(['\n', '\r']).filter_map(|line| self.comment(line))
    }

    /// The comments that have a tab before their prefix.
    pub fn comments_after_tabs(&self) -> impl Iterator<Item = Place<'a>> {
        let has_comments = self.prefixes.iter().any(Option::is_some);
        let all = Self { prefixes: [None, None], ..self.clone() };
        let lines = has_comments.then_some(all).into_iter().flatten();
        lines.filter(|line| line.text.starts_with('\t') && self.comment(line.text).is_some())
    }

    /// All lines that are no comments, from the first on, and the empty ones too.
    pub fn with_empty(self) -> impl Iterator<Item = Place<'a>> {
        let lines = self.text.split_inclusive('\n').flat_map(|line| {
            let line = line.strip_suffix('\n').unwrap_or(line);
            line.strip_suffix('\r').unwrap_or(line).split('\r')
        });
        let places = (1..).zip(lines).map(|(line, text)| Place { line, text });
        places.filter(move |place| self.comment(place.text).is_none())
    }

    /// The text from the start of the latest line to the end of the input.
    pub fn rest(&self) -> &'a str {
        &self.text[self.start..]
    }

    /// Makes the latest line `len` bytes long, so that it takes in line breaks.
    pub fn extend(&mut self, len: usize) {
        let added = &self.text[self.end..self.start + len];
        self.line += Locator::new(added).line_at(added.len()) - 1;
        self.end = self.start + len;
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Place<'a>;

    fn next(&mut self) -> Option<Place<'a>> {
        let bytes = self.text.as_bytes();
        let mut at = self.end;
        loop {
            while at < bytes.len() && matches!(bytes[at], b'\n' | b'\r') {
                self.line += ends_line(bytes, at) as u32;
                at += 1;
            }
            self.start = at;
            at = next_of(bytes, at, b'\n', b'\r');
            self.end = at;
            if self.start == at {
                return None;
            }
            let text = &self.text[self.start..at];
            if matches!(self.prefixes, [None, None]) || self.comment(text).is_none() {
                return Some(Place { line: self.line, text });
            }
        }
    }
}

/// Of a CRLF, only the LF counts.
fn ends_line(bytes: &[u8], at: usize) -> bool {
    bytes[at] == b'\n' || bytes[at] == b'\r' && (at + 1 == bytes.len() || bytes[at + 1] != b'\n')
}

/// Finds the lines of offsets that come in ascending order.
pub struct Locator<'a> {
    text: &'a str,
    at: usize,
    line: u32,
}

impl<'a> Locator<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0, line: 1 }
    }

    pub fn line_at(&mut self, offset: usize) -> u32 {
        let bytes = self.text.as_bytes();
        while self.at < offset {
            if bytes[self.at] <= b'\r' && ends_line(bytes, self.at) {
                self.line += 1;
            }
            self.at += 1;
        }
        self.line
    }

    /// The place that runs from `first` to `last`, which are slices of the text.
    pub fn span(&mut self, first: &str, last: &str) -> Place<'a> {
        let origin = self.text.as_ptr().addr();
        let start = first.as_ptr().addr() - origin;
        let end = last.as_ptr().addr() - origin + last.len();
        Place { line: self.line_at(start), text: &self.text[start..end] }
    }
}

/// The end of the last line of `text`: `count` characters of it at most.
pub fn last_characters(text: &str, count: usize) -> &str {
    let on_line = text.char_indices().rev().take_while(|(_, c)| !matches!(c, '\n' | '\r'));
    on_line.take(count).last().map_or("", |(start, _)| &text[start..])
}

/// What people put around a cell to line it up. Other white space may be meant, and is kept.
const PADDING: [char; 2] = [' ', '\t'];

pub fn trim_start(text: &str) -> &str {
    text.trim_start_matches(PADDING)
}

pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=u8::MAX, .., b'!'..=u8::MAX] => text,
        _ => text.trim_matches(PADDING),
    }
}

/// Empties the first `count` lines, so that the others keep their numbers.
pub fn skip(text: &mut String, count: u32) {
    let (mut end, mut lines) = (0, 0);
    while end < text.len() && lines < count {
        lines += ends_line(text.as_bytes(), end) as u32;
        end += 1;
    }
    text.replace_range(..end, &"\n".repeat(lines as usize));
}
