//! The table of a data file: `StrMap` or `StrSet` for string keys, `Map` or `Set` for the rest.

use super::literals::{BYTES_PER_LINE, Bytes, continue_line};
use super::{Column, Slice, TableCode, write_element};
use crate::construct::{BuildError, Options, Table, build};
use crate::dataset::{Dataset, IntegerLiteral, Keys, Texts, Values, with_keys};
use fks_runtime::FmtConst;
use fks_runtime::internal::{StrLiteral, is_long};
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
        let packed = |texts, omit_long| PackedCode { runtime, table, texts, omit_long };

        let keys: Box<dyn Display> = match &dataset.keys {
            Keys::Str(texts) => Box::new(packed(texts, true)),
            Keys::Char(chars) => column(table, |row, f| chars[row].fmt_const(f)),
            Keys::Integer(integer_type, integers) => {
                column(table, |row, f| IntegerLiteral(*integer_type, integers[row]).fmt(f))
            }
        };
        let values = dataset.values.as_ref().map(|values| match (&dataset.keys, values) {
            (Keys::Str(_), Values::Str(texts)) => Box::new(packed(texts, false)),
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
struct PackedCode<'a> {
    runtime: &'a str,
    table: &'a Table,
    texts: &'a Texts,
    /// Long keys already stand in the index.
    omit_long: bool,
}

impl Display for PackedCode<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        let mut offsets = Vec::with_capacity(self.table.order.len() + 1);
        offsets.push([0; 4]);
        for &row in &self.table.order {
            let next = self.texts.get(row as usize);
            if !(self.omit_long && is_long(next.as_bytes())) {
                text.push_str(next);
            }
            // The readers' limit on input keeps a column under 4 GiB.
            offsets.push((text.len() as u32).to_le_bytes());
        }

        write!(f, "{}::v1::packed(\"", self.runtime)?;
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
