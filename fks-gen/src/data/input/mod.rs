//! From a data file to its table: read, then rows, then construct.
//!
//! The command line and the `include_*!` macros both come here.

pub(super) mod duplicates;
pub(super) mod file;
mod json;
mod list;
mod order;
mod table;

use crate::data::context::Context;
use crate::data::dataset::{Dataset, Enums};
use crate::data::diagnostic::Diagnostic;
use crate::data::literals::DatasetTable;
use crate::data::options::ReadOptions;
use crate::data::options::caller::Caller;
use crate::data::options::settings::OnDuplicate;
use crate::data::read::source;
use crate::data::rows::{Keyed, Origins, Typed};
use crate::generator::construct::{BuildError, Options};
use fks_runtime::internal::Case;
use std::path::Path;

/// A data file that has been read.
#[derive(Debug)]
pub struct Input {
    /// Its rows. Unless `on_duplicate` dropped them, repeated keys are still there.
    pub dataset: Dataset,
    /// What its owner should know. Past a handful, the last one counts the rest.
    pub warnings: Vec<Diagnostic>,
    /// The name of each index, and the same rows under its keys, of which none is repeated.
    pub indexes: Vec<(String, Dataset)>,
    /// The enums among the types of the values.
    pub enums: Enums,
    file: String,
    origins: Origins,
    ignore_case: bool,
    caller: Caller,
    too_much_repeated: Option<Diagnostic>,
}

/// Reads the file at `path`, or standard input if that is `-`.
pub fn read(path: &Path, options: &ReadOptions, caller: Caller) -> Result<Input, Diagnostic> {
    read_as(path, source::name(path), options, caller)
}

/// As `read`, with diagnostics that call the input `file`.
pub fn read_as(
    path: &Path,
    file: String,
    options: &ReadOptions,
    caller: Caller,
) -> Result<Input, Diagnostic> {
    let context = Context::new(options, caller);
    let Typed { table: Keyed { dataset, origins, .. }, indexes, enums, too_much_repeated, .. } =
        read_rows(path, &context).map_err(|error| error.in_file(&file))?;
    let warnings = context.into_warnings().map(|warning| warning.in_file(&file)).collect();
    let names = options.indexes.iter().map(|index| index.name.clone());
    let indexes = names.zip(indexes.into_iter().map(|index| index.dataset)).collect();
    let ignore_case = options.ignore_case;
    Ok(Input {
        dataset,
        warnings,
        indexes,
        enums,
        file,
        origins,
        ignore_case,
        caller,
        too_much_repeated,
    })
}

fn read_rows(path: &Path, context: &Context<'_>) -> Result<Typed, Diagnostic> {
    if context.options.has_ranges() {
        return Err(single_keys_only(context.caller));
    }
    let mut typed = file::read(path, context)?;
    if context.options.on_duplicate == Some(OnDuplicate::Collect) {
        typed.too_much_repeated.take().map_or(Ok(()), Err)?;
    }
    let noun = if typed.has_key_lists { "list item" } else { "row" };
    let mut dropped_rows = duplicates::settle(&mut typed.table, noun, context)?;
    if context.options.order_by.is_some() {
        duplicates::refuse(&typed.table, "", context)?;
        order::sort(&mut typed.table, context)?;
    }
    // A row outlives the loss of an item of its list, as it can have none to begin with.
    if typed.has_key_lists {
        dropped_rows.clear();
    }
    dropped_rows.sort_unstable();
    for (option, index) in context.options.indexes.iter().zip(&mut typed.indexes) {
        duplicates::settle_index(&option.name, index, &dropped_rows, context)?;
    }
    Ok(typed)
}

fn single_keys_only(caller: Caller) -> Diagnostic {
    let packed = caller.switch("packed");
    let (what, remedy) = match caller {
        Caller::CommandLine => (
            "packed tables, table files, Bloom filters and `fks compare`",
            format!("use `fks gen` or `fks explain`, without {packed} or `--bloom`"),
        ),
        _ => ("packed tables", format!("remove {packed}")),
    };
    Diagnostic::error(format!("{what} take single keys, and these are ranges"))
        .hint(format!("a `RangeMap` or a `RangeSet` is plain bytes already; for one, {remedy}"))
        .hint(format!("to make it smaller, use {}", caller.flag("scheme", "compact")))
}

impl Input {
    /// How the keys of the dataset match.
    pub fn case(&self) -> Case {
        self.dataset.keys.case(self.ignore_case)
    }

    /// Builds the table, to be written as literals. It ignores case if the reading options did,
    /// whatever `options` says.
    pub fn build(&self, options: &Options) -> Result<DatasetTable<'_>, Diagnostic> {
        if let Some(error) = self.too_much_repeated.clone() {
            let hint = format!("to store each value once, use {}", self.caller.switch("packed"));
            return Err(error.first_hint(hint).in_file(&self.file));
        }
        self.build_on(&self.dataset, options)
    }

    /// Builds the table of each index, and gives it with its name.
    pub fn build_indexes(
        &self,
        options: &Options,
    ) -> Result<Vec<(&str, DatasetTable<'_>)>, Diagnostic> {
        self.indexes
            .iter()
            .map(|(name, rows)| Ok((&**name, self.build_on(rows, options)?)))
            .collect()
    }

    /// Builds the table of the dataset or of an index.
    pub(crate) fn build_on<'a>(
        &self,
        dataset: &'a Dataset,
        options: &Options,
    ) -> Result<DatasetTable<'a>, Diagnostic> {
        let table = DatasetTable::build(dataset, &self.options_for(dataset, options));
        table.map_err(|error| self.diagnose(error))
    }

    /// These options, with those that the dataset or an index decides.
    pub(crate) fn options_for(&self, dataset: &Dataset, options: &Options) -> Options {
        Options {
            case: dataset.keys.case(self.ignore_case),
            ordered: dataset.is_ordered,
            listed: options.listed || dataset.keys_as_one_text().is_none(),
            ..*options
        }
    }

    /// Puts an error that counts the dataset's rows in terms of the file.
    pub fn diagnose(&self, error: BuildError) -> Diagnostic {
        let diagnostic = match error {
            BuildError::Duplicate(duplicate) => {
                duplicates::error(duplicate, &self.dataset, &self.origins, "", self.caller)
            }
            _ => Diagnostic::error(error.to_string()),
        };
        diagnostic.in_file(&self.file)
    }
}
