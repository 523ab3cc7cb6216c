//! From a data file of ranges to its `RangeMap` or `RangeSet`.

pub mod code;
mod lines;
mod overlaps;
mod values;

use crate::data::context::Context;
use crate::data::dataset::{Enums, Keys, Values};
use crate::data::diagnostic::Diagnostic;
use crate::data::input::{duplicates, file};
use crate::data::options::ReadOptions;
use crate::data::options::caller::Caller;
use crate::data::options::settings::OnDuplicate;
use crate::data::options::types::Type;
use crate::data::rows::{Keyed, Typed};
use crate::generator::construct::Scheme;
use crate::generator::ranges::{
    RangeError, RangeKeys, RangeOptions, RangeRow, RangeTable, build_ranges,
};
use lines::RangeLines;
use std::path::Path;

/// A data file of ranges that has been read.
pub struct RangeInput {
    /// What its owner should know.
    pub warnings: Vec<Diagnostic>,
    /// The enums among the types of the values.
    pub enums: Enums,
    /// In a map, each distinct value.
    pub values: Option<Values>,
    /// Those of the file, in its order, unless `on_duplicate` has settled overlaps.
    rows: Vec<RangeRow>,
    lines: RangeLines,
    file: String,
    caller: Caller,
}

impl RangeInput {
    /// Reads the file at `path`, which diagnostics call `file`. The `options` must have ranges.
    pub fn read(
        path: &Path,
        file: String,
        options: &ReadOptions,
        caller: Caller,
    ) -> Result<Self, Diagnostic> {
        let (context, in_file) =
            (Context::new(options, caller), |it: Diagnostic| it.in_file(&file));
        let Typed { table: Keyed { dataset, origins, .. }, enums, .. } =
            file::read(path, &context).map_err(in_file)?;
        let lines = RangeLines { origins, key_type: options.key_types().0[0].scalar().clone() };
        let mut rows = rows_of(&dataset.keys, &dataset.rows, &lines).map_err(in_file)?;
        let values =
            settle(&mut rows, dataset.values.as_deref(), &lines, &context).map_err(in_file)?;
        let warnings = context.into_warnings().map(in_file).collect();
        Ok(Self { warnings, enums, values, rows, lines, file, caller })
    }

    /// Builds the table.
    pub fn build(&self, scheme: Scheme) -> Result<RangeTable, Diagnostic> {
        let is_char = matches!(self.lines.key_type, Type::Char(_));
        let options = RangeOptions {
            keys: if is_char { RangeKeys::Chars } else { RangeKeys::Integers },
            values: self.values.as_ref().map(|values| values.rows() as u32),
            scheme,
        };
        build_ranges(&self.rows, &options).map_err(|error| {
            let error = match error {
                RangeError::Overlap { rows, key } => {
                    let error = self.lines.overlap(&self.rows, rows, key);
                    let filter = self.caller.flag("where", "COLUMN=NAME");
                    duplicates::with_remedies(error, self.values.is_some(), self.caller)
                        .hint(format!("if the file has several properties, pick one with {filter}"))
                }
                _ => Diagnostic::error(error.to_string()),
            };
            error.in_file(&self.file)
        })
    }
}

/// The ranges of `keys`. For a value, each has the place of its row.
fn rows_of(keys: &Keys, places: &[u32], lines: &RangeLines) -> Result<Vec<RangeRow>, Diagnostic> {
    let Keys::Tuple(ends) = keys else { unreachable!("a range is read as a tuple") };
    let mut rows = Vec::with_capacity(places.len());
    for (at, &value) in places.iter().enumerate() {
        let row = RangeRow { first: ends[0].number(at), last: ends[1].number(at), value };
        if row.first > row.last {
            return Err(lines.reversed(at, &row));
        }
        rows.push(row);
    }
    Ok(rows)
}

/// Settles overlaps as the options say, and gives the distinct values, which `rows` then count.
fn settle(
    rows: &mut Vec<RangeRow>,
    column: Option<&Values>,
    lines: &RangeLines,
    context: &Context<'_>,
) -> Result<Option<Values>, Diagnostic> {
    match context.options.on_duplicate {
        None | Some(OnDuplicate::Error) => {}
        Some(OnDuplicate::Collect) => {
            let column = column.ok_or_else(|| duplicates::nothing_to_collect(context))?;
            let items = values::distinct(rows, column);
            return values::collect(rows, &items).map(Some);
        }
        Some(which) => {
            let (kept, losers) = overlaps::keep(rows, which);
            if let Some(&loser) = losers.first() {
                context.always_warn(lines.lost(loser, &rows[loser], losers.len(), which));
            }
            *rows = kept;
        }
    }
    if column.is_none() {
        rows.iter_mut().for_each(|row| row.value = 0);
    }
    Ok(column.map(|column| values::distinct(rows, column)))
}
