//! The values of a table, as a typed column.

use super::storage::{ByteStrings, Ends, Numbers, Texts};
use crate::data::syntax::integer::IntegerType;
use std::collections::BTreeMap;
use std::hash::{Hash, Hasher};

/// A value for each row. Within a list or an option, a value for each item.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Values {
    /// Text, exactly as the table will return it.
    Str(Texts),
    /// Strings of bytes.
    Bytes(ByteStrings),
    /// Checked Rust expressions of this type, each safe to follow with a comma on the same line.
    Expr(String, Texts),
    /// Numbers, and what they stand for.
    Numbers(Meaning, Numbers),
    /// Each has one item, or none.
    Option(Ends, Box<Values>),
    /// Each has a run of the items.
    List(Ends, Box<Values>),
    /// The name of the struct, and the name and the column of each field.
    Struct(String, Vec<(String, Values)>),
}

impl Values {
    /// How many it has.
    pub(crate) fn rows(&self) -> usize {
        match self {
            Self::Str(texts) | Self::Expr(_, texts) => texts.len(),
            Self::Bytes(strings) => strings.len(),
            Self::Numbers(_, numbers) => numbers.iter().len(),
            Self::Option(ends, _) | Self::List(ends, _) => ends.0.len(),
            Self::Struct(_, fields) => fields.first().map_or(0, |(_, field)| field.rows()),
        }
    }

    /// A column of these rows, in this order.
    pub(crate) fn gather(&self, rows: &[u32]) -> Self {
        let all = || rows.iter().map(|&row| row as usize);
        let runs = |ends: &Ends, items: &Self| {
            let (mut new_ends, mut item_rows) = (Ends::default(), Vec::new());
            for run in all().map(|row| ends.of(row)) {
                new_ends.push(run.len());
                item_rows.extend(run.map(|item| item as u32));
            }
            (new_ends, Box::new(items.gather(&item_rows)))
        };
        match self {
            Self::Str(column) => Self::Str(column.gather(all())),
            Self::Bytes(column) => Self::Bytes(column.gather(all())),
            Self::Expr(rust_type, column) => Self::Expr(rust_type.clone(), column.gather(all())),
            Self::Numbers(meaning, numbers) => {
                let mut gathered = Numbers::default();
                all().for_each(|row| gathered.push(numbers.get(row)));
                Self::Numbers(meaning.clone(), gathered)
            }
            Self::Option(ends, item) => {
                let (ends, item) = runs(ends, item);
                Self::Option(ends, item)
            }
            Self::List(ends, items) => {
                let (ends, items) = runs(ends, items);
                Self::List(ends, items)
            }
            Self::Struct(name, fields) => {
                let field = |(name, field): &(String, Self)| (name.clone(), field.gather(rows));
                Self::Struct(name.clone(), fields.iter().map(field).collect())
            }
        }
    }

    /// Whether any part of it is Rust source.
    pub(crate) fn has_expressions(&self) -> bool {
        match self {
            Self::Expr(..) => true,
            Self::Str(_) | Self::Bytes(_) | Self::Numbers(..) => false,
            Self::Option(_, items) | Self::List(_, items) => items.has_expressions(),
            Self::Struct(_, fields) => fields.iter().any(|(_, field)| field.has_expressions()),
        }
    }
}

/// What the numbers of a column stand for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// Themselves, sign-extended.
    Integer(IntegerType),
    /// Code points.
    Char,
    /// 0 and 1.
    Bool,
    /// The result of `f32::to_bits`.
    F32,
    /// The result of `f64::to_bits`.
    F64,
    /// Of the enum with this name or path, the variant at that place in the list.
    Variant(String, Vec<String>),
}

/// For the name of each enum, its variants, and the cell that each stands for.
pub type Enums = BTreeMap<String, BTreeMap<String, String>>;

/// One row of a column. Only rows of the same column are to be compared.
#[derive(Clone, Copy)]
pub struct Value<'a>(pub &'a Values, pub usize);

impl PartialEq for Value<'_> {
    fn eq(&self, &Self(_, other): &Self) -> bool {
        let Self(values, row) = *self;
        match values {
            Values::Str(texts) | Values::Expr(_, texts) => texts.get(row) == texts.get(other),
            Values::Bytes(strings) => strings.get(row) == strings.get(other),
            Values::Numbers(_, numbers) => numbers.get(row) == numbers.get(other),
            Values::Option(ends, items) | Values::List(ends, items) => {
                let item = |at| Value(items, at);
                ends.of(row).map(item).eq(ends.of(other).map(item))
            }
            Values::Struct(_, fields) => {
                fields.iter().all(|(_, field)| Value(field, row) == Value(field, other))
            }
        }
    }
}

impl Eq for Value<'_> {}

impl Hash for Value<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self(values, row) = *self;
        match values {
            Values::Str(texts) | Values::Expr(_, texts) => texts.get(row).hash(state),
            Values::Bytes(strings) => strings.get(row).hash(state),
            Values::Numbers(_, numbers) => numbers.get(row).hash(state),
            Values::Option(ends, items) | Values::List(ends, items) => {
                ends.of(row).len().hash(state);
                ends.of(row).for_each(|at| Value(items, at).hash(state));
            }
            Values::Struct(_, fields) => {
                fields.iter().for_each(|(_, field)| Value(field, row).hash(state));
            }
        }
    }
}
