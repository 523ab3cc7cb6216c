//! What is not JSON in a JSON file: comments, and faults.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Escaped, Place};
use crate::data::options::ReadOptions;
use crate::data::options::settings::Format;
use crate::data::read::lines::{Lines, Locator, last_characters, trim};
use std::borrow::Cow;

/// The characters shown ahead of a syntax error, and those kept of serde's message.
const LEAD: usize = 60;
const MESSAGE_WIDTH: usize = 100;

/// Removes the comments, and leaves each line its number. No JSON string spans lines.
pub fn without_comments<'t>(text: &'t str, options: &ReadOptions) -> Cow<'t, str> {
    if options.comment.is_none() && options.trailing_comment.is_none() {
        return Cow::Borrowed(text);
    }
    let (mut kept, mut line) = (String::new(), 1);
    for place in Lines::new(text, options) {
        kept.extend((line..place.line).map(|_| '\n'));
        kept.push_str(before_comment(place.text, options));
        line = place.line;
    }
    Cow::Owned(kept)
}

pub fn before_comment<'t>(line: &'t str, options: &ReadOptions) -> &'t str {
    let Some(prefix) = &options.trailing_comment else { return line };
    let bytes = line.as_bytes();
    let (mut at, mut in_string) = (0, false);
    while at < bytes.len() {
        match bytes[at] {
            _ if !in_string && bytes[at..].starts_with(prefix.0.as_bytes()) => return &line[..at],
            b'"' => in_string = !in_string,
            b'\\' if in_string => at += 1,
            _ => {}
        }
        at += 1;
    }
    line
}

/// Puts an error of parsing `json` on its line, which serde miscounts where lines end in CR.
pub fn error(error: &serde_json::Error, json: Place<'_>, context: &Context<'_>) -> Diagnostic {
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
        None if text[offset..].starts_with("//") => {
            format!("to drop such comments, use {}", caller.flag("trailing_comment", "//"))
        }
        None if error.is_eof() => "the file seems cut short; export it again".to_owned(),
        None => "JSON has double quotes, no comma after the last item, and no NaN".to_owned(),
    };
    Diagnostic::error(format!("invalid JSON: {}", Escaped(&cause)))
        .at(Place { line, text: shown })
        .hint(hint)
}
