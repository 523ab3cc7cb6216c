//! From a data file to its table: read, then rows, then construct.
//!
//! The command line and the `include_*!` macros both come here.

mod duplicates;

use crate::construct::{BuildError, Options};
use crate::dataset::Dataset;
use crate::emit::DatasetTable;
use crate::read::caller::Caller;
use crate::read::context::Context;
use crate::read::options::ReadOptions;
use crate::read::{self, Diagnostic, source};
use crate::rows::Rows;
use fks_runtime::internal::Case;
use std::path::Path;

/// A data file that has been read.
#[derive(Debug)]
pub struct Input {
    /// Its rows. Unless `on_duplicate` dropped them, repeated keys are still there.
    pub dataset: Dataset,
    /// What its owner should know. Past a handful, the last one counts the rest.
    pub warnings: Vec<Diagnostic>,
    file: String,
    /// The line on which each row starts.
    lines: Vec<u32>,
    pub(crate) case: Case,
    caller: Caller,
}

/// Reads the file at `path`, or standard input if that is `-`.
pub fn read(path: &Path, options: &ReadOptions, caller: Caller) -> Result<Input, Diagnostic> {
    read_as(path, source::name(path), options, caller)
}

/// As [`read`], with diagnostics that call the input `file`.
pub fn read_as(
    path: &Path,
    file: String,
    options: &ReadOptions,
    caller: Caller,
) -> Result<Input, Diagnostic> {
    let case = Case::ignoring(options.ignore_case);
    let context = Context::new(options, caller);
    let (dataset, lines) = read_rows(path, case, &context).map_err(|error| error.in_file(&file))?;
    let warnings = context.into_warnings().map(|warning| warning.in_file(&file)).collect();
    Ok(Input { dataset, warnings, file, lines, case, caller })
}

fn read_rows(
    path: &Path,
    case: Case,
    context: &Context<'_>,
) -> Result<(Dataset, Vec<u32>), Diagnostic> {
    let (mut dataset, mut lines) = read::read::<Rows<'_>>(path, context)?.finish();
    if lines.is_empty() {
        context.warn(|| Diagnostic::warning("the file has no rows, so the table is empty"));
    }
    duplicates::drop_as_asked(&mut dataset, &mut lines, case, context)?;
    Ok((dataset, lines))
}

impl Input {
    /// Builds the table. It ignores case if the reading options did, whatever `options` says.
    pub fn build(&self, options: &Options) -> Result<DatasetTable<'_>, Diagnostic> {
        DatasetTable::build(&self.dataset, &Options { case: self.case, ..*options })
            .map_err(|error| self.diagnose(error))
    }

    /// Puts an error that counts the dataset's rows in terms of the file.
    pub fn diagnose(&self, error: BuildError) -> Diagnostic {
        let diagnostic = match error {
            BuildError::Duplicate(duplicate) => {
                duplicates::error(duplicate, &self.dataset.keys, &self.lines, self.caller)
            }
            _ => Diagnostic::error(error.to_string()),
        };
        diagnostic.in_file(&self.file)
    }
}
