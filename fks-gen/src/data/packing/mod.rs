//! The second back end: a data file's table and indexes as one packed file.

mod alongside;
mod columns;
#[cfg(feature = "run")]
pub mod literal_size;
mod stored;

#[cfg(feature = "run")]
pub use columns::variant_names;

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
        columns::refuse_expressions(input.dataset.values.as_deref())?;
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
