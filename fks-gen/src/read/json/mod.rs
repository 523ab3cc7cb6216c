//! JSON and JSON Lines.

mod elements;
mod walk;

use super::caller::Caller;
use super::context::Context;
use super::diagnostic::{Diagnostic, Escaped, Place};
use super::lines::{Lines, Locator, last_characters, trim};
use super::settings::Format;
use super::sink::Sink;
use elements::{Elements, cell};
use serde_json::value::RawValue;
use std::borrow::Cow;
use walk::Failure;

/// The characters shown ahead of a syntax error, and those kept of serde's message.
const LEAD: usize = 60;
const MESSAGE_WIDTH: usize = 100;

/// One object, or one array of keys or of records.
pub fn read_document<'a, S: Sink<'a>>(
    text: &str,
    context: &'a Context<'a>,
) -> Result<S, Diagnostic> {
    let text = &*without_comments(text, context);
    if text.trim_start().is_empty() {
        return Err(Diagnostic::error("the file is empty").hint("an empty table is `{}` or `[]`"));
    }
    let read = if text.trim_start().starts_with('{') { read_object } else { read_array };
    read(text, context).map_err(|failure| match failure {
        Failure::Syntax(error) => syntax_error(&error, Place { line: 1, text }, context),
        Failure::Member(diagnostic) => diagnostic,
    })
}

/// A key or a record on each line.
pub fn read_lines<'a, S: Sink<'a>>(text: &str, context: &'a Context<'a>) -> Result<S, Diagnostic> {
    let mut elements = Elements::new(context);
    for line in Lines::new(text, context.options) {
        let text = trim(line.text);
        if text.starts_with('[') {
            let flag = context.caller.flag("format", Format::Json);
            return Err(Diagnostic::error("expected a key or a record, and found an array")
                .at(line)
                .hint(format!("if the file is one JSON array, use {flag}")));
        }
        if !text.is_empty() {
            let element = serde_json::from_str::<&RawValue>(text)
                .map_err(|error| syntax_error(&error, Place { text, ..line }, context))?;
            elements.add(Place { text: element.get(), ..line })?;
        }
    }
    Ok(elements.finish())
}

fn read_array<'a, S: Sink<'a>>(text: &str, context: &'a Context<'a>) -> Result<S, Failure> {
    let (mut elements, mut locator) = (Elements::new(context), Locator::new(text));
    walk::members(text, &mut |_, element| elements.add(locator.span(element, element)))?;
    Ok(elements.finish())
}

fn read_object<'a, S: Sink<'a>>(text: &str, context: &'a Context<'a>) -> Result<S, Failure> {
    let Context { options, caller, .. } = context;
    if options.key.is_some() || options.value.is_some() {
        let hint = format!(
            "it maps its names to its values; for a record on each line, use {}",
            caller.flag("format", Format::Jsonl),
        );
        let error = Diagnostic::error("a JSON object has no columns to choose from");
        return Err(Failure::Member(error.hint(hint)));
    }

    let has_values = *caller != Caller::IncludeSet;
    let (mut rows, mut locator) = (S::new(has_values, context), Locator::new(text));
    walk::members(text, &mut |name, value| {
        let name = name.unwrap_or(value);
        let place = locator.span(name, value);
        let value = if has_values { Some(cell(value, place)?) } else { None };
        rows.push(&cell(name, place)?, value.as_deref(), place)
    })?;
    Ok(rows)
}

/// Empties the comment lines, so that the others keep their numbers. No JSON string spans lines.
fn without_comments<'t>(text: &'t str, context: &Context<'_>) -> Cow<'t, str> {
    if context.options.comment.is_none() {
        return Cow::Borrowed(text);
    }
    let (mut kept, mut line) = (String::new(), 1);
    for place in Lines::new(text, context.options) {
        kept.extend((line..place.line).map(|_| '\n'));
        kept.push_str(place.text);
        line = place.line;
    }
    Cow::Owned(kept)
}

/// Puts an error of parsing `json` on its line, which serde miscounts where lines end in CR.
fn syntax_error(error: &serde_json::Error, json: Place<'_>, context: &Context<'_>) -> Diagnostic {
    let Place { line: first_line, text } = json;
    let lines_above = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = lines_above.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let offset = (0..=offset).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let start = offset - last_characters(&text[..offset], LEAD).len();
    let shown = text[start..].split(['\n', '\r']).next().unwrap_or_default();
    let line = first_line - 1 + Locator::new(text).line_at(offset);

    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let cause: String = cause.chars().take(MESSAGE_WIDTH).collect();
    let caller = context.caller;
    let hint = match ["//", "#", "```"].into_iter().find(|mark| trim(shown).starts_with(mark)) {
        Some(mark) => format!("to skip such lines, use {}", caller.flag("comment", mark)),
        None if cause == "trailing characters" && text[offset..].starts_with(['{', '"']) => {
            format!("for a value on each line, use {}", caller.flag("format", Format::Jsonl))
        }
        None if error.is_eof() => "the file seems cut short; export it again".to_owned(),
        None => "JSON has double quotes, no comma after the last item, and no NaN".to_owned(),
    };
    Diagnostic::error(format!("invalid JSON: {}", Escaped(&cause)))
        .at(Place { line, text: shown })
        .hint(hint)
}
