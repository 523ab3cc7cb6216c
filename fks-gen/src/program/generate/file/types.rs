//! The structs and enums that a generated file defines.

use super::packed_impls::PackedTypes;
use crate::data::dataset::{Enums, Values};
use crate::data::diagnostic::Escaped;
use crate::data::syntax::rust::is_path;
use std::fmt::{self, Display, Formatter};

/// The names are the user's or the data's, and a program need not read every field.
const ALLOWED: &str = "#[rustfmt::skip]
#[allow(dead_code, missing_docs, nonstandard_style, clippy::all, clippy::pedantic)]";

pub struct Definitions<'a> {
    pub values: Option<&'a Values>,
    pub enums: &'a Enums,
    /// If they are those of a packed table.
    pub packed: Option<PackedTypes<'a>>,
}

impl Display for Definitions<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let type_of = |values: &Values| {
            self.packed.map_or_else(|| values.rust_type(), |it| it.of(values, "'a"))
        };
        let row = match self.values {
            Some(Values::List(_, collected)) => Some(&**collected),
            values => values,
        };
        if let Some(row @ Values::Struct(_, fields)) = row {
            writeln!(f, "/// One row.\n{ALLOWED}\n#[derive(Debug, Clone, Copy, PartialEq)]")?;
            writeln!(f, "pub struct {} {{", type_of(row))?;
            for (field, values) in fields {
                writeln!(f, "    pub {field}: {},", type_of(values))?;
            }
            f.write_str("}\n\n")?;
            self.packed.map_or(Ok(()), |packed| packed.write_struct_impls(row, f))?;
        }
        for (name, variants) in self.enums {
            if is_path(name) {
                // No derive can name a copy of the runtime.
                let packed = self.packed.filter(|packed| packed.has_local_runtime());
                packed.map_or(Ok(()), |packed| packed.write_enum_impls(name, self.enums, f))?;
                continue;
            }
            writeln!(f, "/// A variant for each distinct cell.\n{ALLOWED}")?;
            writeln!(f, "#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]\npub enum {name} {{")?;
            for (variant, cell) in variants {
                // In a doc comment, a cell could be a link or a test.
                let note =
                    if variant == cell { String::new() } else { format!(" // {}", Escaped(cell)) };
                writeln!(f, "    {variant},{note}")?;
            }
            f.write_str("}\n\n")?;
            self.packed.map_or(Ok(()), |packed| packed.write_enum_impls(name, self.enums, f))?;
        }
        Ok(())
    }
}
