//! The table of a file of ranges, as Rust source.

use super::RangeInput;
use crate::data::literals::values::{ValuesCode, home_in_macro};
use crate::data::options::types::Type;
use crate::generator::emit::Home;
use crate::generator::ranges::{RangeCode, RangeTable};
use std::fmt::{self, Display, Formatter};

/// The expression of a `RangeMap` or a `RangeSet`.
pub struct RangeExpression<'a> {
    pub input: &'a RangeInput,
    pub table: &'a RangeTable,
    pub runtime: &'a str,
    /// Where the values stand.
    pub home: Home,
}

impl RangeInput {
    /// The expression of its `table`, for a macro.
    pub fn macro_expression<'a>(&'a self, table: &'a RangeTable, runtime: &'a str) -> impl Display {
        RangeExpression { input: self, table, runtime, home: home_in_macro(self.values.as_ref()) }
    }

    /// The name of the keys' type.
    pub(crate) fn key_type(&self) -> String {
        match self.lines.key_type {
            Type::Integer(integer_type, _) => integer_type.to_string(),
            _ => "char".to_owned(),
        }
    }
}

impl Display for RangeExpression<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { input, table, runtime, home } = *self;
        let values = input.values.as_ref().map(|values| ValuesCode {
            values,
            rows: (0..values.rows() as u32).collect(),
            slice: Some(home),
        });
        let values = values.as_ref().map(|values| values as &dyn Display);
        RangeCode { runtime, table, key_type: Some(&input.key_type()), values }.fmt(f)
    }
}
