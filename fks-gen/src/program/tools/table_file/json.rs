//! Writes a cell of any type as JSON.

use super::fields;
use crate::generator::pack::schema::{Schema, variant_id};
use fks_runtime::Packed;
use fks_runtime::internal::DAMAGED;
use fks_runtime::v3::Cell;
use serde_core::Serialize;
use std::collections::HashMap;
use std::io::{self, Write};

pub struct Json<'a> {
    /// The names of the variants of all enums.
    variants: HashMap<u64, &'a str>,
    file_bytes: usize,
    /// No value that fks wrote has more items than its file has bytes.
    items_left: usize,
}

impl<'a> Json<'a> {
    pub fn new(value: &'a Schema, file_bytes: usize) -> Self {
        let mut json = Self { variants: HashMap::new(), file_bytes, items_left: 0 };
        json.learn_variants(value);
        json
    }

    fn learn_variants(&mut self, schema: &'a Schema) {
        if let Schema::Enum(_, names) = schema {
            self.variants.extend(names.iter().map(|name| (variant_id(name), &**name)));
        }
        schema.within().iter().for_each(|inner| self.learn_variants(inner));
    }

    pub fn write(
        &mut self,
        schema: &Schema,
        cell: Cell<'_>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        self.items_left = self.file_bytes;
        self.value(schema, cell, out)
    }

    fn value(&mut self, schema: &Schema, cell: Cell<'_>, out: &mut dyn Write) -> io::Result<()> {
        match schema {
            Schema::Number(name) | Schema::Wide(name) => scalar(name, cell, out),
            Schema::Str => plain(&cell.text(), out),
            Schema::Bytes => plain(&cell.bytes(), out),
            Schema::Enum(..) => plain(&self.variants.get(&cell.number()), out),
            Schema::Option(item) => match cell.items() {
                (_, 0) => plain(&(), out),
                // A bare `null` is `None`.
                (first, _) if is_null_within(item, first) => {
                    within(["{\"Some\": ", "}"], [first].into_iter(), out, |first, out| {
                        self.value(item, first, out)
                    })
                }
                (first, _) => self.value(item, first, out),
            },
            Schema::List(item) => {
                let (first, len) = cell.items();
                self.items_left =
                    self.items_left.checked_sub(len).ok_or_else(|| io::Error::other(DAMAGED))?;
                within(["[", "]"], 0..len, out, |at, out| {
                    self.value(item, first.skip_rows(at), out)
                })
            }
            Schema::Tuple(none) if none.is_empty() => plain(&(), out),
            Schema::Tuple(_) => {
                within(["[", "]"], fields(schema, cell), out, |(field, cell), out| {
                    self.value(field, cell, out)
                })
            }
            Schema::Struct(_, names, _) => within(
                ["{", "}"],
                names.iter().zip(fields(schema, cell)),
                out,
                |(name, (field, cell)), out| {
                    plain(name, out)?;
                    out.write_all(b": ")?;
                    self.value(field, cell, out)
                },
            ),
        }
    }
}

/// Whether it is `()` or `None`, within any number of `Some`s.
fn is_null_within(schema: &Schema, cell: Cell<'_>) -> bool {
    match schema {
        Schema::Option(item) => {
            let (first, len) = cell.items();
            len == 0 || is_null_within(item, first)
        }
        _ => matches!(schema, Schema::Tuple(none) if none.is_empty()),
    }
}

fn within<T>(
    [open, close]: [&str; 2],
    members: impl Iterator<Item = T>,
    out: &mut dyn Write,
    mut write: impl FnMut(T, &mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(open.as_bytes())?;
    for (at, member) in members.enumerate() {
        out.write_all(if at > 0 { b", " } else { b"" })?;
        write(member, out)?;
    }
    out.write_all(close.as_bytes())
}

fn scalar(name: &str, cell: Cell<'_>, out: &mut dyn Write) -> io::Result<()> {
    let number = cell.number();
    let (single, double) = (f32::from_bits(number as u32), f64::from_bits(number));
    match name {
        // JSON has no number for NaN or infinity.
        "f32" if !single.is_finite() => plain(&single.to_string(), out),
        "f64" if !double.is_finite() => plain(&double.to_string(), out),
        "f32" => plain(&single, out),
        "f64" => plain(&double, out),
        "bool" => plain(&bool::fks_read(cell), out),
        "char" => plain(&char::fks_read(cell), out),
        "u128" => plain(&u128::fks_read(cell), out),
        "i128" => plain(&i128::fks_read(cell), out),
        _ if name.starts_with('i') => plain(&(number as i64), out),
        _ => plain(&number, out),
    }
}

fn plain(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    Ok(serde_json::to_writer(out, value)?)
}
