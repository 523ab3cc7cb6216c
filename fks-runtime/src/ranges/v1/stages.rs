//! The layout for narrow keys: arrays that are addressed directly, with equal blocks stored once.

use crate::lookup::hash::bytes::element;

/// An array of numbers. The last stage has the answers, and any other the numbers of blocks of the
/// next stage.
#[derive(Clone, Copy, Debug)]
pub struct Stage<'a> {
    /// From its first cell to the end of the table.
    bytes: &'a [u8],
    /// The bytes of a cell: 1, 2 or 4.
    width: u8,
    /// A cell stands for 2^shift cells of the last stage.
    pub shift: u8,
    /// That less one, for callers that cannot see `shift`.
    mask: u32,
}

impl<'a> Stage<'a> {
    /// The stage that starts at `start` in the table's `bytes`.
    pub const fn new(bytes: &'a [u8], (start, width, shift): (usize, u8, u8)) -> Self {
        Self { bytes: bytes.split_at(start).1, width, shift, mask: (1 << shift) - 1 }
    }

    /// What a cell holds. A table that the generator checked has all cells that a lookup asks for.
    #[inline(always)]
    const fn cell(&self, cell: u32) -> Option<u32> {
        let (bytes, cell) = (self.bytes, cell as usize);
        if self.width == 1 {
            if cell < bytes.len() { Some(bytes[cell] as u32) } else { None }
        } else if self.width == 2 {
            let Some(cell) = element(bytes, cell) else { return None };
            Some(u16::from_le_bytes(*cell) as u32)
        } else {
            let Some(cell) = element(bytes, cell) else { return None };
            Some(u32::from_le_bytes(*cell))
        }
    }

    /// Replaces the high bits of a position by the number in their cell.
    #[inline(always)]
    const fn follow(&self, position: u32) -> Option<u32> {
        let Some(block) = self.cell(position >> self.shift) else { return None };
        Some(block << self.shift | position & self.mask)
    }
}

/// One to three stages.
#[derive(Clone, Copy, Debug)]
pub struct Stages<'a> {
    /// An offset beyond all ranges, which stands for all greater ones.
    pub end: u32,
    /// The first of three.
    pub top: Option<Stage<'a>>,
    /// The one before the last.
    pub middle: Option<Stage<'a>>,
    /// The last.
    pub leaves: Stage<'a>,
}

impl Stages<'_> {
    /// A table has stages if no key has a greater offset than this.
    pub const REACH: u128 = char::MAX as u128;
    /// A leaf of a set has a bit for each of 2³ keys.
    pub const SET_SHIFT: u8 = 3;

    /// The number of the value at `offset`, in a map.
    #[inline(always)]
    pub const fn number(&self, offset: u128) -> Option<u32> {
        let Some(leaf) = self.leaf(self.clamp(offset)) else { return None };
        self.leaves.cell(leaf)
    }

    /// Whether a set has `offset`.
    #[inline(always)]
    pub const fn holds(&self, offset: u128) -> bool {
        let (offset, bits) = (self.clamp(offset), self.leaves.bytes);
        let Some(leaf) = self.leaf(offset >> Self::SET_SHIFT) else { return false };
        (leaf as usize) < bits.len() && bits[leaf as usize] as u32 >> (offset % u8::BITS) & 1 == 1
    }

    /// It takes no branch, which mixed text would mispredict.
    #[inline(always)]
    const fn clamp(&self, offset: u128) -> u32 {
        if offset < self.end as u128 { offset as u32 } else { self.end }
    }

    /// From where a leaf would stand if no blocks were shared to where it does.
    #[inline(always)]
    const fn leaf(&self, mut position: u32) -> Option<u32> {
        let Some(middle) = &self.middle else { return Some(position) };
        if let Some(top) = &self.top {
            let Some(below) = top.follow(position) else { return None };
            position = below;
        }
        middle.follow(position)
    }

    /// For each stage on the way from `position`: its shift, the cell, and what the cell holds.
    pub fn path(&self, position: u32) -> impl Iterator<Item = (u8, u32, u32)> + '_ {
        let stages = self.top.iter().chain(&self.middle).chain([&self.leaves]);
        stages.scan(position, |position, stage| {
            let cell = *position >> stage.shift;
            *position = stage.follow(*position)?;
            Some((stage.shift, cell, *position >> stage.shift))
        })
    }
}
