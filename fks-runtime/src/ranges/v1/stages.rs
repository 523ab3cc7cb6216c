//! The layout for narrow keys: arrays that are addressed directly, with equal blocks stored once.

use super::read::{mask, u32_at};

/// An array of cells. A cell of the last stage has the answer, and any other the number of a block
/// of the next stage.
#[derive(Clone, Copy, Debug)]
pub struct Stage {
    /// Where its bytes start.
    pub start: usize,
    /// A cell stands for 2^shift keys.
    pub shift: u8,
    /// The bytes of a cell.
    pub width: u8,
    /// A block has 2^block_bits cells.
    block_bits: u8,
    // These follow from the others. They are for a caller that cannot see the table's parameters.
    block_mask: u32,
    cell_mask: u32,
}

impl Stage {
    /// `above` is the shift of the stage before.
    pub const fn new((start, shift, width): (usize, u8, u8), above: u8) -> Self {
        let block_bits = above - shift;
        let (block_mask, cell_mask) = ((1 << block_bits) - 1, mask(width));
        Self { start, shift, width, block_bits, block_mask, cell_mask }
    }

    /// The position of the cell for `offset`, given its block.
    #[inline(always)]
    pub const fn position(&self, block: u32, offset: u32) -> u32 {
        block << self.block_bits | (offset >> self.shift) & self.block_mask
    }

    /// What the cell at `position` holds.
    #[inline(always)]
    pub const fn cell(&self, bytes: &[u8], position: u32) -> u32 {
        u32_at(bytes, self.start + position as usize * self.width as usize) & self.cell_mask
    }
}

/// One to three stages.
#[derive(Clone, Copy, Debug)]
pub struct Stages<'a> {
    /// The cells of all stages.
    pub bytes: &'a [u8],
    /// An offset in no range, which stands for all greater ones.
    pub end: u32,
    /// It has one block.
    pub first: Stage,
    /// The next, if there is one.
    pub second: Option<Stage>,
    /// The one after that.
    pub third: Option<Stage>,
}

impl Stages<'_> {
    /// A table has stages if no key has a greater offset than this.
    pub const REACH: u128 = char::MAX as u128;
    /// `end` fits in so many bits.
    pub const OFFSET_BITS: u8 = 21;
    /// The shift of a set's last stage, whose cells have a bit for each of 32 keys.
    pub const SET_SHIFT: u8 = 5;

    /// `offset`, or `end` if that is less. It takes no branch, which mixed text would mispredict.
    #[inline(always)]
    pub const fn clamp(&self, offset: u128) -> u32 {
        if offset < self.end as u128 { offset as u32 } else { self.end }
    }

    /// The last stage's cell for an offset up to `end`. In a map it is the number of the value.
    #[inline(always)]
    pub const fn leaf(&self, offset: u32) -> u32 {
        let cell = self.first.cell(self.bytes, offset >> self.first.shift);
        let Some(second) = &self.second else { return cell };
        let cell = second.cell(self.bytes, second.position(cell, offset));
        let Some(third) = &self.third else { return cell };
        third.cell(self.bytes, third.position(cell, offset))
    }

    /// Whether a set has an offset up to `end`.
    #[inline(always)]
    pub const fn holds(&self, offset: u32) -> bool {
        self.leaf(offset).wrapping_shr(offset) & 1 == 1
    }

    /// Each stage, with the position and the content of its cell for an offset up to `end`.
    pub fn path(&self, offset: u32) -> impl Iterator<Item = (Stage, u32, u32)> + '_ {
        let stages = core::iter::once(self.first).chain(self.second).chain(self.third);
        stages.scan(0, move |cell, stage| {
            let position = stage.position(*cell, offset);
            *cell = stage.cell(self.bytes, position);
            Some((stage, position, *cell))
        })
    }
}
