//! The ranges and the gaps between them, as both layouts store them.

use super::{number::KeyNumber, rows::RangeRow};

/// All offsets from `start` to the start of the next run have the same number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Run<Offset> {
    pub start: Offset,
    pub number: u32,
}

/// The runs from `origin` to the end of the last range. A gap has the number `absent`.
#[inline]
pub fn of(ranges: &[RangeRow], origin: KeyNumber, absent: u32) -> Vec<Run<u128>> {
    let (mut runs, mut next) = (Vec::with_capacity(ranges.len()), 0);
    for range in ranges {
        let start = range.first.offset_from(origin);
        if next < start {
            runs.push(Run { start: next, number: absent });
        }
        runs.push(Run { start, number: range.value });
        next = range.last.offset_from(origin).wrapping_add(1);
    }
    runs
}

/// The bytes that a number up to `most` takes.
#[inline]
pub fn width_of(most: u32) -> u8 {
    most.checked_ilog2().map_or(1, |bits| bits as u8 / 8 + 1)
}
