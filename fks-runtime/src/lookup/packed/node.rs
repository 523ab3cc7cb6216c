//! A node says where one column is stored. Each part of an entry's type has one, in prefix order.

use super::fields::{array, encode, piece, size};
use crate::lookup::hash::bytes::{first_u32, last_u32, u64_at};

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
    pub const fn get(self, bytes: &[u8], row: u32) -> u64 {
        match piece(bytes, self.place(row), 8) {
            Some(word) => u64_at(word, 0) & self.mask,
            None => 0,
        }
    }

    /// The numbers of a row and of the next.
    #[inline(always)]
    const fn pair(self, bytes: &[u8], row: u32) -> (u64, u64) {
        let Some(both) = piece(bytes, self.place(row), self.stride as u32 + 8) else {
            return (0, 0);
        };
        let (Some(first), Some(second)) = (both.first_chunk(), both.last_chunk()) else {
            return (0, 0);
        };
        (u64::from_le_bytes(*first) & self.mask, u64::from_le_bytes(*second) & self.mask)
    }

    #[inline(always)]
    const fn place(self, row: u32) -> u32 {
        row.wrapping_mul(self.stride as u32).wrapping_add(self.start)
    }
}

/// How one column is stored.
#[derive(Clone, Copy, Debug, Default)]
pub struct Node {
    /// If each distinct cell is stored once, which of those a row has.
    pub picks: Strip,
    /// A number, or where a string or a list starts. The next row's start is its end.
    pub numbers: Strip,
    /// What is added to each of the numbers. Lists need none, and have here the length of the longest.
    pub base: u64,
}

/// The two starts, the two strides, the two masks, and the base.
const WIDTHS: [usize; 7] = [4, 4, 2, 2, 4, 8, 8];

impl Node {
    /// The bytes that it takes.
    pub const BYTES: usize = size(&WIDTHS);

    /// Set in the base of a column of byte strings, from format 4 on. Only there can a program read
    /// them as a `List<u8>`, which has two nodes where they have one.
    pub const HOLDS_BYTES: u64 = 1 << 63;

    /// A column whose rows are the file's own bytes: a stride of 1, and a mask of one byte.
    pub(super) const OF_EACH_BYTE: [u8; Self::BYTES] = {
        let mut node = [0; Self::BYTES];
        (node[10], node[16]) = (1, 0xff);
        node
    };

    /// The node at `start`.
    #[inline(always)]
    pub const fn read(bytes: &[u8], start: u32) -> Self {
        let node: &[u8; Self::BYTES] = array(bytes, start);
        let (starts, mask, base) = (array::<8>(node, 0), *array(node, 16), *array(node, 24));
        Self {
            picks: Strip {
                start: first_u32(starts),
                stride: u16::from_le_bytes(*array(node, 8)),
                mask: u32::from_le_bytes(*array(node, 12)) as u64,
            },
            numbers: Strip {
                start: last_u32(starts),
                stride: u16::from_le_bytes(*array(node, 10)),
                mask: u64::from_le_bytes(mask),
            },
            base: u64::from_le_bytes(base),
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
    pub const fn stored_row(&self, bytes: &[u8], row: u32) -> u32 {
        if self.is_shared() { self.picks.get(bytes, row) as u32 } else { row }
    }

    /// The number of a stored row.
    #[inline(always)]
    pub const fn number(&self, bytes: &[u8], row: u32) -> u64 {
        self.numbers.get(bytes, row).wrapping_add(self.base)
    }

    /// The start and the length of a stored row's string.
    #[inline(always)]
    pub const fn span(&self, bytes: &[u8], row: u32) -> (u32, u32) {
        let (start, end) = self.numbers.pair(bytes, row);
        (start.wrapping_add(self.base) as u32, end.wrapping_sub(start) as u32)
    }

    /// The first item and the length of a stored row's list. One damaged byte can lengthen all of a
    /// column's lists, and a walk over them would take quadratic time. So one too long is empty.
    #[inline(always)]
    pub const fn items(&self, bytes: &[u8], row: u32) -> (u32, usize) {
        let (start, end) = self.numbers.pair(bytes, row);
        let len = end.wrapping_sub(start);
        // The longest may be forged, but each item takes a byte at least.
        let fits = len <= self.base && len <= bytes.len() as u64;
        (start as u32, if fits { len as usize } else { 0 })
    }
}
