//! Writes a converted table, laid out to fit the place of the old one.

use super::entry::Entry;
use super::literal::Literal;
use crate::generator::construct::Table;
use crate::generator::emit::{Home, Slice, TableCode, element::Enclosure};
use crate::generator::key::Key;
use crate::program::tokens::{Token, split_at_comma};
use std::fmt::Display;

/// Stands for a column of the user's text. The emitter escapes it elsewhere.
const HOLE: char = '\0';
/// How far the emitter indents a field.
const INDENT: &str = "    ";
/// The bytes after which a line of several elements ends.
const LINE: usize = 100;

/// An entry, with its key and its value as they are to be written.
pub struct Row<'a> {
    pub entry: &'a Entry<'a>,
    pub key: String,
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
    let strings = matches!(keys, [Key::Str(_), ..]).then_some((&*literal.runtime, keys.len()));
    let values = Slice::of(HOLE);
    let code = TableCode {
        runtime: &literal.runtime,
        type_name: literal.kind.name(),
        table,
        home: Home::Static,
        keys: &Slice { array: HOLE, strings },
        values: (!literal.kind.is_set()).then_some(&values as &dyn Display),
    };

    // The user's text goes in last, since indenting it would change a string that spans lines.
    let skeleton = code.to_string().replace('\n', &new_line);
    let is_dense =
        rows.windows(2).any(|pair| pair[0].entry.key[0].line == pair[1].entry.key[0].line);
    let (outer, inner) = (new_line.clone() + INDENT, new_line + INDENT + INDENT);
    let column = |element: fn(&Row<'_>, &str) -> String| {
        let elements = table.order.iter().map(|&place| element(&rows[place as usize], &inner));
        format!("[{}{outer}]", lines(elements, &inner, if is_dense { LINE } else { 0 }))
    };
    let (start, values, end) = match skeleton.rsplit_once(HOLE).filter(|_| !literal.kind.is_set()) {
        Some((start, end)) => (start, column(value_element), end),
        None => (&*skeleton, String::new(), ""),
    };
    start.replace(HOLE, &column(key_element)) + &values + end
}

/// Fills each line to `width`, so that a table that had several entries on a line gets no longer.
fn lines(elements: impl Iterator<Item = String>, new_line: &str, width: usize) -> String {
    let (mut text, mut room) = (String::new(), 0_usize);
    for element in elements {
        let needed = element.len() + ", ".len();
        if needed > room || element.contains('\n') {
            (text, room) = (text + new_line, width);
        } else {
            text.push(' ');
        }
        text = text + &element + ",";
        room = room.saturating_sub(needed);
    }
    text
}

fn key_element(Row { entry, key, .. }: &Row<'_>, new_line: &str) -> String {
    let comments = entry.comments.iter().flat_map(|&comment| [comment, new_line]);
    comments.chain([&**key]).collect()
}

fn value_element(Row { entry, value, .. }: &Row<'_>, new_line: &str) -> String {
    let end = if entry.value_ends_with_comment() { new_line } else { "" };
    let Enclosure(open, close) = match entry.value[0].text {
        "#" => Enclosure::BRACES,
        _ if split_at_comma(entry.value).is_some() => Enclosure::around(value),
        _ => Enclosure::NONE,
    };
    format!("{open}{value}{end}{close}")
}
