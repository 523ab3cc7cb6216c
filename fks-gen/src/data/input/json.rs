//! Hands over the rows of a JSON or JSON Lines file.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place, quote};
use crate::data::guesses::fields::{self, Fields};
use crate::data::hints::outline;
use crate::data::options::column::Pointer;
use crate::data::options::settings::Format;
use crate::data::read::columns::Origin;
use crate::data::read::json::pointer::{self, Lost};
use crate::data::read::json::record::Record;
use crate::data::read::json::syntax;
use crate::data::read::json::walk::{self, Member};
use crate::data::read::lines::{Lines, Locator, trim};
use crate::data::rows::{Fate, Rows};
use serde_json::value::RawValue;

/// The members of the object, or the elements of the array, that the document is or `at` leads to.
pub fn read_document<'a>(text: &str, context: &'a Context<'a>) -> Result<Rows<'a>, Diagnostic> {
    let text = &*syntax::without_comments(text, context.options);
    if text.trim_start().is_empty() {
        return Err(Diagnostic::error("the file is empty").hint("an empty table is `{}` or `[]`"));
    }
    let at = context.options.at.clone().unwrap_or_default();
    let rows = find_rows(text, &at, context)?;

    let origin = if rows.starts_with('{') { Origin::Members } else { Origin::Elements };
    let (mut records, mut locator) =
        (Records { context, origin, first_line: None, started: None }, Locator::new(text));
    let mut refusal = None;
    let walked = walk::members(rows, &mut |member| {
        let place = locator.span(member.name.unwrap_or(member.value), member.value);
        refusal = records.add(member, place).err().map(|error| (error, member));
        refusal.is_none()
    });
    walked.map_err(|error| syntax::error(&error, Locator::new(text).span(rows, rows), context))?;
    match refusal {
        Some((error, member)) => Err(outline::another_way(rows, &at, member, context)
            .into_iter()
            .fold(error, Diagnostic::first_hint)),
        None => Ok(records.finish()),
    }
}

/// A key or a record on each line.
pub fn read_lines<'a>(lines: Lines<'_>, context: &'a Context<'a>) -> Result<Rows<'a>, Diagnostic> {
    let options = context.options;
    let takes_arrays = options.columns().any(|it| it.is_numbered() || it.pointer().is_some());
    let first_line = Some(options.first_line());
    let mut records = Records { context, origin: Origin::Elements, first_line, started: None };
    for line in lines {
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

/// The first row says which columns all of them have.
struct Records<'a> {
    context: &'a Context<'a>,
    origin: Origin,
    /// Where the rows start, if each is a line.
    first_line: Option<u32>,
    started: Option<(Fields<'a>, Rows<'a>)>,
}

impl<'a> Records<'a> {
    fn add(&mut self, member: Member<'_>, place: Place<'_>) -> Result<(), Diagnostic> {
        let (fields, rows) = match &mut self.started {
            Some(started) => started,
            None => {
                let (fields, selection) = Fields::of(member, place, self.origin, self.context)?;
                let mut rows = Rows::new(&selection, self.context);
                // No JSON string has a raw line end, so the text need not be searched for odd ones.
                self.first_line.into_iter().for_each(|line| rows.expect_lines(line, ""));
                self.started.insert((fields, rows))
            }
        };
        let mut record = Record::new(member, place);
        if fields.are_read {
            record.split()?;
            fields.check(&record)?;
        }
        match rows.push(&record)? {
            Fate::Kept => fields.check_value(&record),
            Fate::Dropped => Ok(()),
        }
    }

    fn finish(self) -> Rows<'a> {
        match self.started {
            Some((_, rows)) => rows,
            None => Rows::new(&fields::of_no_rows(self.origin, self.context), self.context),
        }
    }
}
