//! What the first JSON row says about all the others: which fields to read, and how many there are.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place, count, quote};
use crate::data::read::columns::Origin;
use crate::data::read::json::record::Record;
use crate::data::read::json::walk::{Member, is_container};
use crate::data::read::row::Row;
use crate::data::read::selection::{Address, Heading, Selection};
use crate::data::refusals::twins::Twins;

pub struct Fields<'a> {
    /// Whether any column lies within a row's value.
    pub are_read: bool,
    /// The most fields that a record may have, where one more would go unread unasked.
    most_fields: usize,
    /// The field that was taken for the values, where no option names a column.
    guessed_value: Option<String>,
    twins: Vec<Twins<'a>>,
    context: &'a Context<'a>,
}

impl<'a> Fields<'a> {
    pub fn of(
        first: Member<'_>,
        place: Place<'_>,
        origin: Origin,
        context: &'a Context<'a>,
    ) -> Result<(Self, Selection), Diagnostic> {
        let names_columns = context.options.columns().next().is_some();
        let is_record = first.value.starts_with('{');
        // It shows no columns, so only the options can choose them.
        let is_null_record = first.value == "null" && !context.options.keys.is_empty();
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
        let are_read =
            selection.all().any(|it| !matches!(it.address, Address::Whole | Address::MemberName));
        let is_bound = selection.by_width && context.options.keys.is_empty();
        let most_fields = if is_bound { record.values.len() } else { usize::MAX };
        let guessed_value = match selection.value.as_ref().map(|value| &value.address) {
            Some(Address::Field(name)) if is_bound && context.options.value.is_none() => {
                Some(name.clone())
            }
            _ => None,
        };
        let twins = context.options.columns().map(Twins::of).collect();
        Ok((Self { are_read, most_fields, guessed_value, twins, context }, selection))
    }

    /// Refuses a record of which a field would go unread, or be read for another.
    pub fn check(&mut self, record: &Record<'_>) -> Result<(), Diagnostic> {
        self.twins.iter_mut().try_for_each(|twins| twins.see(record))?;
        if record.values.len() > self.most_fields {
            let (fields, first) = (count(record.values.len(), "field"), self.most_fields);
            let flag = self.context.caller.flag("key", "FIELD");
            return Err(Diagnostic::error(format!("this record has {fields}, the first {first}"))
                .at(record.place())
                .hint(format!("to leave some out, name the fields to read, as with {flag}")));
        }
        Ok(())
    }

    /// Where a value may be missing, nothing else shows that another field stands in its place.
    pub fn check_value(&self, record: &Record<'_>) -> Result<(), Diagnostic> {
        let Some(value) = &self.guessed_value else { return Ok(()) };
        if record.names.len() < self.most_fields || record.names.find(value)?.is_some() {
            return Ok(());
        }
        let (value, flag) = (quote(value), self.context.caller.flag("value", "FIELD"));
        Err(Diagnostic::error(format!("this record has another field in place of {value}"))
            .at(record.place())
            .hint(format!("to leave that out, name the field to read, as with {flag}")))
    }
}

pub fn of_no_rows(origin: Origin, context: &Context<'_>) -> Selection {
    let mut selection = Selection::without_columns(context);
    if origin == Origin::Members && context.takes_value() && context.options.keys.is_empty() {
        selection.value.get_or_insert(Heading::WHOLE);
    }
    selection
}
