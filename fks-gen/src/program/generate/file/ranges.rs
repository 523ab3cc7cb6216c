//! The file that `fks gen` writes for ranges.

use super::types::Definitions;
use super::{Runtime, write_attributes, write_header};
use crate::data::diagnostic::count;
use crate::data::literals::values::value_type;
use crate::data::ranges::RangeInput;
use crate::data::ranges::code::RangeExpression;
use crate::generator::emit::Home;
use crate::generator::ranges::RangeTable;
use crate::program::generate::standalone;
use std::fmt::{self, Display, Formatter};

/// The fields are those of [`SourceFile`](super::SourceFile).
pub struct RangeFile<'a> {
    pub name: &'a str,
    pub home: Home,
    pub command: &'a str,
    pub runtime: Runtime<'a>,
    pub input: &'a RangeInput,
    pub table: &'a RangeTable,
}

impl Display for RangeFile<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { name, home, command, input, table, .. } = *self;
        let module = standalone::module_name(name);
        let runtime = if let Runtime::Path(path) = self.runtime { path } else { &module };
        let (key, values) = (input.key_type(), input.values.as_ref());
        let rust_type = match values {
            Some(values) => format!("RangeMap<{key}, {}>", value_type(values)),
            None => format!("RangeSet<{key}>"),
        };

        write_header("range format 1", command, f)?;
        Definitions { values, enums: &input.enums, packed: None }.fmt(f)?;
        writeln!(f, "/// A table of {}.", count(table.len, "range"))?;
        write_attributes(name, values, f)?;
        let (keyword, expression) =
            (home.table_keyword(), RangeExpression { input, table, runtime, home });
        writeln!(f, "pub {keyword} {name}: {runtime}::{rust_type} = {expression};")?;
        match self.runtime {
            Runtime::Path(_) => Ok(()),
            Runtime::Standalone => {
                standalone::write_module(&module, &standalone::range_runtime(), f)
            }
        }
    }
}
