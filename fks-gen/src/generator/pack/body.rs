//! Stores columns: numbers and offsets in the fewest bytes, and interleaved where rows are the same.

use super::columns::{Cells, Ends, base_and_width, has_lists, width};
use super::repeats::{Repeats, Shared};
use crate::generator::construct::BuildError;
use fks_runtime::internal::{Arrangement, Node, Section, Strip, mask};
use std::ops::Range;

/// A file in the making.
pub struct Body {
    /// All that stands before the text.
    pub bytes: Vec<u8>,
    pub text: Vec<u8>,
    pub nodes: Vec<Node>,
}

/// The columns of one type, and where their nodes start among the body's.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub repeats: &'a Repeats<'a>,
    pub first_node: usize,
}

/// Strips that have the same rows. A row's numbers stand side by side, so they share a cache line.
pub struct Block {
    rows: usize,
    /// Whether the rows are the items of lists, or lie within such.
    is_in_list: bool,
    strips: Vec<Pending>,
}

struct Pending {
    node: usize,
    is_picks: bool,
    width: usize,
    bytes: Vec<u8>,
}

impl Block {
    #[inline]
    pub fn new(rows: usize) -> Self {
        Self { rows, is_in_list: false, strips: Vec::new() }
    }

    /// Whether its rows have no bytes.
    #[inline]
    pub fn is_blank(&self) -> bool {
        self.strips.is_empty()
    }

    #[inline]
    pub fn add_picks(&mut self, node: usize, picks: &[u32], width: usize) {
        self.strips.push(Pending { node, is_picks: true, width, bytes: narrow(picks, 0, width) });
    }

    #[inline]
    fn add_numbers(
        &mut self,
        node: usize,
        numbers: &[impl Copy + Into<u64>],
        base: u64,
        width: usize,
    ) {
        self.strips.push(Pending {
            node,
            is_picks: false,
            width,
            bytes: narrow(numbers, base, width),
        });
    }
}

/// Each number less `base`, in `width` bytes.
#[inline]
fn narrow(numbers: &[impl Copy + Into<u64>], base: u64, width: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(numbers.len() * width + 8);
    for &number in numbers {
        bytes.extend_from_slice(&number.into().wrapping_sub(base).to_le_bytes());
        bytes.truncate(bytes.len() - (8 - width));
    }
    bytes
}

/// A number of bytes or of items, as a file holds it.
#[inline]
pub fn counted(count: usize) -> Result<u32, BuildError> {
    u32::try_from(count).map_err(|_| BuildError::FileTooLarge)
}

/// Writes over the bytes from `at` on.
#[inline]
pub fn overwriting(bytes: &mut [u8], mut at: usize) -> impl FnMut(&[u8]) {
    move |piece| {
        bytes[at..][..piece.len()].copy_from_slice(piece);
        at += piece.len();
    }
}

impl Body {
    /// Appends bytes as they are.
    #[inline]
    pub fn section(&mut self, bytes: &[u8]) -> Result<Section, BuildError> {
        let section = Section { start: counted(self.bytes.len())?, len: counted(bytes.len())? };
        self.bytes.extend_from_slice(bytes);
        Ok(section)
    }

    /// Adds the nodes of a type, which storing its columns then fills in.
    #[inline]
    pub fn source<'a>(&mut self, repeats: &'a Repeats<'a>) -> Source<'a> {
        let first_node = self.nodes.len();
        self.nodes.resize(first_node + repeats.columns.len(), Node::default());
        Source { repeats, first_node }
    }

    /// Stores these cells of a column in the rows of `block`, or there a pick for each.
    #[inline]
    pub fn store(
        &mut self,
        source: Source<'_>,
        node: usize,
        cells: &[u32],
        block: &mut Block,
    ) -> Result<(), BuildError> {
        // Lists within a list are never shared, so that no value has more items than its file bytes.
        if block.is_in_list && has_lists(source.repeats.columns, node) {
            return self.store_plain(source, node, cells, block);
        }
        match source.repeats.shared_if_smaller(node, cells) {
            Some(shared) => {
                block.add_picks(source.first_node + node, &shared.picks, shared.pick_width());
                self.store_distinct(source, node, shared, block.is_in_list)
            }
            None => self.store_plain(source, node, cells, block),
        }
    }

    /// Stores a table's keys in this order, but for what their `arrangement` implies. Says where
    /// grouped strings start.
    #[inline]
    pub fn store_keys(
        &mut self,
        source: Source<'_>,
        arrangement: Arrangement,
        order: &[u32],
        block: &mut Block,
    ) -> Result<u32, BuildError> {
        match (arrangement, source.repeats.columns) {
            (Arrangement::ByLength(_), [Cells::Strings { is_text, bytes, ends }]) => {
                return counted(self.add_strings(*is_text, bytes, &Spans::new(ends, order)?));
            }
            (Arrangement::Consecutive { .. }, [_number]) => {}
            (Arrangement::Consecutive { .. }, [_wide, _low, _high]) => {
                self.store(source, 2, order, block)?;
            }
            _ => self.store(source, 0, order, block)?,
        }
        Ok(0)
    }

    /// Appends some strings end to end, and says where they start.
    #[inline]
    fn add_strings(&mut self, is_text: bool, bytes: &[u8], spans: &Spans) -> usize {
        let out = if is_text { &mut self.text } else { &mut self.bytes };
        let start = out.len();
        out.reserve(spans.total());
        spans.iter().for_each(|span| out.extend_from_slice(&bytes[span]));
        start
    }

