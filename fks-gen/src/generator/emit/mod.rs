//! Writes tables as Rust source. The macros, the builders and the command line all come here.

mod index;
pub mod long_literals;

pub use index::{IndexCode, ParametersCode};

use crate::generator::construct::{KeyKind, Table};
use fks_runtime::FmtConst;
use std::fmt::{self, Display, Formatter};

/// The expression of a table, for every type but `Bloom`.
pub struct TableCode<'a> {
    /// The path of the runtime crate.
    pub runtime: &'a str,
    /// The name of the table's type.
    pub type_name: &'a str,
    /// The index.
    pub table: &'a Table,
    /// The expression of the keys, in `table.order`.
    pub keys: &'a dyn Display,
    /// That of the values, in a map.
    pub values: Option<&'a dyn Display>,
}

impl Display for TableCode<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { runtime, type_name, table, keys, values } = *self;
        writeln!(f, "{runtime}::{type_name} {{")?;
        writeln!(f, "    index: {},", IndexCode(ParametersCode { runtime, table }))?;
        if table.kind != KeyKind::Strings && !table.order.is_empty() {
            // A key that wrapped around to fit the program's type would be there, yet never be found.
            f.write_str("    #[deny(overflowing_literals)]\n")?;
        }
        writeln!(f, "    keys: {keys},")?;
        if let Some(values) = values {
            writeln!(f, "    values: {values},")?;
        }
        f.write_str("}")
    }
}

/// An array as a `&'static` slice.
pub struct Slice<A> {
    /// The array's expression.
    pub array: A,
    /// Its length, if it holds nothing but string literals.
    pub strings: Option<usize>,
}

impl<A> Slice<A> {
    /// A slice of elements whose type the program gives.
    pub fn of(array: A) -> Self {
        Self { array, strings: None }
    }
}

impl<A: Display> Display for Slice<A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let array = &self.array;
        match self.strings {
            // Told the type, the compiler checks a big array of strings five times as fast.
            Some(len) => {
                let len = Constant(&len);
                write!(f, "const {{ static KEYS: [&str; {len}] = {array}; &KEYS }}")
            }
            None => write!(f, "&{array}"),
        }
    }
}

/// An array with an element for each entry of a table. The closure writes the element that belongs
/// to a place in the input.
pub struct Column<'a, F>(pub &'a Table, pub F);

impl<F: Fn(usize, &mut Formatter<'_>) -> fmt::Result> Display for Column<'_, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let order = &self.0.order;
        Array(order.len(), |at, f: &mut Formatter<'_>| self.1(order[at] as usize, f)).fmt(f)
    }
}

/// An array of this length, with an element on each line. The closure writes each by its position.
pub struct Array<F>(pub usize, pub F);

impl<F: Fn(usize, &mut Formatter<'_>) -> fmt::Result> Display for Array<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("[\n    ")?;
        for at in 0..self.0 {
            f.write_str("    ")?;
            self.1(at, f)?;
            f.write_str(",\n    ")?;
        }
        f.write_str("]")
    }
}

/// Writes the user's expression as one element of a column. If a comma made it two, or a `#[cfg]`
/// none, the rest would answer for the wrong keys; in braces, either is a compile error.
pub fn write_element(expression: &str, f: &mut Formatter<'_>) -> fmt::Result {
    if expression.as_bytes().contains(&b',') || expression.as_bytes().contains(&b'#') {
        write!(f, "{{ {expression} }}")
    } else {
        f.write_str(expression)
    }
}

/// Displays a key as its constant expression.
pub struct Constant<'a, K: ?Sized>(pub &'a K);

impl<K: FmtConst + ?Sized> Display for Constant<'_, K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt_const(f)
    }
}
