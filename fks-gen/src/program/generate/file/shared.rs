//! Structs that a table and its indexes share. Each is stored once, and an index holds references.

use crate::data::dataset::Values;
use crate::data::literals::DatasetTable;
use crate::data::literals::values::{ValuesCode, value_type};
use crate::data::syntax::rust::unraw;
use crate::generator::emit::{Array, Constant, Home};
use std::collections::HashMap;
use std::fmt::{self, Display, Formatter};

pub struct SharedRows<'a> {
    /// The name of their private static.
    pub name: String,
    /// First the table's values, and then the rows that only an index has.
    pub code: ValuesCode<'a>,
    in_table: usize,
    /// Where each row stands.
    positions: HashMap<u32, usize>,
}

impl<'a> SharedRows<'a> {
    /// `None` unless there are structs, and an index to share them with.
    pub fn of(
        name: &str,
        table: &DatasetTable<'a>,
        indexes: &[(&str, DatasetTable<'_>)],
    ) -> Option<Self> {
        let values = table.dataset.values.as_deref()?;
        if indexes.is_empty() || !matches!(values, Values::Struct(..)) {
            return None;
        }
        let mut rows: Vec<u32> = table.rows().collect();
        let in_table = rows.len();
        let mut positions: HashMap<u32, usize> = rows.iter().copied().zip(0..).collect();
        for row in indexes.iter().flat_map(|(_, index)| index.rows()) {
            positions.entry(row).or_insert_with(|| {
                rows.push(row);
                rows.len() - 1
            });
        }
        let name = format!("__ROWS_OF_{}", unraw(name));
        Some(Self { name, code: ValuesCode { values, rows, slice: None }, in_table, positions })
    }

    /// Their static. It is the array itself: behind a slice, rustc would translate all of the rows
    /// again for each reference to one.
    pub fn write_static(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { name, code, .. } = self;
        let (row_type, len) = (value_type(code.values), code.rows.len());
        writeln!(f, "static {name}: [{row_type}; {}] = {code};\n", Constant(&len))
    }

    /// The values of the table.
    pub fn of_table(&self) -> String {
        format!("{}.split_at({}).0", self.name, Constant(&self.in_table))
    }

    /// The values of an index. A loop makes them, since rustc's time for an array of `&ROWS[7]`
    /// grows with the square of its length.
    pub fn of_index(&self, index: &DatasetTable<'_>, home: Home) -> String {
        let positions: Vec<usize> = index.rows().map(|row| self.positions[&row]).collect();
        if positions.is_empty() {
            return "&[]".to_owned();
        }
        let position = |at: usize, f: &mut Formatter<'_>| Constant(&positions[at]).fmt(f);
        let count = positions.len();
        let (rows, len, positions) = (&self.name, Constant(&count), Array(count, position));
        let array = format!(
            "{{
    let __positions: &[usize; {len}] = &{positions};
    let (mut __rows, mut __at) = ([&{rows}[0]; {len}], 0);
    while __at < {len} {{ __rows[__at] = &{rows}[__positions[__at]]; __at += 1; }}
    __rows }}"
        );
        home.slice(&format!("&{}", value_type(self.code.values)), count, array).to_string()
    }
}
