//! Hands JSON rows to a sink. The first says which columns all of them have.

use super::record::Record;
use super::twins::Twins;
use super::walk::{Member, is_container};
use crate::data::read::columns::{Origin, find_name};
use crate::data::read::context::Context;
use crate::data::read::diagnostic::{Diagnostic, Place, count, quote};
use crate::data::read::selection::{Address, Heading, Selection};
use crate::data::read::sink::{Fate, Row, Sink};

pub struct Records<'a, S> {
    context: &'a Context<'a>,
    origin: Origin,
    started: Option<(Shape, S)>,
    twins: Vec<Twins<'a>>,
}

struct Shape {
    /// Whether any column lies within a row's value.
    has_columns: bool,
    /// The most fields that a record may have, where one more would go unread unasked.
    most_fields: usize,
    /// The field that was taken for the values, where no option names a column.
    guessed_value: Option<String>,
}

impl Shape {
    /// Where a value may be missing, nothing else shows that another field stands in its place.
    fn check_guess(&self, record: &Record<'_>, context: &Context<'_>) -> Result<(), Diagnostic> {
        let Some(value) = &self.guessed_value else { return Ok(()) };
        if record.names.len() < self.most_fields || find_name(&record.names, value)?.is_some() {
            return Ok(());
        }
        let (value, flag) = (quote(value), context.caller.flag("value", "FIELD"));
        Err(Diagnostic::error(format!("this record has another field in place of {value}"))
            .at(record.place())
            .hint(format!("to leave that out, name the field to read, as with {flag}")))
    }
}

impl<'a, S: Sink<'a>> Records<'a, S> {
    pub fn new(origin: Origin, context: &'a Context<'a>) -> Self {
        let twins = context.options.columns().map(Twins::of).collect();
        Self { context, origin, started: None, twins }
    }

    pub fn add(&mut self, member: Member<'_>, place: Place<'_>) -> Result<(), Diagnostic> {
        let (shape, sink) = match &mut self.started {
            Some(started) => started,
            None => self.started.insert(start(member, place, self.origin, self.context)?),
        };
        let mut record = Record::new(member, place);
        if shape.has_columns {
            record.split()?;
            self.twins.iter_mut().try_for_each(|twins| twins.see(&record))?;
        }
        if record.values.len() > shape.most_fields {
            let (fields, first) = (count(record.values.len(), "field"), shape.most_fields);
            let flag = self.context.caller.flag("key", "FIELD");
            return Err(Diagnostic::error(format!("this record has {fields}, the first {first}"))
                .at(record.place())
                .hint(format!("to leave some out, name the fields to read, as with {flag}")));
        }
        match sink.push(&record)? {
            Fate::Kept => shape.check_guess(&record, self.context),
            Fate::Dropped => Ok(()),
        }
    }

    pub fn finish(self) -> S {
        let Self { context, origin, started, .. } = self;
        if let Some((_, sink)) = started {
            return sink;
        }
        let mut selection = Selection::without_columns(context);
        if origin == Origin::Members && context.takes_value() && context.options.key.is_none() {
            selection.value.get_or_insert(Heading::WHOLE);
        }
        S::new(&selection, context)
    }
}

fn start<'a, S: Sink<'a>>(
    first: Member<'_>,
    place: Place<'_>,
    origin: Origin,
    context: &'a Context<'a>,
) -> Result<(Shape, S), Diagnostic> {
    let names_columns = context.options.columns().next().is_some();
    let is_record = first.value.starts_with('{');
    // It shows no columns, so only the options can choose them.
    let is_null_record = first.value == "null" && context.options.key.is_some();
    let mut record = Record::new(first, place);
    let selection = match origin {
        Origin::Elements if !is_record && !names_columns && !context.needs_values() => {
            Selection::without_columns(context)
        }
        Origin::Elements if !is_container(first.value) && !is_null_record => {
            let hint = r#"write each entry as an object, such as {"key": "a", "value": 1}"#;
            return Err(record.not_a_record().hint(hint));
        }
        _ => {
            if origin == Origin::Elements || names_columns {
                record.split()?;
            }
            record
                .with_columns(origin, |columns| columns.select(context))
                .map_err(|it| it.at(place))?
        }
    };
    let has_columns =
        selection.all().any(|it| !matches!(it.address, Address::Whole | Address::MemberName));
    let is_bound = selection.by_width && context.options.key.is_none();
    let most_fields = if is_bound { record.values.len() } else { usize::MAX };
    let guessed_value = match selection.value.as_ref().map(|value| &value.address) {
        Some(Address::Field(name)) if is_bound && context.options.value.is_none() => {
            Some(name.clone())
        }
        _ => None,
    };
    Ok((Shape { has_columns, most_fields, guessed_value }, S::new(&selection, context)))
}
