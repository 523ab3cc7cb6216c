//! The table of a data file: `StrMap` or `StrSet` for string keys, `Map` or `Set` for the rest.

use super::literals::{BYTES_PER_LINE, Bytes, continue_line};
use super::{Column, Slice, TableCode, write_element};
use crate::construct::{BuildError, Options, Table, build};
use crate::dataset::{Dataset, IntegerLiteral, Keys, Texts, Values, with_keys};
use fks_runtime::FmtConst;
use fks_runtime::internal::{Stored, StrLiteral, is_long};
use std::fmt::{self, Display, Formatter};

/// A dataset, and the table built on its keys.
pub struct DatasetTable<'a> {
    /// The rows.
    pub dataset: &'a Dataset,
    /// Their index.
    pub table: Table,
}

impl<'a> DatasetTable<'a> {
    /// Builds the table. An error names keys by their row, from 0.
    pub fn build(dataset: &'a Dataset, options: &Options) -> Result<Self, BuildError> {
        let table = with_keys!(&dataset.keys, |keys| build(keys, options))?;
        Ok(Self { dataset, table })
    }

    /// What the field `keys` of a table of strings holds: all that the index does not.
    pub fn packed_keys(&self, keys: &'a Texts) -> impl Iterator<Item = &'a str> + Clone {
        let is_all_in_index = matches!(self.table.view().stored, Stored::Text(_));
        let order = if is_all_in_index { &[] } else { &*self.table.order };
        let keys = order.iter().map(|&key| keys.get(key as usize));
        keys.map(|key| if is_long(key.as_bytes()) { "" } else { key })
    }

    /// The table's type, as Rust source.
    pub fn rust_type(&self, runtime: &str) -> String {
        format!("{runtime}::{}", self.type_with_arguments(""))
    }

    /// In an expression, `before_arguments` is `::`.
    fn type_with_arguments(&self, before_arguments: &str) -> String {
        let packed = matches!(self.dataset.keys, Keys::Str(_));
        let key = self.dataset.keys.scalar_type();
        let value = self.dataset.values.as_ref().map(|values| match values {
            Values::Str(_) if packed => "str",
            Values::Str(_) => "&str",
            Values::Code { rust_type, .. } => rust_type,
        });
        let arguments: Vec<&str> = key.as_deref().into_iter().chain(value).collect();
        match arguments[..] {
            [] => self.type_name().to_owned(),
            _ => format!("{}{before_arguments}<{}>", self.type_name(), arguments.join(", ")),
        }
    }

    fn type_name(&self) -> &'static str {
        match (&self.dataset.keys, &self.dataset.values) {
            (Keys::Str(_), Some(_)) => "StrMap",
            (Keys::Str(_), None) => "StrSet",
            (_, Some(_)) => "Map",
            (_, None) => "Set",
        }
    }

    /// The table's expression.
    pub fn expression<'b>(&'b self, runtime: &'b str) -> impl Display + 'b {
        Expression { source: self, runtime }
    }
}

struct Expression<'a> {
    source: &'a DatasetTable<'a>,
    runtime: &'a str,
}

impl Display for Expression<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { source: DatasetTable { dataset, table }, runtime } = *self;

        let keys: Box<dyn Display> = match &dataset.keys {
            Keys::Str(texts) => {
                Box::new(PackedCode { runtime, texts: self.source.packed_keys(texts) })
            }
            Keys::Char(chars) => column(table, |row, f| chars[row].fmt_const(f)),
            Keys::Integer(integer_type, integers) => {
                column(table, |row, f| IntegerLiteral(*integer_type, integers[row]).fmt(f))
            }
        };
        let values = dataset.values.as_ref().map(|values| match (&dataset.keys, values) {
            (Keys::Str(_), Values::Str(texts)) => Box::new(PackedCode {
                runtime,
                texts: table.order.iter().map(|&row| texts.get(row as usize)),
            }),
            (_, Values::Str(texts)) => column(table, |row, f| texts.get(row).fmt_const(f)),
            (_, Values::Code { expressions, .. }) => {
                column(table, |row, f| write_element(expressions.get(row), f))
            }
        });
        let type_name = &self.source.type_with_arguments("::");
        TableCode { runtime, type_name, table, keys: &keys, values: values.as_deref() }.fmt(f)
    }
}

fn column<'a>(
    table: &'a Table,
    element: impl Fn(usize, &mut Formatter<'_>) -> fmt::Result + 'a,
) -> Box<dyn Display + 'a> {
    Box::new(Slice::of(Column(table, element)))
}

/// A column of strings as one string and its offsets.
struct PackedCode<'a, I> {
    runtime: &'a str,
    texts: I,
}

impl<'a, I: Iterator<Item = &'a str> + Clone> Display for PackedCode<'_, I> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        let mut offsets = Vec::with_capacity(self.texts.size_hint().0 + 1);
        offsets.push([0; 4]);
        for next in self.texts.clone() {
            text.push_str(next);
            // The readers' limits keep a column under 4 GiB.
            offsets.push((text.len() as u32).to_le_bytes());
        }

        write!(f, "{}::v2::packed(\"", self.runtime)?;
        let mut rest = text.as_str();
        while !rest.is_empty() {
            let end = (BYTES_PER_LINE..rest.len()).find(|&end| rest.is_char_boundary(end));
            let (line, after) = rest.split_at(end.unwrap_or(rest.len()));
            let after_space = line.strip_prefix(' ');
            continue_line(f, after_space.is_some())?;
            StrLiteral(after_space.unwrap_or(line)).fmt(f)?;
            rest = after;
        }
        write!(f, "\", {})", Bytes(offsets.as_flattened()))
    }
}
