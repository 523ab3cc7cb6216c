//! The second back end: a data file's table and indexes as one packed file.

mod alongside;
mod columns;
pub mod hashed;
#[cfg(feature = "run")]
pub mod literal_size;
mod stored;

#[cfg(feature = "run")]
pub use columns::variant_names;

use crate::data::dataset::Dataset;
use crate::data::diagnostic::Diagnostic;
use crate::data::input::Input;
use crate::data::syntax::rust::unraw;
use crate::generator::construct::Options;
use crate::generator::pack::file::{self, File, Keyed};
use alongside::alongside;
use fks_runtime::internal::{Head, Parts, PartsText};
use hashed::Hashed;
use stored::Stored;

/// The bytes of a table file that has just been written.
pub struct PackedFile(File);

impl PackedFile {
    /// Builds and packs the table and the indexes of a data file.
    pub fn build(input: &Input, options: &Options) -> Result<Self, Diagnostic> {
        Self::with_indexes(input, &input.indexes, options)
    }

    /// The same, with only some of its `indexes`.
    pub fn with_indexes(
        input: &Input,
        indexes: &[(String, Dataset)],
        options: &Options,
    ) -> Result<Self, Diagnostic> {
        columns::refuse_expressions(input.dataset.values.as_deref())?;
        let mut tables = vec![("", Hashed::search(input, &input.dataset, options)?)];
        for (name, index) in indexes {
            tables.push((unraw(name), Hashed::search(input, index, options)?));
        }
        let verify = || tables.iter().try_for_each(|(_, table)| table.verify());
        let (verified, file) = alongside(verify, || Self::of(input, &tables));
        verified.map_err(|error| input.diagnose(error))?;
        file
    }

    fn of(input: &Input, tables: &[(&str, Hashed<'_>)]) -> Result<Self, Diagnostic> {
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
            let (name, Hashed { hashing, .. }) = table;
            Keyed { name, hashing, keys, values: &values[owner], rows }
        });
        file::write(&Vec::from_iter(keyed)).map(Self).map_err(|error| input.diagnose(error))
    }

    /// All that stands before its text, and the text. Generated code has a literal for each.
    pub fn parts(&self) -> (&[u8], &str) {
        let File { bytes, text } = &self.0;
        (bytes, std::str::from_utf8(text).expect("it is made of whole texts"))
    }

    /// The nodes of the index that has this name, or with none those of the table.
    pub fn nodes(&self, index: &str) -> &[u8] {
        let File { bytes, text } = &self.0;
        let head = Head::named(Parts { bytes, text: PartsText::Unchecked(text) }, index);
        head.expect("it has just been written").nodes.of(bytes)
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