    /// Stores what picks refer to.
    #[inline]
    pub fn store_distinct(
        &mut self,
        source: Source<'_>,
        node: usize,
        shared: Shared,
        is_in_list: bool,
    ) -> Result<(), BuildError> {
        let Shared { distinct, .. } = { shared };
        let mut block = Block { is_in_list, ..Block::new(distinct.len()) };
        self.store_plain(source, node, &distinct, &mut block)?;
        self.finish(block)
    }

    #[inline]
    fn store_plain(
        &mut self,
        source: Source<'_>,
        node: usize,
        cells: &[u32],
        block: &mut Block,
    ) -> Result<(), BuildError> {
        let at = source.first_node + node;
        match &source.repeats.columns[node] {
            Cells::Numbers(numbers) => {
                let numbers = Vec::from_iter(cells.iter().map(|&cell| numbers[cell as usize]));
                let (base, width) = base_and_width(&numbers);
                self.nodes[at].base = base;
                block.add_numbers(at, &numbers, base, width);
            }
            Cells::Strings { is_text, bytes, ends } => {
                let spans = Spans::new(ends, cells)?;
                spans.add_offsets(at, block);
                let mark = if *is_text { 0 } else { Node::HOLDS_BYTES };
                self.nodes[at].base = self.add_strings(*is_text, bytes, &spans) as u64 | mark;
            }
            Cells::Lists(ends) => {
                let spans = Spans::new(ends, cells)?;
                spans.add_offsets(at, block);
                let longest = spans.iter().map(|span| span.len()).max().unwrap_or(0);
                self.nodes[at].base = longest as u64;
                let is_in_list = block.is_in_list || longest > 1;
                let mut inner = Block { is_in_list, ..Block::new(spans.total()) };
                let mut items = Vec::with_capacity(spans.total());
                spans.iter().for_each(|span| items.extend(span.start as u32..span.end as u32));
                drop(spans);
                self.store(source, node + 1, &items, &mut inner)?;
                self.finish(inner)?;
            }
            Cells::Fields(_) => {
                for &field in source.repeats.children(node) {
                    self.store(source, field, cells, block)?;
                }
            }
        }
        Ok(())
    }

    /// Appends a block, and tells the nodes where their strips are.
    #[inline]
    pub fn finish(&mut self, Block { rows, strips, .. }: Block) -> Result<(), BuildError> {
        // Readers rely on each item of a list taking a byte at least.
        let stride = strips.iter().map(|strip| strip.width).sum::<usize>().max(1);
        let mut start = self.bytes.len();
        // The last row only closes the last string or list.
        let len = counted(start + (rows + 1) * stride)?;
        self.bytes.resize(len as usize, 0);

        for Pending { node, is_picks, width, bytes } in strips {
            let (out, mut from, mut to) = (&mut self.bytes[..], 0, start);
            while from < bytes.len() {
                let row_end = from + width;
                while from < row_end {
                    out[to] = bytes[from];
                    (from, to) = (from + 1, to + 1);
                }
                to += stride - width;
            }
            let stride = u16::try_from(stride).map_err(|_| BuildError::RowTooWide)?;
            let node = &mut self.nodes[node];
            *(if is_picks { &mut node.picks } else { &mut node.numbers }) =
                Strip { start: start as u32, stride, mask: mask(width) };
            start += width;
        }
        Ok(())
    }
}

/// Some strings or lists of a column.
struct Spans {
    /// Where each starts in the column.
    starts: Vec<u32>,
    /// Where each starts when they stand end to end, and where the last ends.
    offsets: Vec<u32>,
}

impl Spans {
    #[inline]
    fn new(ends: &Ends, cells: &[u32]) -> Result<Self, BuildError> {
        let (mut starts, mut offsets) = (vec![0; cells.len()], vec![0; cells.len() + 1]);
        let mut total = 0;
        for (row, &cell) in cells.iter().enumerate() {
            let span = ends.of(cell as usize);
            total += span.end - span.start;
            (starts[row], offsets[row + 1]) = (span.start as u32, counted(total)?);
        }
        Ok(Self { starts, offsets })
    }

    /// All their bytes or items.
    #[inline]
    fn total(&self) -> usize {
        self.offsets[self.starts.len()] as usize
    }

    #[inline]
    fn iter(&self) -> impl Iterator<Item = Range<usize>> {
        let span =
            |(&start, ends): (&u32, &[u32])| start as usize..(start + (ends[1] - ends[0])) as usize;
        self.starts.iter().zip(self.offsets.windows(2)).map(span)
    }

    #[inline]
    fn add_offsets(&self, node: usize, block: &mut Block) {
        block.add_numbers(node, &self.offsets, 0, width(self.total() as u64));
    }
}

#[test]
fn a_row_must_fit_its_stride() {
    let finish = |fields: usize| {
        let mut block = Block::new(1);
        (0..fields).for_each(|_| block.add_numbers(0, &[u64::MAX], 0, 8));
        Body { bytes: Vec::new(), text: Vec::new(), nodes: vec![Node::default()] }.finish(block)
    };
    assert!(matches!([finish(8191), finish(8192)], [Ok(()), Err(BuildError::RowTooWide)]));
}
