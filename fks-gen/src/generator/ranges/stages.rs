//! Cuts the offsets into blocks, and stores equal blocks once. Then does the same to the numbers of
//! the blocks. It works on runs, so a long range costs no more than a short one.

use super::rows::{RangeKeys, RangeOptions};
use super::runs::{Run, width_of};
use crate::generator::construct::Scheme;
use fks_runtime::internal::ranges::Stages;
use std::collections::HashMap;
use std::ops::RangeInclusive;

/// A block has from 2² to 2⁹ cells.
const BLOCK_BITS: RangeInclusive<u8> = 2..=9;

/// To save a stage, `fast` takes so many times the bytes of the smallest layout, and so many more.
const FAST_ALLOWANCE: (usize, usize) = (3, 2048);

/// The arguments of the runtime's `stages`.
#[derive(Clone, Debug)]
pub struct BuiltStages {
    pub end: u32,
    pub stages: Vec<(usize, u8, u8)>,
    pub bytes: Vec<u8>,
}

/// The layout of `runs`, which stop after the offset `last`.
#[inline]
pub fn build(
    runs: &[Run<u128>],
    last: u32,
    from_zero: bool,
    options: &RangeOptions,
) -> BuiltStages {
    let RangeOptions { keys, values, scheme } = *options;
    // If the first stage has a cell for every `char`, the compiler drops the clamp.
    let has_all_chars = keys == RangeKeys::Chars && from_zero && last > u32::from(char::MAX) / 2;
    let end = if has_all_chars { u32::from(char::MAX) } else { last } + 1;

    let absent = values.unwrap_or(1);
    let runs = runs.iter().map(|run| Run { start: run.start as u32, number: run.number });
    let mut keys =
        Cells { runs: runs.collect(), len: end + 1, shift: 0, width: cell_width(absent) };
    keys.push(if keys.runs.is_empty() { 0 } else { last + 1 }, absent);
    let leaves = if values.is_some() { keys } else { keys.as_bits() };

    let mut splits = vec![(leaves.bytes(), vec![])];
    for leaf_bits in BLOCK_BITS {
        let (middle, leaf_blocks) = leaves.share(leaf_bits);
        splits.push((middle.bytes() + leaf_blocks.bytes(), vec![leaf_bits]));
        for middle_bits in BLOCK_BITS.filter(|&bits| middle.len >> bits > 0) {
            let (top, middle_blocks) = middle.share(middle_bits);
            let bytes = top.bytes() + middle_blocks.bytes() + leaf_blocks.bytes();
            splits.push((bytes, vec![leaf_bits, middle_bits]));
        }
    }
    let (mut first, mut later) = (leaves, Vec::new());
    for bits in choose(splits, scheme) {
        let (above, blocks) = first.share(bits);
        later.insert(0, blocks);
        first = above;
    }

    if let (Scheme::Fast, [leaves]) = (scheme, &mut later[..]) {
        // With a block for each number that a byte can hold, the compiler drops a bounds check.
        let full = 256 << first.shift;
        if (full - full / 8..full).contains(&leaves.len) {
            leaves.len = full;
        }
    }

    let (mut stages, mut bytes) = (Vec::new(), Vec::new());
    for cells in [&first].into_iter().chain(&later) {
        stages.push((bytes.len(), cells.width, cells.shift));
        cells.write(&mut bytes);
    }
    BuiltStages { end, stages, bytes }
}

/// Each split has its size, and the bits of its blocks from the last stage up.
#[inline]
fn choose(mut splits: Vec<(usize, Vec<u8>)>, scheme: Scheme) -> Vec<u8> {
    splits.sort_by_key(|(bytes, bits)| (*bytes, bits.len()));
    let (smallest, (times, more)) = (splits[0].0, FAST_ALLOWANCE);
    let allowed = if scheme == Scheme::Fast { times * smallest + more } else { smallest };
    let affordable = splits.into_iter().take_while(|&(bytes, _)| bytes <= allowed);
    affordable.map(|(_, bits)| bits).min_by_key(Vec::len).unwrap_or_default()
}

#[inline]
fn cell_width(most: u32) -> u8 {
    width_of(most).next_power_of_two()
}

/// The cells of a stage.
struct Cells {
    runs: Vec<Run<u32>>,
    len: u32,
    shift: u8,
    width: u8,
}

impl Cells {
    #[inline]
    fn empty(shift: u8, width: u8) -> Self {
        Self { runs: Vec::new(), len: 0, shift, width }
    }

    #[inline]
    fn bytes(&self) -> usize {
        self.len as usize * usize::from(self.width)
    }

    /// The cells from `start` on have `number`.
    #[inline]
    fn push(&mut self, start: u32, number: u32) {
        if self.runs.last().is_none_or(|last| last.number != number) {
            self.runs.push(Run { start, number });
        }
    }

    /// Cuts the cells into blocks of 2^bits, and makes one cell of each by `cell_of`. That gets the
    /// runs within a block, and is called once for a stretch of blocks that one run covers.
    fn fold(&self, bits: u8, mut cell_of: impl FnMut(&[Run<u32>]) -> u32) -> Self {
        let mut folded = Self::empty(self.shift + bits, 0);
        folded.len = self.len.div_ceil(1 << bits);
        let (mut block, mut at, mut within) = (0, 0, Vec::new());
        while block < folded.len {
            let start = block << bits;
            if self.runs.get(at + 1).is_some_and(|next| next.start == start) {
                at += 1;
            }
            within.clear();
            within.push(Run { start: 0, number: self.runs[at].number });
            while let Some(next) = self.runs.get(at + 1).filter(|next| next.start >> bits == block)
            {
                within.push(Run { start: next.start - start, number: next.number });
                at += 1;
            }
            folded.push(block, cell_of(&within));
            block = match within.len() {
                1 => self.runs.get(at + 1).map_or(folded.len, |next| next.start >> bits),
                _ => block + 1,
            };
        }
        folded
    }

    /// The keys of a set, with a bit for each.
    #[inline]
    fn as_bits(&self) -> Self {
        let byte = |runs: &[Run<u32>]| {
            runs.iter().fold(0, |byte, run| match u32::from(u8::MAX << run.start) {
                rest if run.number == 0 => byte | rest,
                rest => byte & !rest,
            })
        };
        Self { shift: 0, width: 1, ..self.fold(Stages::SET_SHIFT, byte) }
    }

    /// The number of each block of 2^bits cells, and the distinct blocks.
    #[inline]
    fn share(&self, bits: u8) -> (Self, Self) {
        let mut blocks = Self::empty(self.shift, self.width);
        let mut numbers = HashMap::<Vec<Run<u32>>, u32>::new();
        let above = self.fold(bits, |runs| {
            numbers.get(runs).copied().unwrap_or_else(|| {
                let start = blocks.len;
                runs.iter().for_each(|run| blocks.push(start + run.start, run.number));
                blocks.len += 1 << bits;
                numbers.insert(runs.to_vec(), start >> bits);
                start >> bits
            })
        });
        (Self { width: cell_width((blocks.len >> bits) - 1), ..above }, blocks)
    }

    #[inline]
    fn write(&self, bytes: &mut Vec<u8>) {
        for (at, run) in self.runs.iter().enumerate() {
            let end = self.runs.get(at + 1).map_or(self.len, |next| next.start);
            let cell = &run.number.to_le_bytes()[..self.width.into()];
            bytes.extend(cell.repeat((end - run.start) as usize));
        }
    }
}
