//! Writes a range table as Rust source.

use super::number::KeyNumber;
use super::rows::RangeKeys;
use super::search::BuiltSearch;
use super::stages::BuiltStages;
use super::table::{Built, RangeTable};
use crate::generator::emit::{Constant, Fitting, Home};
use std::fmt::{self, Display, Formatter};

/// The expression of a `RangeMap` or a `RangeSet`. Its bytes are a static of their own, so it may
/// be the value of a `const` too.
pub struct RangeCode<'a> {
    /// The path of the runtime crate.
    pub runtime: &'a str,
    /// The index.
    pub table: &'a RangeTable,
    /// The name of the primitive type that the keys must have. With `None`, any that holds them will do.
    pub key_type: Option<&'a str>,
    /// In a map, the expression of the slice of its distinct values.
    pub values: Option<&'a dyn Display>,
}

impl Display for RangeCode<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { runtime, table, key_type, values } = *self;
        let (name, rest) = if values.is_some() { ("RangeMap", ", _") } else { ("RangeSet", "") };
        let type_name = match key_type {
            Some(key_type) => format!("{name}::<::core::primitive::{key_type}{rest}>"),
            None => name.to_owned(),
        };
        if table.len == 0 && table.options.values.is_none_or(|values| values == 0) {
            return write!(f, "const {{ {runtime}::{type_name}::new() }}");
        }
        writeln!(f, "{runtime}::{type_name} {{")?;
        writeln!(f, "    index: {},", RangeIndexCode { runtime, table })?;
        if let Some(values) = values {
            writeln!(f, "    values: {values},")?;
        }
        f.write_str("}")
    }
}

/// The block that gives the field `index`.
struct RangeIndexCode<'a> {
    runtime: &'a str,
    table: &'a RangeTable,
}

impl Display for RangeIndexCode<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        const NEXT: &str = "\n            ";
        let Self { runtime, table } = *self;
        let (constructor, values) = match table.options.values {
            Some(values) => ("map", format!(" {},", Constant(&values))),
            None => ("set", String::new()),
        };
        let (origin, last, len) =
            (self.key(table.origin), self.key(table.last), Constant(&table.len));
        let layout = match &table.built {
            Built::Stages(BuiltStages { end, stages, .. }) => {
                let stage =
                    |(start, width, shift): &_| format!("({}, {width}, {shift})", Constant(start));
                let stages: Vec<String> = stages.iter().map(stage).collect();
                format!("stages({}, &[{}]", Constant(end), stages.join(", "))
            }
            Built::Search(BuiltSearch { last, root, .. }) => {
                format!("search({}, {}", Constant(last), Constant(root))
            }
        };
        write!(f, "const {{\n        {runtime}::ranges_v1::{constructor}(")?;
        write!(f, "{NEXT}{origin},{NEXT}{last},{NEXT}{len},{values}")?;
        let bytes = Home::Static.bytes(runtime, table.bytes());
        write!(f, "{NEXT}{runtime}::ranges_v1::{layout}, {bytes}),\n        )\n    }}")
    }
}

impl RangeIndexCode<'_> {
    /// An end of the table, which compiles only if the program's type of key can hold it.
    #[inline]
    fn key(&self, key: KeyNumber) -> String {
        let keys = self.table.options.keys;
        let literal = &keys.literal(key);
        match keys {
            RangeKeys::Chars => literal.clone(),
            RangeKeys::Integers if key > KeyNumber::of(i128::MAX) => format!("{literal}_u128"),
            RangeKeys::Integers => {
                Fitting { runtime: self.runtime, literal, value: key.ordinal() as i128 }.to_string()
            }
        }
    }
}
