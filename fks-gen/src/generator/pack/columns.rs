//! The four kinds of column that every type is stored as.

use super::schema::Schema;
use std::borrow::Cow;
use std::ops::Range;

/// The cells of one part of a type. Those of a whole type stand in prefix order: a column of lists
/// is followed by that of their items, and a column of structs by those of their fields.
#[derive(Clone, Debug)]
pub enum Cells<'a> {
    /// Integers, sign-extended, and all else that fits in 64 bits.
    Numbers(Vec<u64>),
    /// Texts or byte strings, end to end.
    Strings { is_text: bool, bytes: Cow<'a, [u8]>, ends: Cow<'a, Ends> },
    /// Lists, or options, as runs of the next column's cells.
    Lists(Cow<'a, Ends>),
    /// Tuples or structs, with so many fields.
    Fields(usize),
}

impl Cells<'_> {
    /// How many there are. Structs leave that to their fields.
    #[inline]
    fn count(&self) -> Option<usize> {
        match self {
            Self::Numbers(numbers) => Some(numbers.len()),
            Self::Strings { ends, .. } | Self::Lists(ends) => Some(ends.0.len()),
            Self::Fields(_) => None,
        }
    }
}

/// Some cells of one type.
#[derive(Debug)]
pub struct Columns<'a> {
    pub schema: Schema,
    pub columns: Vec<Cells<'a>>,
}

impl Columns<'_> {
    /// How many the first column has. It is 0 for `()`, of which nothing is stored.
    #[inline]
    pub fn cells(&self) -> usize {
        self.columns.iter().find_map(Cells::count).unwrap_or(0)
    }
}

/// Where each string or list ends, which is where the next one starts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ends(pub Vec<u32>);

impl Ends {
    /// Appends a cell of so many bytes or items.
    #[inline]
    pub fn push(&mut self, len: usize) {
        self.0
            .push(u32::try_from(self.total() + len).expect("the limits keep a column under 4 GiB"));
    }

    /// The end of the last.
    #[inline]
    pub fn total(&self) -> usize {
        if let [.., last] = self.0[..] { last as usize } else { 0 }
    }

    /// The bytes or the items of a cell.
    #[inline(always)]
    pub fn of(&self, cell: usize) -> Range<usize> {
        let ends = &*self.0;
        (if cell == 0 { 0 } else { ends[cell - 1] as usize })..ends[cell] as usize
    }
}

/// The columns directly within the one at `node`.
#[inline]
pub fn children(columns: &[Cells<'_>], node: usize) -> Vec<usize> {
    let count = match columns[node] {
        Cells::Numbers(_) | Cells::Strings { .. } => 0,
        Cells::Lists(_) => 1,
        Cells::Fields(count) => count,
    };
    let (mut children, mut next) = (Vec::new(), node + 1);
    for _ in 0..count {
        children.push(next);
        next = end(columns, next);
    }
    children
}

/// The first column after those that are within the one at `node`.
#[inline]
fn end(columns: &[Cells<'_>], node: usize) -> usize {
    children(columns, node).last().map_or(node + 1, |&last| end(columns, last))
}

/// Whether the column at `node`, or any within it, is one of lists.
#[inline]
pub fn has_lists(columns: &[Cells<'_>], node: usize) -> bool {
    columns[node..end(columns, node)].iter().any(|column| matches!(column, Cells::Lists(_)))
}

/// The fewest bytes that hold `number`.
#[inline]
pub fn width(number: u64) -> usize {
    (u64::BITS - number.leading_zeros()).div_ceil(8) as usize
}

/// What to take from each of the numbers to leave the least, and the bytes that the rest needs.
#[inline]
pub fn base_and_width(numbers: &[u64]) -> (u64, usize) {
    const SIGN: u64 = 1 << 63;
    // Read as signed, a range may run through zero.
    let [unsigned, signed] = [0, SIGN].map(|flip| {
        let (mut least, mut most, mut at) = (u64::MAX, 0, 0);
        while at < numbers.len() {
            let number = numbers[at] ^ flip;
            least = if number < least { number } else { least };
            most = if number > most { number } else { most };
            at += 1;
        }
        (least ^ flip, width(most.saturating_sub(least)))
    });
    if signed.1 < unsigned.1 { signed } else { unsigned }
}
