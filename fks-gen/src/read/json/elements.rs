//! The elements of a JSON array, or the lines of JSON Lines: all keys, or all records.

use super::walk::{self, Failure};
use crate::read::columns::Columns;
use crate::read::context::Context;
use crate::read::diagnostic::{Diagnostic, Place, count, quote};
use crate::read::limits::{self, MAX_COLUMNS};
use crate::read::sink::Sink;
use std::borrow::Cow;

/// What the first element says about all the others.
enum Shape {
    Keys,
    /// Fields go by name, since their order may vary.
    Records {
        key: String,
        value: Option<String>,
        width: usize,
    },
}

pub struct Elements<'a, S> {
    context: &'a Context<'a>,
    read: Option<(Shape, S)>,
}

impl<'a, S: Sink<'a>> Elements<'a, S> {
    pub fn new(context: &'a Context<'a>) -> Self {
        Self { context, read: None }
    }

    /// Adds an element, whose text is valid JSON.
    pub fn add(&mut self, element: Place<'_>) -> Result<(), Diagnostic> {
        let context = self.context;
        let (shape, rows) = match &mut self.read {
            Some(read) => read,
            None => {
                let shape = Shape::of(element, context)?;
                let has_values = matches!(shape, Shape::Records { value: Some(_), .. });
                self.read.insert((shape, S::new(has_values, context)))
            }
        };
        let Shape::Records { key, value, width } = shape else {
            return rows.push(&cell(element.text, element)?, None, element);
        };

        let record = Record::parse(element)?;
        if record.names.len() > *width && context.options.key.is_none() {
            let (fields, flag) = (record.names.len(), context.caller.flag("key", "FIELD"));
            let message = format!("this record has {}, the first {width}", count(fields, "field"));
            let hint = format!("to leave some out, name the fields to read, as with {flag}");
            return Err(Diagnostic::error(message).at(element).hint(hint));
        }
        let names = record.names();
        let columns = Columns { width: names.len(), names: &names };
        let field = |name| {
            let position = columns.find_name(name).map_err(|error| error.at(element))?;
            cell(record.values[position], element)
        };
        rows.push(&field(key)?, value.as_deref().map(field).transpose()?.as_deref(), element)
    }

    pub fn finish(self) -> S {
        let context = self.context;
        self.read.map_or_else(|| S::new(context.needs_values(), context), |(_, rows)| rows)
    }
}

impl Shape {
    fn of(first: Place<'_>, context: &Context<'_>) -> Result<Self, Diagnostic> {
        if !first.text.starts_with('{') && !context.needs_values() && context.options.key.is_none()
        {
            return Ok(Self::Keys);
        }
        let record = Record::parse(first)?;
        let names = record.names();
        let columns = Columns { width: names.len(), names: &names };
        let selection = columns.select(context).map_err(|error| error.at(first))?;
        let name = |position: usize| names[position].to_owned();
        let (key, value) = (name(selection.key), selection.value.map(name));
        Ok(Self::Records { key, value, width: names.len() })
    }
}

struct Record<'a> {
    names: Vec<Cow<'a, str>>,
    /// As JSON.
    values: Vec<&'a str>,
}

impl<'a> Record<'a> {
    fn parse(element: Place<'a>) -> Result<Self, Diagnostic> {
        let no_record = || {
            Diagnostic::error(format!("expected a record, and found {}", quote(element.text)))
                .at(element)
                .hint(r#"write each entry as an object, such as {"key": "a", "value": 1}"#)
        };
        let (mut names, mut values) = (Vec::new(), Vec::new());
        let walked = walk::members(element.text, &mut |name, value| {
            if names.len() == MAX_COLUMNS {
                return Err(limits::too_many_columns().at(element));
            }
            names.push(cell(name.ok_or_else(no_record)?, element)?);
            values.push(value);
            Ok(())
        });
        match walked {
            Ok(()) if !names.is_empty() => Ok(Self { names, values }),
            Err(Failure::Member(diagnostic)) => Err(diagnostic),
            Ok(()) | Err(Failure::Syntax(_)) => Err(no_record()),
        }
    }

    fn names(&self) -> Vec<&str> {
        self.names.iter().map(Cow::as_ref).collect()
    }
}

/// The text of a JSON string, or a number or boolean just as it is written.
pub fn cell<'a>(json: &'a str, place: Place<'_>) -> Result<Cow<'a, str>, Diagnostic> {
    let found = match json.as_bytes() {
        [b'"', ..] if !json.contains('\\') => return Ok(Cow::Borrowed(&json[1..json.len() - 1])),
        [b'"', ..] => match serde_json::from_str(json) {
            Ok(text) => return Ok(Cow::Owned(text)),
            Err(_) => "half of a surrogate pair",
        },
        [b'{', ..] => "a nested object",
        [b'[', ..] => "a nested array",
        b"null" => "null",
        _ => return Ok(Cow::Borrowed(json)),
    };
    Err(Diagnostic::error(format!("expected a string, a number or a boolean, and found {found}"))
        .at(place)
        .hint("give the entry a plain key and value, or remove it"))
}
