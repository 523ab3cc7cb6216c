//! The values of a data file's rows, as Rust source.

use crate::data::dataset::{Code, Values};
use crate::data::options::types::Type;
use crate::generator::emit::Array;
use fks_runtime::FmtConst;
use std::collections::HashMap;
use std::fmt::{self, Display, Formatter};

/// Among this many rows, a cell that recurs this often is written once, as a constant. rustc takes
/// twice as long over structs in which each `None` and each variant is an expression of its own.
const MANY_ROWS: usize = 1000;
const OFTEN: u32 = 16;

/// The type of one value, as Rust source.
pub fn value_type(values: &Values) -> String {
    match values {
        Values::Str(_) => "&str".to_owned(),
        Values::Code(code) => code.cell_type.rust_type(),
        Values::Struct { name, .. } => name.clone(),
    }
}

pub struct ValuesCode<'a> {
    pub values: &'a Values,
    /// The row of each element.
    pub rows: Vec<u32>,
    /// Whether it is written as a slice, and not as the array itself.
    pub is_slice: bool,
}

impl Display for ValuesCode<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut constants = Vec::new();
        let mut cells = |code| Cells::new(code, &self.rows, &mut constants);
        match self.values {
            Values::Str(texts) => {
                self.write(&[], f, |at, f| texts.get(self.rows[at] as usize).fmt_const(f))
            }
            Values::Code(code) => {
                let cells = cells(code);
                self.write(&constants, f, |at, f| cells.write(at, f))
            }
            Values::Struct { name, fields } => {
                let fields: Vec<_> = fields
                    .iter()
                    .map(|(field, code)| (format!(" {field}: "), cells(code)))
                    .collect();
                self.write(&constants, f, |at, f| {
                    f.write_str(name)?;
                    let mut before = " {";
                    for (label, cells) in &fields {
                        f.write_str(before)?;
                        f.write_str(label)?;
                        cells.write(at, f)?;
                        before = ",";
                    }
                    f.write_str(" }")
                })
            }
        }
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
        let borrow = if self.is_slice { "&" } else { "" };
        if constants.is_empty() {
            return write!(f, "{borrow}{array}");
        }
        write!(f, "{{\n    {}\n    {borrow}{array} }}", constants.join("\n    "))
    }
}

/// One column, in the order of the elements.
struct Cells<'a> {
    code: &'a Code,
    rows: &'a [u32],
    /// For each element, which distinct cell it has. Empty if none can be a constant.
    distinct: Vec<u32>,
    /// The constant of each distinct cell, if it has one.
    names: Vec<Option<String>>,
}

impl<'a> Cells<'a> {
    /// Adds the definitions of its constants.
    fn new(code: &'a Code, rows: &'a [u32], constants: &mut Vec<String>) -> Self {
        let is_literal = !matches!(code.cell_type, Type::Enum(_) | Type::Option(_) | Type::List(_));
        if is_literal || matches!(code.cell_type.scalar(), Type::Expr(_)) || rows.len() < MANY_ROWS
        {
            return Self { code, rows, distinct: Vec::new(), names: Vec::new() };
        }
        let (mut numbers, mut counted) = (HashMap::new(), Vec::new());
        let number = |&row: &u32| {
            let cell = code.expressions.get(row as usize);
            let number = *numbers.entry(cell).or_insert(counted.len());
            if number == counted.len() {
                counted.push((cell, 0));
            }
            counted[number].1 += 1;
            number as u32
        };
        let distinct = rows.iter().map(number).collect();

        let rust_type = code.cell_type.rust_type();
        let mut define = |cell: &str| {
            let name = format!("__C{}", constants.len());
            constants.push(format!("const {name}: {rust_type} = {cell};"));
            name
        };
        let names = counted
            .into_iter()
            .map(|(cell, count)| (count >= OFTEN).then(|| define(cell)))
            .collect();
        Self { code, rows, distinct, names }
    }

    fn write(&self, at: usize, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self.distinct.get(at).map(|&number| &self.names[number as usize]) {
            Some(Some(constant)) => constant,
            _ => self.code.expressions.get(self.rows[at] as usize),
        })
    }
}
