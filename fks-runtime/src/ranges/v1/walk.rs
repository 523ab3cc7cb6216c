//! Recovers the ranges from a layout, which does not list them.

use super::index::{Index, Layout};
use super::{search::Search, search::in_u128, stages::Stages};
use crate::ranges::key::RangeKey;
use core::ops::RangeInclusive;

#[derive(Clone, Copy, PartialEq)]
enum Toward {
    Origin,
    Last,
}

impl Toward {
    fn step(self, offset: u128, by: u128) -> u128 {
        if self == Self::Last { offset.saturating_add(by) } else { offset.saturating_sub(by) }
    }
}

impl<K: RangeKey> Index<'_, K> {
    /// The longest ranges in order, each with the number of its value.
    pub fn ranges(&self) -> Ranges<'_, K> {
        Ranges { index: self, front: 0, back: self.offset(self.last), len: self.len }
    }

    /// The one of those that has `key`.
    pub fn range_of(&self, key: K) -> Option<(RangeInclusive<K>, u32)> {
        let offset = self.offset(key);
        if self.number_at(offset) == self.absent {
            return None;
        }
        let (number, first) = self.run(offset, Toward::Origin);
        Some((self.keys(first, self.run(offset, Toward::Last).1), number))
    }

    /// The number at `from`, and the furthest offset up to which all have that number.
    fn run(&self, from: u128, toward: Toward) -> (u32, u128) {
        let (number, last, mut reached) = (self.number_at(from), self.offset(self.last), from);
        let bound = if toward == Toward::Last { last } else { 0 };
        let key_bits = if self.is_set { Stages::SET_SHIFT } else { 0 };
        while reached != bound && self.number_at(toward.step(reached, 1)) == number {
            let next = toward.step(reached, 1);
            let more = match &self.layout {
                Layout::Stages(stages) => {
                    repeated(stages, key_bits, [from as u32, reached as u32, next as u32])
                }
                Layout::Search(search) => rest_of_row(search, next, self.absent, toward),
            };
            reached = toward.step(next, more).min(last);
        }
        (number, reached)
    }

    fn keys(&self, first: u128, last: u128) -> RangeInclusive<K> {
        let key = |offset| K::from_ordinal(self.origin.to_ordinal().wrapping_add(offset));
        key(first)..=key(last)
    }
}

/// If `next` enters a cell that repeats the one which `from..=reached` has just crossed, how many
/// more offsets that cell has. A leaf has 2^key_bits keys.
fn repeated(stages: &Stages<'_>, key_bits: u8, [from, reached, next]: [u32; 3]) -> u128 {
    // Looking for smaller cells would take longer than crossing them.
    if reached ^ next < 32 {
        return 0;
    }
    let cells = stages.path(reached >> key_bits).zip(stages.path(next >> key_bits));
    let mut alike =
        cells.filter(|(old, new)| old.2 == new.2).map(|(old, _)| 1 << (old.0 + key_bits));
    let crossed = alike.find(|&keys| reached ^ next >= keys && from.abs_diff(next) >= keys);
    crossed.map_or(0, |keys| (keys - 1).into())
}

/// How many more offsets end their search in the same cell and row as `offset`.
fn rest_of_row(search: &Search<'_>, offset: u128, absent: u32, toward: Toward) -> u128 {
    let mut scale = search.last.leading_zeros();
    let (mut fraction, mut more) = (offset.wrapping_shl(scale), u128::MAX);
    for visit in search.path(offset, absent) {
        let (node, rows, row) = (&visit.node, visit.rows, visit.row);
        let cell_bits = u32::from(node.cell_bits);
        let in_cell = fraction - u128::from(visit.cell).wrapping_shl(cell_bits.wrapping_neg());
        let in_cell = in_cell.wrapping_shr(scale);
        scale += cell_bits;
        let start = |row| in_u128::start(search.bytes, node, row).wrapping_shr(scale);
        more = more.min(match toward {
            Toward::Origin if row == rows.0 => in_cell,
            Toward::Origin => in_cell - start(row),
            Toward::Last if visit.cell == node.last_cell => u128::MAX,
            Toward::Last if row == rows.1 => u128::MAX.wrapping_shr(scale) - in_cell,
            Toward::Last => start(row + 1) - 1 - in_cell,
        });
        fraction = visit.rest;
    }
    more
}

/// The ranges between two offsets, each with the number of its value.
#[derive(Clone)]
pub struct Ranges<'a, K> {
    index: &'a Index<'a, K>,
    front: u128,
    back: u128,
    len: usize,
}

impl<K: RangeKey> Ranges<'_, K> {
    fn advance(&mut self, toward: Toward) -> Option<(RangeInclusive<K>, u32)> {
        self.len = self.len.checked_sub(1)?;
        let cursor = if toward == Toward::Last { &mut self.front } else { &mut self.back };
        loop {
            let (from, (number, to)) = (*cursor, self.index.run(*cursor, toward));
            *cursor = toward.step(to, 1);
            if number != self.index.absent {
                return Some((self.index.keys(from.min(to), from.max(to)), number));
            }
        }
    }
}

impl<K: RangeKey> Iterator for Ranges<'_, K> {
    type Item = (RangeInclusive<K>, u32);

    fn next(&mut self) -> Option<Self::Item> {
        self.advance(Toward::Last)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<K: RangeKey> DoubleEndedIterator for Ranges<'_, K> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.advance(Toward::Origin)
    }
}
