//! Finds the rows of a data file, and hands them to a [`Sink`].
//!
//! `source` decodes the file, and the reader of its format finds a key and a value in each row.
//! The macros run all this unoptimised, so the loops that touch every byte are plain `while` loops.

pub mod caller;
mod columns;
pub mod context;
pub mod diagnostic;
pub mod expression;
pub mod hidden;
mod json;
pub mod limits;
mod lines;
mod list;
pub mod options;
pub mod scalar;
pub mod settings;
pub mod sink;
pub mod source;
mod table;

#[allow(unused_imports)]
pub use crate::input::Input;
pub use diagnostic::Diagnostic;

use caller::Caller;
use context::Context;
use settings::{Format, KeyType};
use sink::Sink;
use std::path::Path;

/// Reads the file at `path`, or standard input if that is `-`.
pub fn read<'a, S: Sink<'a>>(path: &Path, context: &'a Context<'a>) -> Result<S, Diagnostic> {
    let options = context.options;
    let format = options.format.or_else(|| Format::of(path)).unwrap_or(match options.delimiter {
        Some(_) => Format::Csv,
        None => Format::Lines,
    });
    check_options(format, context)?;

    let text = source::load(path, context)?;
    match format {
        Format::Lines => list::read(&text, context),
        Format::Csv | Format::Tsv => table::read(&text, format, context),
        Format::Json => json::read_document(&text, context),
        Format::Jsonl => json::read_lines(&text, context),
    }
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
