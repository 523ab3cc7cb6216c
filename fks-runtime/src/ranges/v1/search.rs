//! The layout for wide keys: an index into a short search, and another where the ranges crowd.
//!
//! A node sees an offset as a *fraction*: shifted to the top of a word, so that a table does not
//! depend on the width of its key type.

use crate::lookup::hash::bytes::{first_u32, last_u32, overlapping};
use crate::lookup::probe::choice::either;

/// A tree of nodes.
#[derive(Clone, Copy, Debug)]
pub struct Search<'a> {
    /// The nodes, each after its children.
    pub bytes: &'a [u8],
    /// The greatest offset of a key.
    pub last: u128,
    /// The last node.
    pub root: Node,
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
    /// The bytes of a target, from 1 to 4.
    pub target_width: u8,
}

impl Node {
    /// A node starts at a multiple of this, so that a target needs fewer bytes to name it.
    pub const ALIGNMENT: usize = 16;
    const HEADER: usize = 7;

    /// The node whose header starts `at`.
    #[inline(always)]
    pub const fn read(bytes: &[u8], at: usize) -> Option<Self> {
        let Some(header) = overlapping::<1, { Self::HEADER }>(bytes, at) else { return None };
        let [.., cell_bits, start_width, target_width] = *header;
        Some(Self { at, last_cell: first_u32(header), cell_bits, start_width, target_width })
    }

    /// What [`read`](Self::read) reads.
    pub const fn header(&self) -> [u8; Self::HEADER] {
        let [a, b, c, d] = self.last_cell.to_le_bytes();
        [a, b, c, d, self.cell_bits, self.start_width, self.target_width]
    }

    /// The node that a target above `absent` names.
    #[inline(always)]
    const fn child(bytes: &[u8], target: u32, absent: u32) -> Option<Self> {
        Self::read(bytes, (target - absent - 1) as usize * Self::ALIGNMENT)
    }

    /// The row that reaches into `cell` from before it, and the last that starts in it.
    #[inline(always)]
    const fn rows(&self, bytes: &[u8], cell: u32) -> Option<(usize, usize)> {
        let at = self.at + Self::HEADER + 4 * cell as usize;
        let Some(both) = overlapping::<1, 8>(bytes, at) else { return None };
        Some((first_u32(both) as usize, last_u32(both) as usize))
    }

    /// The `N` bytes that end `further` bytes after the start of `row` does.
    #[inline(always)]
    const fn ending<const N: usize>(
        &self,
        bytes: &[u8],
        row: usize,
        further: u8,
    ) -> Option<[u8; N]> {
        let rows = self.at + Self::HEADER + 4 * (self.last_cell as usize + 2);
        let first = rows + self.start_width as usize + further as usize - N;
        let stride = self.start_width as usize + self.target_width as usize;
        let Some(found) = overlapping::<1, N>(bytes, first + row * stride) else { return None };
        Some(*found)
    }

    #[inline(always)]
    const fn target(&self, bytes: &[u8], row: usize) -> Option<u32> {
        let Some(word) = self.ending(bytes, row, self.target_width) else { return None };
        Some(u32::from_le_bytes(word).wrapping_shr((8 * self.target_width as u32).wrapping_neg()))
    }
}

/// What one node makes of a fraction.
#[derive(Clone, Copy, Debug)]
pub struct Visit<W> {
    /// That node.
    pub node: Node,
    /// The fraction's cell.
    pub cell: u32,
    /// The row that reaches into that cell from before it, and the last that starts in it.
    pub rows: (usize, usize),
    /// The last of them that starts at or before the fraction.
    pub row: usize,
    /// That row's target.
    pub target: u32,
    /// The fraction less that row's start, which is what a child sees.
    pub rest: W,
}

/// Const evaluation can call no trait's method, and not `either`, so each kind of lookup is a copy.
macro_rules! lookups {
    ($module:ident: $word:ident, $either:ident $(, $const:tt)?) => {
        /// The lookup in one width of word.
        #[allow(clippy::question_mark, reason = "the const copy cannot use `?`")]
        pub mod $module {
            use super::{Node, Search, Visit, $either};

            /// The number of the value at `offset`. The greatest number is `absent`.
            #[inline(always)]
            pub $($const)? fn number(search: &Search<'_>, offset: $word, absent: u32) -> Option<u32> {
                let last = search.last as $word;
                if offset > last {
                    return None;
                }
                match visit(search.bytes, search.root, offset.wrapping_shl(last.leading_zeros())) {
                    Some(Visit { target, .. }) if target <= absent => Some(target),
                    Some(Visit { target, rest, .. }) => below(search.bytes, target, rest, absent),
                    None => None,
                }
            }

            /// The rest of a lookup whose `target` is a child.
            #[inline]
            $($const)? fn below(bytes: &[u8], mut target: u32, mut rest: $word, absent: u32) -> Option<u32> {
                while target > absent {
                    let Some(child) = Node::child(bytes, target, absent) else { return None };
                    let Some(visit) = visit(bytes, child, rest) else { return None };
                    (target, rest) = (visit.target, visit.rest);
                }
                Some(target)
            }

            #[inline(always)]
            pub(super) $($const)? fn visit(bytes: &[u8], node: Node, fraction: $word) -> Option<Visit<$word>> {
                let cell = fraction.wrapping_shr((node.cell_bits as u32).wrapping_neg());
                let cell = if cell < node.last_cell as $word { cell as u32 } else { node.last_cell };
                let Some(rows) = node.rows(bytes, cell) else { return None };
                let fraction = fraction.wrapping_shl(node.cell_bits as u32);

                // A start is read with the bytes before it, which the low bits of this outweigh.
                let query = fraction | !kept(&node);
                let (mut row, mut candidates) = (rows.0, rows.1.wrapping_sub(rows.0) + 1);
                while candidates > 1 {
                    let half = candidates / 2;
                    let Some(start) = node.ending(bytes, row + half, 0) else { return None };
                    row = $either($word::from_le_bytes(start) <= query, row + half, row);
                    candidates -= half;
                }
                let Some(target) = node.target(bytes, row) else { return None };
                let rest = fraction.wrapping_sub(start(bytes, &node, row));
                Some(Visit { node, cell, rows, row, target, rest })
            }

            /// The start of `row`, as a fraction of its cell.
            #[inline(always)]
            pub const fn start(bytes: &[u8], node: &Node, row: usize) -> $word {
                let Some(start) = node.ending(bytes, row, 0) else { return 0 };
                $word::from_le_bytes(start) & kept(node)
            }

            /// The bits of a start that a row keeps.
            #[inline(always)]
            const fn kept(node: &Node) -> $word {
                $word::MAX.wrapping_shl((8 * node.start_width as u32).wrapping_neg())
            }
        }
    };
}

const fn branch(condition: bool, yes: usize, no: usize) -> usize {
    if condition { yes } else { no }
}

lookups!(in_u64: u64, either);
lookups!(in_u128: u128, either);
lookups!(in_const: u128, branch, const);

impl Search<'_> {
    /// The nodes that a lookup of an offset up to `last` visits.
    pub fn path(&self, offset: u128, absent: u32) -> impl Iterator<Item = Visit<u128>> + '_ {
        let (bytes, fraction) = (self.bytes, offset.wrapping_shl(self.last.leading_zeros()));
        core::iter::successors(in_u128::visit(bytes, self.root, fraction), move |visit| {
            let target = Some(visit.target).filter(|&target| target > absent)?;
            in_u128::visit(bytes, Node::child(bytes, target, absent)?, visit.rest)
        })
    }
}
