//! Writes tables as Rust source. The macros, the builders and the command line all come here.

pub mod element;
mod extremes;
mod home;
mod index;
pub mod long_literals;

pub use extremes::{Extremes, Fitting};
pub use home::Home;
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
    /// Where its arrays stand.
    pub home: Home,
    /// The expression of the keys, in `table.order`.
    pub keys: &'a dyn Display,
    /// That of the values, in a map.
    pub values: Option<&'a dyn Display>,
}

impl Display for TableCode<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { runtime, type_name, table, home, keys, values } = *self;
        writeln!(f, "{runtime}::{type_name} {{")?;
        writeln!(f, "    index: {},", IndexCode(ParametersCode { runtime, table, home }))?;
        if table.kind != KeyKind::Strings && !table.order.is_empty() {
            // For the integers that `Fitting` cannot reach: those in a key type of the user's own.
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
pub struct Slice<'a, A> {
    /// The array's expression.
    pub array: A,
    /// If it holds nothing but string literals, the path of the runtime and the array's length.
    pub strings: Option<(&'a str, usize)>,
}

impl<A> Slice<'_, A> {
    /// A slice of elements whose type the program gives.
    pub fn of(array: A) -> Self {
        Self { array, strings: None }
    }
}

impl<A: Display> Display for Slice<'_, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let array = &self.array;
        match self.strings {
            // Told the type, the compiler checks a big array of strings five times as fast.
            Some((runtime, len)) => {
                let array_type = format!("[&{runtime}::proof::Str; {}]", Constant(&len));
                write!(f, "const {{ static KEYS: {array_type} = {array}; &KEYS }}")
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

/// Displays a key as its constant expression.
pub struct Constant<'a, K: ?Sized>(pub &'a K);

impl<K: FmtConst + ?Sized> Display for Constant<'_, K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt_const(f)
    }
}
