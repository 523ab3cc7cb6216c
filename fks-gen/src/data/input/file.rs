//! Loads a file, and has its rows read as its format says.

use super::{json, list, table};
use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::guesses::format::format;
use crate::data::options::conflicts;
use crate::data::options::settings::Format;
use crate::data::read::lines::Lines;
use crate::data::read::source;
use crate::data::rows::Typed;
use crate::data::warnings::{lookalike, missing};
use std::path::Path;

pub fn read(path: &Path, context: &Context<'_>) -> Result<Typed, Diagnostic> {
    let known_format = format(path, context.options);
    let format = known_format.unwrap_or(Format::Lines);
    conflicts::check(format, context.options, context.caller)?;

    let text = source::load(path, context)?;
    let lines = Lines::new(&text, context.options);
    if known_format.is_none() {
        lookalike::warn_if_no_list(path, &lines, context);
    }
    if context.options.has_ranges() {
        missing::warn_of_partial_defaults(&text, context);
    }
    let suggest_comment = |error| lookalike::suggest_comment(error, &lines, context);
    let rows = match format {
        Format::Lines => list::read(&lines, context).map_err(suggest_comment),
        Format::Csv | Format::Tsv => table::read(&lines, format, context).map_err(suggest_comment),
        Format::Json => json::read_document(&text, context),
        Format::Jsonl => json::read_lines(lines, context),
    };
    rows?.finish()
}
