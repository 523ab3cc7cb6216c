//! The layout for wide keys: an index into a short search, and another where the ranges crowd.
//!
//! A node sees an offset as a *fraction*: shifted to the top of a word, so that a table does not
//! depend on the width of its key type.

use super::read::{bytes_at, mask, u32_at};

/// A tree of nodes.
#[derive(Clone, Copy, Debug)]
pub struct Search<'a> {
    /// The nodes, each after its children.
    pub bytes: &'a [u8],
    /// The greatest offset of a key.
    pub last: u128,
    /// Where the root starts.
    pub root: usize,
}

/// A header, then cells, then rows. A row has the start of a range, and then its *target*: the
/// number of a value, or a child.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// Where its header starts.
    pub at: usize,
    /// The last cell has no rows, and stands for all greater ones.
    pub last_cell: u32,
    /// So many of a fraction's top bits are the number of its cell.
    pub cell_bits: u8,
    /// A row keeps so many of the top bytes of its start. The others are zero.
    pub start_width: u8,
    /// The bytes of a target.
    pub target_width: u8,
}

/// The rows of a cell, counted from 1. Row 0 is the one before them, which reaches into the cell.
#[derive(Clone, Copy, Debug)]
pub struct Rows {
    /// Where the target of row 0 starts.
    at: usize,
    stride: usize,
    /// The last row.
    pub count: usize,
}

impl Rows {
    /// A cell has its count in so many low bits, and a search of its rows takes so many steps.
    pub const COUNT_BITS: u32 = 4;
    /// The most rows in a cell.
    pub const MOST: usize = (1 << Self::COUNT_BITS) - 1;

    /// Where the start of `row` ends, and its target starts.
    #[inline(always)]
    const fn middle(&self, row: usize) -> usize {
        self.at + row * self.stride
    }
}

impl Node {
    /// The bytes of a header.
    pub const HEADER: usize = 8;

    /// The node whose header starts `at`.
    #[inline(always)]
    pub const fn read(bytes: &[u8], at: usize) -> Self {
        let [a, b, c, d, cell_bits, start_width, target_width, _] = bytes_at(bytes, at);
        let last_cell = u32::from_le_bytes([a, b, c, d]);
        Self { at, last_cell, cell_bits, start_width, target_width }
    }

    /// What [`read`](Self::read) reads.
    pub const fn header(&self) -> [u8; Self::HEADER] {
        let [a, b, c, d] = self.last_cell.to_le_bytes();
        [a, b, c, d, self.cell_bits, self.start_width, self.target_width, 0]
    }

    #[inline(always)]
    const fn rows(&self, bytes: &[u8], cell: u32) -> Rows {
        let cell = u32_at(bytes, self.at + Self::HEADER + 4 * cell as usize);
        Rows {
            at: self.at + (cell >> Rows::COUNT_BITS) as usize,
            stride: self.start_width as usize + self.target_width as usize,
            count: cell as usize & Rows::MOST,
        }
    }
}

/// What one node makes of a fraction.
#[derive(Clone, Copy, Debug)]
pub struct Visit<W> {
    /// That node.
    pub node: Node,
    /// The fraction's cell.
    pub cell: u32,
    /// The rows of that cell.
    pub rows: Rows,
    /// The last of them that starts at or before the fraction.
    pub row: usize,
    /// That row's target.
    pub target: u32,
    /// The fraction less that row's start, which is what a child sees.
    pub rest: W,
}

/// Const evaluation cannot be generic over the word, and a lookup in `u128` takes twice as long.
macro_rules! lookups {
    ($word:ident: $number:ident, $visit:ident, $start:ident) => {
        impl Search<'_> {
            /// The number of the value at `offset`, or `absent`.
            #[inline]
            pub const fn $number(&self, offset: $word, absent: u32) -> u32 {
                let last = self.last as $word;
                if offset > last {
                    return absent;
                }
                let (mut at, mut fraction) = (self.root, offset.wrapping_shl(last.leading_zeros()));
                loop {
                    let Visit { target, rest, .. } = self.$visit(at, fraction);
                    let Some(child) = Self::child(target, absent) else { return target };
                    (at, fraction) = (child, rest);
                }
            }

            /// Finds the row for `fraction` in the node that starts `at`.
            #[inline(always)]
            pub const fn $visit(&self, at: usize, fraction: $word) -> Visit<$word> {
                let node = Node::read(self.bytes, at);
                let cell = fraction.wrapping_shr((node.cell_bits as u32).wrapping_neg());
                let cell =
                    if cell < node.last_cell as $word { cell as u32 } else { node.last_cell };
                let rows = node.rows(self.bytes, cell);
                let fraction = fraction.wrapping_shl(node.cell_bits as u32);

                // Always the same steps, so that no branch depends on the key.
                let (mut row, mut step) = (0, Rows::MOST / 2 + 1);
                while step > 0 {
                    let ahead = if row + step < rows.count { row + step } else { rows.count };
                    row = if self.$start(&node, &rows, ahead) <= fraction { ahead } else { row };
                    step /= 2;
                }
                let target = u32_at(self.bytes, rows.middle(row)) & mask(node.target_width);
                let rest = fraction.wrapping_sub(self.$start(&node, &rows, row));
                Visit { node, cell, rows, row, target, rest }
            }

            /// The start of `row`, as a fraction of its cell.
            #[inline(always)]
            pub const fn $start(&self, node: &Node, rows: &Rows, row: usize) -> $word {
                let at = rows.middle(row).wrapping_sub(size_of::<$word>());
                let kept = $word::MAX.wrapping_shl((8 * node.start_width as u32).wrapping_neg());
                $word::from_le_bytes(bytes_at(self.bytes, at)) & kept
            }
        }
    };
}

lookups!(u64: number_u64, visit_u64, start_u64);
lookups!(u128: number, visit, start);

impl Search<'_> {
    /// Where the child starts, if `target` is one.
    #[inline(always)]
    const fn child(target: u32, absent: u32) -> Option<usize> {
        if target > absent { Some((target - absent - 1) as usize) } else { None }
    }

    /// The nodes that a lookup of an offset up to `last` visits.
    pub fn path(&self, offset: u128, absent: u32) -> impl Iterator<Item = Visit<u128>> + '_ {
        let root = self.visit(self.root, offset.wrapping_shl(self.last.leading_zeros()));
        core::iter::successors(Some(root), move |visit| {
            Self::child(visit.target, absent).map(|child| self.visit(child, visit.rest))
        })
    }
}
