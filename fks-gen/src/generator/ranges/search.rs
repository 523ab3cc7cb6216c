//! Builds the tree of nodes for wide keys.
//!
//! A node divides its span into equal cells, which suits ranges that are spread evenly. A crowded
//! cell keeps some of its starts, and gives those between them to children. That divides them by
//! their number, so the tree is shallow however they crowd.

use super::runs::{Run, width_of};
use crate::generator::construct::Scheme;
use fks_runtime::internal::ranges::Node;

/// A cell with more starts than this is crowded.
pub const MOST_ROWS: usize = 255;
/// A crowded cell has so many children, and one more row.
const CHILDREN: usize = 15;
/// A node has a cell for about so many starts. `fast` takes the first, and `compact` the one that
/// gives the fewest bytes: fewer cells may mean wider starts, or more children.
const STARTS_PER_CELL: [usize; 3] = [4, 8, 16];

/// The arguments of the runtime's `search`.
#[derive(Clone, Debug)]
pub struct BuiltSearch {
    pub last: u128,
    pub root: usize,
    pub bytes: Vec<u8>,
    /// The most nodes that a lookup visits.
    #[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only `fks explain` tells"))]
    pub depth: usize,
}

/// The layout of `runs`, which stop after the offset `last`.
#[inline]
pub fn build(runs: &[Run<u128>], last: u128, absent: u32, scheme: Scheme) -> BuiltSearch {
    let with = |starts_per_cell| {
        let mut tree = Tree { bytes: Vec::new(), absent, starts_per_cell };
        let (root, depth) = tree.node(runs, last.leading_zeros());
        BuiltSearch { last, root, bytes: tree.bytes, depth }
    };
    let [first, others @ ..] = STARTS_PER_CELL;
    let others = others.into_iter().filter(|_| scheme == Scheme::Compact).map(with);
    others.fold(
        with(first),
        |best, other| if other.bytes.len() < best.bytes.len() { other } else { best },
    )
}

struct Tree {
    bytes: Vec<u8>,
    absent: u32,
    starts_per_cell: usize,
}

/// A row of a node.
struct Row {
    cell: u32,
    /// As a fraction of its cell.
    start: u128,
    target: u32,
}

impl Tree {
    /// Writes the node that `runs[0]` starts, after its children. Its offsets become fractions by a
    /// shift of `scale` bits. Returns where it starts, and its depth.
    #[inline]
    fn node(&mut self, runs: &[Run<u128>], scale: u32) -> (usize, usize) {
        let fraction = |run: &Run<u128>| (run.start - runs[0].start) << scale;
        let (inner, greatest) = (&runs[1..], fraction(&runs[runs.len() - 1]));
        let index_bits = (inner.len() / self.starts_per_cell).max(1).ilog2();
        // The runtime shifts by neither none nor all of a word's bits.
        let cell_bits = (greatest.leading_zeros() + index_bits).clamp(1, 127 - scale);
        let cell_of = |run: &Run<u128>| (fraction(run) >> (128 - cell_bits)) as u32;

        let mut rows = vec![Row { cell: 0, start: 0, target: runs[0].number }];
        let mut depth = 0;
        for cell in inner.chunk_by(|left, right| cell_of(left) == cell_of(right)) {
            for part in parts(cell) {
                let mut target = part[0].number;
                if part.len() > 1 {
                    let (child, below) = self.node(part, scale + cell_bits);
                    target = self.absent + 1 + (child / Node::ALIGNMENT) as u32;
                    depth = depth.max(below);
                }
                let start = fraction(&part[0]) << cell_bits;
                rows.push(Row { cell: cell_of(&part[0]), start, target });
            }
        }
        (self.write(&rows, cell_bits as u8), depth + 1)
    }

    #[inline]
    fn write(&mut self, rows: &[Row], cell_bits: u8) -> usize {
        let (starts, targets) = rows
            .iter()
            .fold((0, 0), |(starts, targets), row| (starts | row.start, targets | row.target));
        self.bytes.resize(self.bytes.len().next_multiple_of(Node::ALIGNMENT), 0);
        let node = Node {
            at: self.bytes.len(),
            last_cell: rows[rows.len() - 1].cell + 1,
            cell_bits,
            start_width: (16 - starts.trailing_zeros() as u8 / 8).max(1),
            target_width: width_of(targets),
        };
        let (start_width, target_width) = (usize::from(node.start_width), node.target_width.into());
        self.bytes.extend(node.header());
        let mut before = 0;
        for cell in 0..=node.last_cell + 1 {
            before += rows[before + 1..].iter().take_while(|row| row.cell < cell).count();
            self.bytes.extend((before as u32).to_le_bytes());
        }
        for row in rows {
            self.bytes.extend(&row.start.to_le_bytes()[16 - start_width..]);
            self.bytes.extend(&row.target.to_le_bytes()[..target_width]);
        }
        node.at
    }
}

/// Divides the runs that start in a cell among its rows. A row with several gets a child. The last
/// row has one, since it reaches into the next cells.
#[inline]
fn parts(runs: &[Run<u128>]) -> impl Iterator<Item = &[Run<u128>]> {
    let (most, last) = runs.split_at(runs.len() - 1);
    let each = if runs.len() > MOST_ROWS { most.len().div_ceil(CHILDREN) } else { 1 };
    most.chunks(each).chain([last])
}
