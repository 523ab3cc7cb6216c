//! Writes a converted table, laid out to fit the place of the old one.

use super::entry::Entry;
use super::key::Key;
use super::literal::Literal;
use crate::generator::construct::Table;
use crate::generator::emit::{Column, Slice, TableCode};
use crate::program::tokens::{Token, split_at_comma};
use std::borrow::Cow;
use std::fmt::{Display, Formatter};

/// Stands on both sides of the number of a piece of the user's text. The emitter escapes it elsewhere.
const HOLE: char = '\0';
/// How far the emitter indents the elements of a column.
const ELEMENT_INDENT: &str = "        ";

/// An entry, with its key and its value as they are to be written.
pub struct Row<'a> {
    pub entry: &'a Entry<'a>,
    pub key: Cow<'a, str>,
    pub value: String,
}

/// What starts a new line at some place in a file: its line ending, and then its indentation.
pub struct Layout(String);

impl Layout {
    pub fn around(token: &Token<'_>, source: &str) -> Self {
        let (before, after) = source.split_at(token.start);
        let line = &before[before.rfind('\n').map_or(0, |end| end + 1)..];
        let indent = &line[..line.len() - line.trim_start_matches([' ', '\t']).len()];
        let is_crlf = match after.split_once('\n') {
            Some((rest_of_line, _)) => rest_of_line.ends_with('\r'),
            None => before[..before.len() - line.len()].ends_with("\r\n"),
        };
        Self(format!("{}\n{indent}", if is_crlf { "\r" } else { "" }))
    }
}

pub fn table(
    literal: &Literal<'_>,
    table: &Table,
    keys: &[Key],
    rows: &[Row<'_>],
    Layout(new_line): Layout,
) -> String {
    let holes = |first: usize| {
        Column(table, move |place: usize, f: &mut Formatter<'_>| {
            write!(f, "{HOLE}{}{HOLE}", first + place)
        })
    };
    let strings = matches!(keys, [Key::Str(_), ..]).then_some(keys.len());
    let values = Slice::of(holes(rows.len()));
    let code = TableCode {
        runtime: &literal.runtime,
        type_name: literal.kind.name(),
        table,
        keys: &Slice { array: holes(0), strings },
        values: (!literal.kind.is_set()).then_some(&values as &dyn Display),
    };

    // The user's text goes in last, since indenting it would change a string that spans lines.
    let skeleton = code.to_string().replace('\n', &new_line);
    let new_line = new_line + ELEMENT_INDENT;
    let keys = rows.iter().map(|row| row.key_element(&new_line));
    let pieces: Vec<_> = keys.chain(rows.iter().map(|row| row.value_element(&new_line))).collect();
    let fill = |part| str::parse(part).map_or(part, |number: usize| &pieces[number]);
    skeleton.split(HOLE).map(fill).collect()
}

impl Row<'_> {
    fn key_element(&self, new_line: &str) -> String {
        let comments = self.entry.comments.iter().flat_map(|&comment| [comment, new_line]);
        comments.chain([&*self.key]).collect()
    }

    fn value_element(&self, new_line: &str) -> String {
        let Self { entry, value, .. } = self;
        let end = if entry.value_ends_with_comment() { new_line } else { "" };
        // If a comma made it two elements, or a `#[cfg]` none, the rest would answer for the wrong
        // keys. In braces, either is a compile error.
        if split_at_comma(entry.value).is_some() || entry.value[0].text == "#" {
            format!("{{ {value}{end} }}")
        } else {
            format!("{value}{end}")
        }
    }
}
