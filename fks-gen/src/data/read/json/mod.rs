//! JSON and JSON Lines.

mod outline;
mod pointer;
mod record;
mod records;
mod syntax;
mod twins;
mod walk;

use super::columns::Origin;
use super::context::Context;
use super::diagnostic::{Diagnostic, Place, quote};
use super::lines::{Lines, Locator, trim};
use super::selection::Heading;
use super::sink::Sink;
use crate::data::options::column::Pointer;
use crate::data::options::settings::Format;
use pointer::Lost;
use records::Records;
use serde_json::value::RawValue;
use walk::Member;

/// The members of the object, or the elements of the array, that the document is or `at` leads to.
pub fn read_document<'a, S: Sink<'a>>(
    text: &str,
    context: &'a Context<'a>,
) -> Result<S, Diagnostic> {
    let text = &*syntax::without_comments(text, context.options);
    if text.trim_start().is_empty() {
        return Err(Diagnostic::error("the file is empty").hint("an empty table is `{}` or `[]`"));
    }
    let at = context.options.at.clone().unwrap_or_default();
    let rows = find_rows(text, &at, context)?;

    let origin = if rows.starts_with('{') { Origin::Members } else { Origin::Elements };
    let (mut records, mut locator) = (Records::new(origin, context), Locator::new(text));
    let mut refusal = None;
    let walked = walk::members(rows, &mut |member| {
        let place = locator.span(member.name.unwrap_or(member.value), member.value);
        refusal = records.add(member, place).err().map(|error| (error, member));
        refusal.is_none()
    });
    walked.map_err(|error| syntax::error(&error, Locator::new(text).span(rows, rows), context))?;
    match refusal {
        Some((error, member)) => {
            Err(advise(rows, &at, member, context).into_iter().fold(error, Diagnostic::first_hint))
        }
        None => Ok(records.finish()),
    }
}

/// A key or a record on each line.
pub fn read_lines<'a, S: Sink<'a>>(text: &str, context: &'a Context<'a>) -> Result<S, Diagnostic> {
    let options = context.options;
    let takes_arrays = options.columns().any(|it| it.is_numbered() || it.pointer().is_some());
    let mut records = Records::new(Origin::Elements, context);
    for line in Lines::new(text, options) {
        let text = trim(syntax::before_comment(line.text, options));
        if text.starts_with('[') && !takes_arrays {
            let [json, key] =
                [context.caller.flag("format", Format::Json), context.caller.flag("key", 1)];
            return Err(Diagnostic::error("expected a key or a record, and found an array")
                .at(line)
                .hint(format!(
                    "if the file is one JSON array, use {json}; if each is a row, {key}"
                )));
        }
        if !text.is_empty() {
            let value = serde_json::from_str::<&RawValue>(text)
                .map_err(|error| syntax::error(&error, Place { text, ..line }, context))?
                .get();
            records.add(Member { name: None, value }, Place { text: value, ..line })?;
        }
    }
    Ok(records.finish())
}

fn find_rows<'t>(
    text: &'t str,
    at: &Pointer,
    context: &Context<'_>,
) -> Result<&'t str, Diagnostic> {
    let document = text.trim_start_matches([' ', '\t', '\n', '\r']);
    let invalid =
        |error| syntax::error(&error, Locator::new(text).span(document, document), context);
    if !walk::is_container(document) {
        walk::members(document, &mut |_| false).map_err(invalid)?;
    }
    let written = quote(&at.to_string());
    match pointer::follow(document, at) {
        Ok(rows) if at.0.is_empty() || walk::is_container(rows) => Ok(rows),
        Ok(value) => Err(Diagnostic::error(format!("{written} leads to no array or object"))
            .at(Locator::new(text).span(value, value))
            .hint(outline::describe(document, &Pointer::default()))),
        Err(Lost::Absent { steps, within }) => {
            let found = Pointer(at.0[..steps].to_vec());
            Err(Diagnostic::error(format!("there is nothing at {written}"))
                .hint(outline::describe(within, &found)))
        }
        Err(Lost::Ambiguous(error)) => Err(error),
        Err(Lost::Syntax(error)) => Err(invalid(error)),
    }
}

/// Another way to find the rows, now that `refused` is none.
fn advise(rows: &str, at: &Pointer, refused: Member<'_>, context: &Context<'_>) -> Option<String> {
    let names_columns = context.options.columns().next().is_some();
    let is_nested = walk::is_container(refused.value);
    let further_in =
        (names_columns || is_nested).then(|| outline::advise(rows, at, context)).flatten();
    further_in.or_else(|| match refused.name {
        Some(_) if names_columns && !is_nested && outline::objects(rows) > 0 => {
            let filter = Heading::member_name().filter_against(&refused.step(0))?;
            Some(format!("to drop that member, use {}", context.caller.flag("where", filter)))
        }
        Some(_) if names_columns && !is_nested => Some(format!(
            "an object maps its names to its values; for a record on each line, use {}",
            context.caller.flag("format", Format::Jsonl),
        )),
        None if !names_columns && refused.value.starts_with('[') => Some(format!(
            "if each array is a row, choose its items by number, as with {}",
            context.caller.flag("key", 1),
        )),
        _ => None,
    })
}
