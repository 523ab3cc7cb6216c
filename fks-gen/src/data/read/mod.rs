//! Finds the rows of a data file, and hands them to a [`Sink`].
//!
//! `source` gives the file's text. The reader of its format finds the columns that the options name,
//! and then each row. The macros run all this unoptimised, so the loops that touch every byte are
//! plain `while` loops.

pub mod caller;
mod columns;
mod conflicts;
pub mod context;
mod decode;
pub mod diagnostic;
pub mod hidden;
mod json;
pub mod limits;
pub mod lines;
mod list;
mod lookalike;
mod misspelling;
pub mod selection;
pub mod sink;
pub mod source;
pub mod syntax;
mod table;

pub use diagnostic::Diagnostic;

use crate::data::options::ReadOptions;
use crate::data::options::settings::Format;
use context::Context;
use sink::Sink;
use std::path::Path;

/// Reads the file at `path`, or standard input if that is `-`.
pub fn read<'a, S: Sink<'a>>(path: &Path, context: &'a Context<'a>) -> Result<S, Diagnostic> {
    let known_format = format(path, context.options);
    let format = known_format.unwrap_or(Format::Lines);
    conflicts::check(format, context)?;

    let text = source::load(path, context)?;
    if known_format.is_none() {
        lookalike::warn_if_no_list(path, &text, context);
    }
    let suggest_comment = |error| lookalike::suggest_comment(error, &text, context);
    match format {
        Format::Lines => list::read(&text, context).map_err(suggest_comment),
        Format::Csv | Format::Tsv => table::read(&text, format, context).map_err(suggest_comment),
        Format::Json => json::read_document(&text, context),
        Format::Jsonl => json::read_lines(&text, context),
    }
}

/// The format that is named, by an option or by the extension, or that another option implies.
fn format(path: &Path, options: &ReadOptions) -> Option<Format> {
    let implied =
        options.delimiter.map(|_| Format::Csv).or(options.at.as_ref().map(|_| Format::Json));
    options.format.or_else(|| Format::of(path)).or(implied)
}
