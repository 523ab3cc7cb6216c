//! Word lists: a key on each line.

use super::caller::Caller;
use super::context::Context;
use super::diagnostic::{Diagnostic, Place};
use super::lines::{Lines, trim};
use super::lookalike::{self, Fit};
use super::selection::{Heading, Selection};
use super::sink::{Cell, Row, Sink};
use crate::data::options::settings::Format;

pub fn read<'a, S: Sink<'a>>(text: &str, context: &'a Context<'a>) -> Result<S, Diagnostic> {
    let options = context.options;
    let lines = Lines::new(text, options);
    if context.needs_values() || options.columns().next().is_some() {
        return Err(no_columns(lines, context));
    }

    let mut sink = S::new(&Selection::without_columns(context), context);
    for place in lines {
        let key = match &options.trailing_comment {
            Some(prefix) => before_comment(place.text, &prefix.0),
            None => place.text,
        };
        let key = if options.exact { key } else { trim(key) };
        if !key.is_empty() {
            sink.push(&Line { place, key })?;
        }
    }
    Ok(sink)
}

fn no_columns(lines: Lines<'_>, context: &Context<'_>) -> Diagnostic {
    let caller = context.caller;
    let mut hint = match lookalike::options_that_fit(lines, Fit::Likely, caller) {
        Some(options) => format!("for rows like these, use {options}"),
        None => format!(
            "for a table, use {}, or {} if spaces separate the cells",
            caller.flag("format", Format::Csv),
            caller.flag("delimiter", "blank"),
        ),
    };
    if caller == Caller::IncludeMap {
        hint.push_str("; for a list, `include_set!`");
    }
    Diagnostic::error("the input is read as a list of keys, which has no columns and no values")
        .hint(hint)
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

struct Line<'a> {
    place: Place<'a>,
    key: &'a str,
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
