//! The file that `fks gen` writes.

mod packed;
mod packed_impls;
mod ranges;
mod shared;
mod types;

pub use ranges::RangeFile;

use super::standalone::{self, Needs};
use crate::data::dataset::{Keys, Meaning, Values};
use crate::data::diagnostic::{Escaped, count};
use crate::data::input::Input;
use crate::data::literals::values::value_type;
use crate::data::literals::{DatasetTable, Expression};
use crate::data::packing::PackedFile;
use crate::generator::emit::Home;
use crate::generator::emit::long_literals::Word;
use crate::program::generate::bloom::BloomTable;
use fks_runtime::internal::Case;
use packed::PackedStatics;
use packed_impls::PackedTypes;
use shared::SharedRows;
use std::fmt::{self, Display, Formatter};
use types::Definitions;

/// Where a generated file finds the code that answers lookups.
#[derive(Clone, Copy, Debug)]
pub enum Runtime<'a> {
    /// In the crate with this path.
    Path(&'a str),
    /// In the file itself.
    Standalone,
}

/// What a generated file holds.
pub enum Item<'a> {
    /// A map or a set, and further statics over its rows, each with its checked name.
    Literals(Box<DatasetTable<'a>>, Vec<(&'a str, DatasetTable<'a>)>),
    /// The same as plain bytes.
    Packed(PackedFile),
    Bloom(BloomTable),
}

/// A table, with its indexes and types, ready for `include!` or as a module's file.
pub struct SourceFile<'a> {
    /// The name of the static, already checked as an identifier.
    pub name: &'a str,
    /// Where the arrays stand. If that is in statics, the table itself is a `const`.
    pub home: Home,
    /// The command that regenerates the file. Any text is safe here.
    pub command: &'a str,
    /// Where its lookup code is.
    pub runtime: Runtime<'a>,
    /// The data file.
    pub input: &'a Input,
    /// The value of the static.
    pub item: &'a Item<'a>,
}

impl Display for SourceFile<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { name, home, command, input, item, .. } = *self;
        let module = standalone::module_name(name);
        let runtime = match self.runtime {
            Runtime::Path(path) => path,
            Runtime::Standalone => &module,
        };

        let format = match item {
            Item::Bloom(_) => 1,
            Item::Literals(..) => 2,
            Item::Packed(_) => 4,
        };
        write_header(&format!("table format {format}"), command, f)?;
        match item {
            Item::Literals(table, indexes) => self.write_tables(table, indexes, runtime, f)?,
            Item::Packed(file) => {
                let is_standalone = matches!(self.runtime, Runtime::Standalone);
                let types = PackedTypes { runtime, is_standalone };
                PackedStatics { name, home, types, input, file }.fmt(f)?;
            }
            Item::Bloom(BloomTable { seeds, hashes, case, bits }) => {
                f.write_str("/// A Bloom filter: it passes every key, and a few other queries.\n")?;
                write_attributes(name, None, f)?;
                let ([a, b, wide], bits) =
                    ([seeds.a, seeds.b, seeds.wide].map(Word), home.bytes(runtime, bits));
                let key =
                    input.dataset.keys.rust_type().map_or(String::new(), |key| format!("<{key}>"));
                let arguments =
                    format!("[{a}, {b}, {wide}], {hashes}, {}", *case == Case::IgnoreAscii);
                writeln!(
                    f,
                    "pub {} {name}: {runtime}::Bloom{key} = {runtime}::v1::bloom({arguments}, {bits});",
                    home.table_keyword()
                )?;
            }
        }
        let items = match (self.runtime, item) {
            (Runtime::Path(_), _) => return Ok(()),
            (_, Item::Packed(_)) => standalone::packed_runtime(),
            (_, Item::Literals(table, indexes)) => {
                let tables = indexes.iter().map(|(_, index)| index).chain([&**table]);
                standalone::pruned_runtime(&Needs::of_tables(tables, home), home)
            }
            (_, Item::Bloom(_)) => {
                standalone::pruned_runtime(&Needs::of_bloom(&input.dataset.keys), home)
            }
        };
        standalone::write_module(&module, &items, f)
    }
}

impl SourceFile<'_> {
    fn write_tables(
        &self,
        table: &DatasetTable<'_>,
        indexes: &[(&str, DatasetTable<'_>)],
        runtime: &str,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        let values = table.dataset.values.as_deref();
        Definitions { values, enums: &self.input.enums, packed: None }.fmt(f)?;

        let shared = SharedRows::of(self.name, table, indexes);
        let mut expression = table.expression(runtime, self.home);
        if let Some(rows) = &shared {
            write_attributes(&rows.name, values, f)?;
            rows.write_static(f)?;
            expression.values = Some((value_type(rows.code.values), Box::new(rows.of_table())));
        }
        writeln!(f, "/// A perfect-hash table of {}.", count(table.table.order.len(), "key"))?;
        if let Keys::Tuple(_) = table.dataset.keys {
            f.write_str("#[allow(clippy::type_complexity)]\n")?;
        }
        self.write_table(self.name, &expression, values, f)?;

        for (name, index) in indexes {
            let mut expression = index.expression(runtime, self.home);
            writeln!(
                f,
                "\n/// The same rows, under {}.",
                count(index.table.order.len(), "other key")
            )?;
            if let Some(rows) = &shared {
                let reference = format!("&'static {}", value_type(rows.code.values));
                expression.values = Some((reference, Box::new(rows.of_index(index, self.home))));
                f.write_str("#[allow(long_running_const_eval)]\n")?;
            }
            self.write_table(name, &expression, values, f)?;
        }
        Ok(())
    }

    fn write_table(
        &self,
        name: &str,
        expression: &Expression<'_>,
        values: Option<&Values>,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        write_attributes(name, values, f)?;
        writeln!(
            f,
            "pub {} {name}: {} = {expression};",
            self.home.table_keyword(),
            expression.rust_type()
        )
    }
}

fn write_header(format: &str, command: &str, f: &mut Formatter<'_>) -> fmt::Result {
    writeln!(
        f,
        "// @generated by fks, in {format}. Do not edit. To regenerate it, save the output of:"
    )?;
    write!(f, "// {}\n\n", Escaped(command))
}

fn write_attributes(name: &str, values: Option<&Values>, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str("#[rustfmt::skip]\n")?;
    if name.chars().any(char::is_lowercase) {
        f.write_str("#[allow(non_upper_case_globals)]\n")?;
    }
    // A value that happens to be 3.14 is data, and the style of an expression is its author's.
    let trips_no_lint = matches!(
        values,
        None | Some(
            Values::Str(_)
                | Values::Numbers(Meaning::Integer(_) | Meaning::Bool | Meaning::Char, _)
        )
    );
    if trips_no_lint { Ok(()) } else { f.write_str("#[allow(clippy::all, clippy::pedantic)]\n") }
}
