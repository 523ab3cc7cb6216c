//! The distinct values of a range map.

use super::overlaps::Sweep;
use crate::data::dataset::{Ends, Value, Values};
use crate::data::diagnostic::Diagnostic;
use crate::data::limits::{self, MAX_REPEATED_BYTES, MAX_ROWS};
use crate::generator::ranges::RangeRow;
use std::collections::HashMap;

/// Each value of `column` that `rows` have, once. The rows then count those instead.
pub fn distinct(rows: &mut [RangeRow], column: &Values) -> Values {
    let (mut numbers, mut places) = (HashMap::new(), Vec::new());
    // One row of the file may have many ranges, and a long value.
    let mut of_place = vec![None; column.rows()];
    for RangeRow { value, .. } in rows {
        let place = *value;
        *value = *of_place[place as usize].get_or_insert_with(|| {
            *numbers.entry(Value(column, place as usize)).or_insert_with(|| {
                places.push(place);
                places.len() as u32 - 1
            })
        });
    }
    column.gather(&places)
}

/// Gives each key the list of its rows' `items`. The pieces that replace `rows` count the distinct lists.
pub fn collect(rows: &mut Vec<RangeRow>, items: &Values) -> Result<Values, Diagnostic> {
    let sizes = Vec::from_iter((0..items.rows()).map(|item| items.text(item).len() as u64));
    let (mut numbers, mut ends, mut listed) = (HashMap::new(), Ends::default(), Vec::new());
    let (mut sweep, mut pieces) = (Sweep::new(rows), Vec::new());
    // Nested ranges make these two grow with the square of the rows.
    let (mut visited, mut bytes) = (0, 0);
    while let Some((first, last)) = sweep.advance() {
        let list = Vec::from_iter(sweep.within.iter().map(|&place| rows[place].value));
        visited += list.len();
        let value = *numbers.entry(list).or_insert_with_key(|list| {
            bytes += list.iter().map(|&item| sizes[item as usize]).sum::<u64>();
            listed.extend(list);
            ends.push(list.len());
            ends.0.len() as u32 - 1
        });
        if visited > MAX_ROWS || bytes > MAX_REPEATED_BYTES {
            return Err(limits::too_much_collected());
        }
        pieces.push(RangeRow { first, last, value });
    }
    *rows = pieces;
    Ok(Values::List(ends, items.gather(&listed).into()))
}
