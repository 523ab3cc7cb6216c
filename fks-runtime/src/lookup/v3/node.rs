//! A node says where one column is stored. Each part of an entry's type has one, in prefix order.

use super::fields::{encode, size};
use crate::lookup::hash::bytes::{first_u32, range, u64_at};

/// A number for each row, at even distances. Strips with the same rows are interleaved.
#[derive(Clone, Copy, Debug, Default)]
pub struct Strip {
    /// Where the number of row 0 is. It is 0 if there is no strip.
    pub start: u32,
    /// The bytes from one row to the next.
    pub stride: u16,
    /// The bits that are the number's own, among the 8 bytes at its place.
    pub mask: u64,
}

impl Strip {
    /// The number of a row.
    #[inline(always)]
    pub const fn get(self, bytes: &[u8], row: usize) -> u64 {
        let at = row.wrapping_mul(self.stride as usize).wrapping_add(self.start as usize);
        match range(bytes, at, 8) {
            Some(word) => u64_at(word, 0) & self.mask,
            None => 0,
        }
    }
}

/// How one column is stored.
#[derive(Clone, Copy, Debug, Default)]
pub struct Node {
    /// If each distinct cell is stored once, which of those a row has.
    pub picks: Strip,
    /// A number, or where a string or a list starts. The next row's start is its end.
    pub numbers: Strip,
    /// What is added to each of the numbers.
    pub base: u64,
}

/// The two starts, the two strides, the two masks, and the base.
const WIDTHS: [usize; 7] = [4, 4, 2, 2, 4, 8, 8];

impl Node {
    /// The bytes that it takes.
    pub const BYTES: usize = size(&WIDTHS);

    /// The node at `start`.
    #[inline(always)]
    pub const fn read(bytes: &[u8], start: usize) -> Self {
        let node = match range(bytes, start, Self::BYTES) {
            Some(node) => node,
            None => &[0; Self::BYTES],
        };
        let (starts, strides) = (u64_at(node, 0), u64_at(node, 8));
        Self {
            picks: Strip { start: first_u32(node), stride: strides as u16, mask: strides >> 32 },
            numbers: Strip {
                start: (starts >> 32) as u32,
                stride: (strides >> 16) as u16,
                mask: u64_at(node, 16),
            },
            base: u64_at(node, 24),
        }
    }

    /// Hands its bytes to `out`.
    #[inline]
    pub fn write(self, out: &mut dyn FnMut(&[u8])) {
        let Self { picks: p, numbers: n, base } = self;
        let fields = [
            p.start.into(),
            n.start.into(),
            p.stride.into(),
            n.stride.into(),
            p.mask,
            n.mask,
            base,
        ];
        encode(&fields, &WIDTHS, out);
    }

    /// Whether each distinct cell is stored once.
    #[inline(always)]
    pub const fn is_shared(&self) -> bool {
        self.picks.start != 0
    }

    /// The row of `numbers`, and of the column's fields, that holds the cell of `row`.
    #[inline(always)]
    pub const fn stored_row(&self, bytes: &[u8], row: usize) -> usize {
        if self.is_shared() { self.picks.get(bytes, row) as usize } else { row }
    }

    /// The number of a stored row.
    #[inline(always)]
    pub const fn number(&self, bytes: &[u8], row: usize) -> u64 {
        self.numbers.get(bytes, row).wrapping_add(self.base)
    }

    /// The start and the length of a stored row's string or list.
    #[inline(always)]
    pub const fn span(&self, bytes: &[u8], row: usize) -> (usize, usize) {
        let (start, end) =
            (self.numbers.get(bytes, row), self.numbers.get(bytes, row.wrapping_add(1)));
        (start.wrapping_add(self.base) as usize, end.wrapping_sub(start) as usize)
    }
}
