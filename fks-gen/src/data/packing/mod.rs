//! The second back end: a data file's table and indexes as one packed file.

mod alongside;
mod columns;
#[cfg(feature = "run")]
pub mod literal_size;
mod stored;

use crate::data::dataset::{Enums, Values};
use crate::data::diagnostic::Diagnostic;
use crate::data::input::Input;
use crate::data::literals::DatasetTable;
use crate::data::syntax::rust::unraw;
use crate::generator::construct::Options;
use crate::generator::pack::file::{self, File, Keyed, construction};
use alongside::alongside;
use stored::Stored;

/// The bytes of a table file that has just been written.
pub struct PackedFile(File);

impl PackedFile {
    /// Builds and packs the table and the indexes of a data file.
    pub fn build(input: &Input, options: &Options) -> Result<Self, Diagnostic> {
        refuse_expressions(input.dataset.values.as_deref())?;
        let options = &construction(*options);
        let (table, mut indexes) = (input.search(&input.dataset, options)?, Vec::new());
        for (name, index) in &input.indexes {
            indexes.push((&**name, input.search(index, options)?));
        }
        let verify = || {
            table.verify()?;
            indexes.iter().try_for_each(|(_, index)| index.verify())
        };
        let (verified, file) = alongside(verify, || Self::of(input, &table, &indexes));
        verified.map_err(|error| input.diagnose(error))?;
        file
    }

    /// Packs tables that are already built.
    pub fn of(
        input: &Input,
        table: &DatasetTable<'_>,
        indexes: &[(&str, DatasetTable<'_>)],
    ) -> Result<Self, Diagnostic> {
        let tables = Vec::from_iter(
            [("", table)].into_iter().chain(indexes.iter().map(|(name, it)| (unraw(name), it))),
        );
        let keys = Vec::from_iter(tables.iter().map(|(_, table)| columns::of_keys(table.dataset)));
        let datasets = Vec::from_iter(tables.iter().map(|(_, table)| table.dataset));
        let groups =
            Vec::from_iter(datasets.chunk_by(|left, right| left.shares_values_with(right)));
        let stored = Vec::from_iter(groups.iter().map(|sharing| Stored::of(sharing)));
        let (mut values, mut owners) = (Vec::new(), Vec::new());
        for (sharing, stored) in groups.iter().zip(&stored) {
            owners.extend((0..sharing.len()).map(|at| (values.len(), stored.rows(at))));
            values.push(columns::of_values(stored.values.as_deref(), &input.enums)?);
        }
        let keyed = tables.iter().zip(&keys).zip(owners).map(|((table, keys), (owner, rows))| {
            let &(name, DatasetTable { table, .. }) = table;
            Keyed { name, table, keys, values: &values[owner], rows }
        });
        file::write(&Vec::from_iter(keyed)).map(Self).map_err(|error| input.diagnose(error))
    }

    /// All that stands before its text, and the text. Generated code has a literal for each.
    pub fn parts(&self) -> (&[u8], &str) {
        let File { bytes, text } = &self.0;
        (bytes, std::str::from_utf8(text).expect("it is made of whole texts"))
    }

    /// The same two parts, as bytes.
    pub fn pieces(&self) -> [&[u8]; 2] {
        [&self.0.bytes, &self.0.text]
    }

    /// The whole file.
    pub fn into_bytes(self) -> Vec<u8> {
        self.0.join()
    }
}

/// The bare names of an enum's variants, sorted.
pub fn variant_names(name: &str, enums: &Enums) -> Vec<String> {
    let variants = enums.get(name).into_iter().flat_map(|variants| variants.keys());
    let mut names = Vec::from_iter(variants.map(|variant| unraw(variant).to_owned()));
    names.sort_unstable();
    names
}

fn refuse_expressions(values: Option<&Values>) -> Result<(), Diagnostic> {
    if values.is_some_and(Values::has_expressions) { Err(expression_error()) } else { Ok(()) }
}

fn expression_error() -> Diagnostic {
    Diagnostic::error(
        "an `expr:` cell cannot be packed: it is Rust code, and only the compiler knows its value",
    )
    .hint("read it as `enum:NAME`, `str` or a number, or leave the table unpacked")
}
