//! From a data file to a [`Dataset`]. The command line and the `include_*!` macros both come here.
//!
//! `source` decodes the file. The reader of its format finds a key and a value in each row, and
//! `rows` gives them their types. The macros run all this unoptimised, so the loops that touch
//! every byte are plain `while` loops.

mod columns;
mod context;
mod diagnostic;
mod duplicates;
mod expression;
mod json;
mod limits;
mod lines;
mod list;
mod options;
mod rows;
mod scalar;
mod settings;
mod source;
mod table;
mod unicode;

pub use context::Caller;
pub use diagnostic::Diagnostic;
pub use options::{ReadOptions, Setting};
#[cfg(feature = "cli")]
pub use {
    expression::check as check_syntax,
    scalar::{character, integer},
    source::is_standard_input,
};

use crate::construct::{BuildError, Options};
use crate::dataset::Dataset;
use crate::emit::DatasetTable;
use context::Context;
use fks_runtime::internal::Case;
use settings::{Format, KeyType};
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
    let options = context.options;
    let format = options.format.or_else(|| Format::of(path)).unwrap_or(match options.delimiter {
        Some(_) => Format::Csv,
        None => Format::Lines,
    });
    check_options(format, context)?;

    let text = source::load(path, context)?;
    let rows = match format {
        Format::Lines => list::read(&text, context),
        Format::Csv | Format::Tsv => table::read(&text, format, context),
        Format::Json => json::read_document(&text, context),
        Format::Jsonl => json::read_lines(&text, context),
    }?;
    let (mut dataset, mut lines) = rows.finish();
    drop(text);

    if lines.is_empty() {
        context.warn(|| Diagnostic::warning("the file has no rows, so the table is empty"));
    }
    duplicates::drop_as_asked(&mut dataset, &mut lines, case, context)?;
    Ok((dataset, lines))
}

/// Refuses options that would otherwise go unheeded.
fn check_options(format: Format, context: &Context<'_>) -> Result<(), Diagnostic> {
    let Context { options, caller, .. } = context;
    let names_value = options.value.is_some() || options.value_type.is_some();
    let key_type = options.key_type.unwrap_or(KeyType::Str);

    if options.ignore_case && key_type != KeyType::Str {
        let error = Diagnostic::error(format!("{key_type} keys cannot ignore case"));
        return Err(error.hint(format!("remove {}", caller.switch("ignore_case"))));
    }
    if options.delimiter.is_some() && !matches!(format, Format::Csv | Format::Tsv) {
        let error = Diagnostic::error(format!("the format `{format}` has no delimiter"));
        return Err(error.hint(format!("for a table, use {}", caller.flag("format", Format::Csv))));
    }
    if *caller == Caller::IncludeSet && names_value {
        return Err(Diagnostic::error("a set has no values").hint("use `include_map!`"));
    }
    Ok(())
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
