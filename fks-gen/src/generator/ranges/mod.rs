//! Builds the index of a range table, and checks it. Every way into fks ends up in [`build_ranges`].
//!
//! All here is `#[inline]`, so that a build script with no ranges does not wait for its machine code.

mod code;
mod error;
mod number;
#[cfg(feature = "cli")]
mod report;
mod rows;
mod runs;
mod search;
mod stages;
mod table;

pub use code::RangeCode;
pub use error::RangeError;
pub use number::KeyNumber;
pub use rows::{RangeKeys, RangeOptions, RangeRow};
pub use table::RangeTable;

use crate::generator::construct::{MAX_KEYS, Scheme};
use fks_runtime::internal::ranges::Stages;
use table::Built;

/// Builds the table of `rows`, which may come in any order, and reads all of it back with the
/// runtime's own code.
#[inline]
pub fn build_ranges(rows: &[RangeRow], options: &RangeOptions) -> Result<RangeTable, RangeError> {
    if options.scheme == Scheme::Textbook {
        return Err(RangeError::Textbook);
    }
    if rows.len() > MAX_KEYS {
        return Err(RangeError::TooLarge);
    }
    let ranges = rows::longest(rows, options.keys)?;
    let (first, last) = match (ranges.first(), ranges.last()) {
        (Some(first), Some(last)) => (first.first, last.last),
        _ => (KeyNumber::ZERO, KeyNumber::ZERO),
    };
    // Counting from 0 saves each lookup a subtraction, and may as much as double the offsets.
    let from_zero = KeyNumber::ZERO <= first
        && last.offset_from(KeyNumber::ZERO) <= Stages::REACH
        && first.ordinal() <= last.offset_from(first);
    let origin = if from_zero { KeyNumber::ZERO } else { first };

    let (reach, absent) = (last.offset_from(origin), options.values.unwrap_or(1));
    let runs = runs::of(&ranges, origin, absent);
    let built = if reach <= Stages::REACH {
        Built::Stages(stages::build(&runs, reach as u32, from_zero, options))
    } else {
        Built::Search(search::build(&runs, reach, absent, options.scheme))
    };
    let table = RangeTable { options: *options, origin, last, len: ranges.len(), built };
    table.verify(&runs)?;
    Ok(table)
}
