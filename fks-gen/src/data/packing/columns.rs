//! Turns a dataset's typed columns into the four kinds that are packed. Texts are only borrowed.

use crate::data::dataset::{ByteStrings, Dataset, Enums, Keys, Meaning, Texts, Values};
use crate::data::diagnostic::Diagnostic;
use crate::data::syntax::integer::IntegerType;
use crate::data::syntax::rust::{last_name, unraw};
use crate::generator::pack::columns::{Cells, Columns};
use crate::generator::pack::schema::{Schema, variant_id, variant_ids};
use std::borrow::Cow;

pub fn of_keys(dataset: &Dataset) -> Columns<'_> {
    let mut columns = Vec::new();
    Columns { schema: add_keys(&dataset.keys, &mut columns), columns }
}

/// The values of a set are `()`.
pub fn of_values<'a>(values: Option<&'a Values>, enums: &Enums) -> Result<Columns<'a>, Diagnostic> {
    let mut columns = Vec::new();
    let schema = match values {
        Some(values) => add_values(values, enums, &mut columns)?,
        None => {
            columns.push(Cells::Fields(0));
            Schema::Tuple(Vec::new())
        }
    };
    Ok(Columns { schema, columns })
}

fn add_keys<'a>(keys: &'a Keys, columns: &mut Vec<Cells<'a>>) -> Schema {
    match keys {
        Keys::Str(texts) => add_texts(texts, columns),
        Keys::Bytes(strings) => add_bytes(strings, columns),
        Keys::Char(chars) => add_numbers("char", chars.iter().map(|&it| it.into()), columns),
        Keys::Integer(integer_type, integers) => {
            add_integers(*integer_type, integers.iter().copied(), columns)
        }
        Keys::Tuple(parts) => {
            columns.push(Cells::Fields(parts.len()));
            Schema::Tuple(parts.iter().map(|part| add_keys(part, columns)).collect())
        }
    }
}

fn add_values<'a>(
    values: &'a Values,
    enums: &Enums,
    columns: &mut Vec<Cells<'a>>,
) -> Result<Schema, Diagnostic> {
    Ok(match values {
        Values::Str(texts) => add_texts(texts, columns),
        Values::Bytes(strings) => add_bytes(strings, columns),
        Values::Expr(..) => return Err(expression_error()),
        Values::Numbers(Meaning::Integer(integer_type), numbers) => {
            add_integers(*integer_type, numbers.iter(), columns)
        }
        Values::Numbers(Meaning::Variant(name, variants), numbers) => {
            let ids = Vec::from_iter(variants.iter().map(|variant| variant_id(unraw(variant))));
            columns.push(Cells::Numbers(numbers.iter().map(|at| ids[at as usize]).collect()));
            let names = variant_names(name, enums);
            variant_ids(&names).map_err(Diagnostic::error)?;
            Schema::Enum(last_name(name).to_owned(), names)
        }
        Values::Numbers(_, numbers) => add_numbers(&values.rust_type(), numbers.iter(), columns),
        Values::Option(ends, items) | Values::List(ends, items) => {
            columns.push(Cells::Lists(Cow::Borrowed(ends)));
            let item = add_values(items, enums, columns)?.into();
            if let Values::List(..) = values { Schema::List(item) } else { Schema::Option(item) }
        }
        Values::Struct(name, fields) => {
            columns.push(Cells::Fields(fields.len()));
            let names = fields.iter().map(|(name, _)| unraw(name).to_owned()).collect();
            let fields = fields.iter().map(|(_, field)| add_values(field, enums, columns));
            Schema::Struct(unraw(name).to_owned(), names, fields.collect::<Result<_, _>>()?)
        }
    })
}

fn add_texts<'a>(Texts { text, ends }: &'a Texts, columns: &mut Vec<Cells<'a>>) -> Schema {
    columns.push(Cells::Strings {
        is_text: true,
        bytes: text.as_bytes().into(),
        ends: Cow::Borrowed(ends),
    });
    Schema::Str
}

fn add_bytes<'a>(
    ByteStrings { bytes, ends }: &'a ByteStrings,
    columns: &mut Vec<Cells<'a>>,
) -> Schema {
    columns.push(Cells::Strings { is_text: false, bytes: bytes.into(), ends: Cow::Borrowed(ends) });
    Schema::Bytes
}

fn add_numbers(
    name: &str,
    numbers: impl Iterator<Item = u128>,
    columns: &mut Vec<Cells<'_>>,
) -> Schema {
    columns.push(Cells::Numbers(numbers.map(|number| number as u64).collect()));
    Schema::Number(name.to_owned())
}

fn add_integers(
    of: IntegerType,
    integers: impl Iterator<Item = u128> + Clone,
    columns: &mut Vec<Cells<'_>>,
) -> Schema {
    if of.bits <= u64::BITS {
        return add_numbers(&of.to_string(), integers, columns);
    }
    columns.push(Cells::Fields(2));
    for shift in [0, u64::BITS] {
        columns.push(Cells::Numbers(
            integers.clone().map(|integer| (integer >> shift) as u64).collect(),
        ));
    }
    Schema::Wide(of.to_string())
}

/// The bare names of an enum's variants, sorted.
pub fn variant_names(name: &str, enums: &Enums) -> Vec<String> {
    let variants = enums.get(name).into_iter().flat_map(|variants| variants.keys());
    let mut names = Vec::from_iter(variants.map(|variant| unraw(variant).to_owned()));
    names.sort_unstable();
    names
}

pub fn refuse_expressions(values: Option<&Values>) -> Result<(), Diagnostic> {
    if values.is_some_and(Values::has_expressions) { Err(expression_error()) } else { Ok(()) }
}

fn expression_error() -> Diagnostic {
    Diagnostic::error(
        "an `expr:` cell cannot be packed: it is Rust code, and only the compiler knows its value",
    )
    .hint("read it as `enum:NAME`, `str` or a number, or leave the table unpacked")
}
