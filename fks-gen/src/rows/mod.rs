//! Collects rows, and gives their keys and values the types that the options name.

mod untypable;

use crate::dataset::{Dataset, IntegerLiteral, Keys, Literal, Texts, Values};
use crate::read::context::Context;
use crate::read::diagnostic::{Place, quote};
use crate::read::limits::{self, MAX_CELL_BYTES, MAX_ROWS};
use crate::read::scalar::{self, Float};
use crate::read::settings::{KeyType, ValueType};
use crate::read::sink::Sink;
use crate::read::{Diagnostic, expression};
use std::fmt::Display;

pub struct Rows<'a> {
    context: &'a Context<'a>,
    keys: Keys,
    /// In a map: the values, as text or as Rust source, and their type.
    values: Option<(Texts, ValueType)>,
    lines: Vec<u32>,
}

impl<'a> Sink<'a> for Rows<'a> {
    fn new(has_values: bool, context: &'a Context<'a>) -> Self {
        let options = context.options;
        let keys = match options.key_type.unwrap_or(KeyType::Str) {
            KeyType::Str => Keys::Str(Texts::default()),
            KeyType::Char => Keys::Char(Vec::new()),
            KeyType::Integer(integer_type) => Keys::Integer(integer_type, Vec::new()),
        };
        let value_type = options.value_type.clone().unwrap_or(ValueType::STR);
        let values = has_values.then(|| (Texts::default(), value_type));
        Self { context, keys, values, lines: Vec::new() }
    }

    fn push(&mut self, key: &str, value: Option<&str>, place: Place<'_>) -> Result<(), Diagnostic> {
        let context = self.context;
        if self.lines.len() == MAX_ROWS {
            return Err(limits::too_many_rows().at(place));
        }
        if key.len() > MAX_CELL_BYTES || matches!(value, Some(text) if text.len() > MAX_CELL_BYTES)
        {
            return Err(limits::cell_too_long().at(place));
        }

        match &mut self.keys {
            Keys::Str(texts) => {
                if !context.options.exact {
                    untypable::warn_if_untypable(key, place, context);
                }
                texts.push(key);
            }
            Keys::Char(chars) => chars
                .push(scalar::character(key).map_err(|why| bad_key(key, &why, place, context))?),
            Keys::Integer(integer_type, integers) => integers.push(
                scalar::integer(key, *integer_type)
                    .map_err(|why| bad_key(key, &why, place, context))?,
            ),
        }
        if let (Some((texts, value_type)), Some(value)) = (&mut self.values, value) {
            if let Err(why) = push_value(texts, value, value_type, place, context) {
                return Err(bad_value(value, value_type, &why, context).at(place));
            }
        }
        self.lines.push(place.line);
        Ok(())
    }
}

impl Rows<'_> {
    /// The rows, and the line on which each starts.
    pub fn finish(self) -> (Dataset, Vec<u32>) {
        let values = self.values.map(|(texts, value_type)| match value_type {
            ValueType::Key(KeyType::Str) => Values::Str(texts),
            ValueType::Expr(rust_type) => Values::Code { rust_type, expressions: texts },
            scalar => Values::Code { rust_type: scalar.to_string(), expressions: texts },
        });
        (Dataset { keys: self.keys, values }, self.lines)
    }
}

fn push_value(
    texts: &mut Texts,
    text: &str,
    value_type: &ValueType,
    place: Place<'_>,
    context: &Context<'_>,
) -> Result<(), String> {
    let decimal_comma = context.options.decimal_comma;
    let warn_if_rounded = |Float { source, rounded }| {
        if rounded && !context.options.exact {
            context.warn(|| {
                let hint = format!("to accept that, use {}", context.caller.switch("exact"));
                let message = format!("{value_type} rounds {} to `{source}`", quote(text));
                Diagnostic::warning(message).at(place).hint(hint)
            });
        }
        source
    };
    match *value_type {
        ValueType::Key(KeyType::Str) => texts.push(text),
        ValueType::Key(KeyType::Char) => texts.push_display(&Literal(&scalar::character(text)?)),
        ValueType::Key(KeyType::Integer(integer_type)) => {
            texts.push_display(&IntegerLiteral(integer_type, scalar::integer(text, integer_type)?));
        }
        ValueType::Bool => texts.push_display(&scalar::boolean(text)?),
        ValueType::F32 => texts.push(&warn_if_rounded(scalar::float::<f32>(text, decimal_comma)?)),
        ValueType::F64 => texts.push(&warn_if_rounded(scalar::float::<f64>(text, decimal_comma)?)),
        ValueType::Expr(_) => texts.push(&expression::check::<syn::Expr>(text)?),
    }
    Ok(())
}

fn bad_key(text: &str, why: &str, place: Place<'_>, context: &Context<'_>) -> Diagnostic {
    let key_type = context.options.key_type.unwrap_or(KeyType::Str);
    invalid("key", text, &key_type, why).at(place).hint(other_type_hint("key_type", context))
}

fn bad_value(text: &str, value_type: &ValueType, why: &str, context: &Context<'_>) -> Diagnostic {
    match value_type {
        ValueType::Expr(_) => invalid("value", text, &"Rust expression", why)
            .hint("write one expression, as it would stand in Rust source"),
        ValueType::F32 | ValueType::F64
            if !context.options.decimal_comma && scalar::has_decimal_comma(text) =>
        {
            let switch = context.caller.switch("decimal_comma");
            invalid("value", text, value_type, why)
                .hint(format!("if the comma is the decimal mark, use {switch}"))
        }
        _ => invalid("value", text, value_type, why).hint(other_type_hint("value_type", context)),
    }
}

fn invalid(role: &str, text: &str, expected: &dyn Display, why: &str) -> Diagnostic {
    Diagnostic::error(format!("the {role} {} is not a valid {expected}: {why}", quote(text)))
}

fn other_type_hint(option: &str, context: &Context<'_>) -> String {
    let as_text = context.caller.flag(option, KeyType::Str);
    format!("correct it, or choose another type: {as_text} keeps the text as it is")
}
