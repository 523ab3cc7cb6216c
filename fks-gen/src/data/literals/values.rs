//! The values of all rows, as an array in Rust source.

use super::value::write_struct;
use crate::data::dataset::{Meaning, Value, Values};
use crate::generator::emit::{Array, Home};
use std::collections::HashMap;
use std::fmt::{self, Display, Formatter};

/// Among this many rows, a cell that recurs this often is written once, as a constant. rustc takes
/// twice as long over structs in which each `None` and each variant is an expression of its own.
const MANY_ROWS: usize = 1000;
const OFTEN: u32 = 16;

/// The type of one value, as an argument of the table's type.
pub fn value_type(values: &Values) -> String {
    match values {
        Values::Str(_) => "&str".to_owned(),
        Values::Bytes(_) => "&[u8]".to_owned(),
        _ => values.rust_type(),
    }
}

/// Where a macro puts the values. The user's own types stay out of statics, as they need not be `Sync`.
pub fn home_in_macro(values: Option<&Values>) -> Home {
    if values.is_some_and(have_foreign_types) { Home::InPlace } else { Home::Static }
}

/// Whether any value is an expression or a variant, of whose type we know only the name.
fn have_foreign_types(values: &Values) -> bool {
    match values {
        Values::Option(_, items) | Values::List(_, items) => have_foreign_types(items),
        Values::Struct(_, fields) => fields.iter().any(|(_, field)| have_foreign_types(field)),
        _ => matches!(values, Values::Expr(..) | Values::Numbers(Meaning::Variant(..), _)),
    }
}

pub struct ValuesCode<'a> {
    pub values: &'a Values,
    /// The row of each element.
    pub rows: Vec<u32>,
    /// Where the array stands, if it is written as a slice and not as the array itself.
    pub slice: Option<Home>,
}

impl Display for ValuesCode<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut constants = Vec::new();
        let Values::Struct(name, fields) = self.values else {
            let cells = Cells::new(self.values, &self.rows, &mut constants);
            return self.write(&constants, f, |at, f| cells.write(at, f));
        };
        let cells = fields.iter().map(|(_, field)| Cells::new(field, &self.rows, &mut constants));
        let cells = Vec::from_iter(cells);
        self.write(&constants, f, |at, f| {
            write_struct(name, fields, f, |field, f| cells[field].write(at, f))
        })
    }
}

impl ValuesCode<'_> {
    fn write(
        &self,
        constants: &[String],
        f: &mut Formatter<'_>,
        element: impl Fn(usize, &mut Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let array = Array(self.rows.len(), element);
        let code: &dyn Display = match self.slice {
            Some(home) => &home.slice(&value_type(self.values), self.rows.len(), array),
            None => &array,
        };
        if constants.is_empty() {
            return code.fmt(f);
        }
        write!(f, "{{\n    {}\n    {code} }}", constants.join("\n    "))
    }
}

/// One column, in the order of the elements.
struct Cells<'a> {
    values: &'a Values,
    rows: &'a [u32],
    /// For each element, which distinct cell it has. Empty if none can be a constant.
    distinct: Vec<u32>,
    /// The constant of each distinct cell, if it has one.
    names: Vec<Option<String>>,
}

impl<'a> Cells<'a> {
    /// Adds the definitions of its constants.
    fn new(values: &'a Values, rows: &'a [u32], constants: &mut Vec<String>) -> Self {
        if rows.len() < MANY_ROWS || !is_worth_a_constant(values) {
            return Self { values, rows, distinct: Vec::new(), names: Vec::new() };
        }
        let (mut numbers, mut counted) = (HashMap::new(), Vec::new());
        let number = |&row: &u32| {
            let cell = Value(values, row as usize);
            let number = *numbers.entry(cell).or_insert(counted.len());
            if number == counted.len() {
                counted.push((cell, 0));
            }
            counted[number].1 += 1;
            number as u32
        };
        let distinct = rows.iter().map(number).collect();

        let rust_type = values.rust_type();
        let mut define = |cell: Value<'_>| {
            let name = format!("__C{}", constants.len());
            constants.push(format!("const {name}: {rust_type} = {cell};"));
            name
        };
        let names = counted
            .into_iter()
            .map(|(cell, count)| (count >= OFTEN).then(|| define(cell)))
            .collect();
        Self { values, rows, distinct, names }
    }

    fn write(&self, at: usize, f: &mut Formatter<'_>) -> fmt::Result {
        match self.distinct.get(at).map(|&number| &self.names[number as usize]) {
            Some(Some(constant)) => f.write_str(constant),
            _ => Value(self.values, self.rows[at] as usize).fmt(f),
        }
    }
}

fn is_worth_a_constant(values: &Values) -> bool {
    match values {
        Values::Option(_, items) | Values::List(_, items) => !items.has_expressions(),
        _ => matches!(values, Values::Numbers(Meaning::Variant(..), _)),
    }
}
