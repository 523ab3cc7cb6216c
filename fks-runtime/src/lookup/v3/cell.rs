//! One cell of one column, and the four things that it can be read as.
//!
//! Reading has no effect and cannot fail, so the compiler drops the fields that a program ignores.

use super::file::{Parts, Text};
use super::node::Node;
use crate::lookup::hash::bytes::range;

/// Where a value is stored.
#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    /// The file.
    pub(crate) parts: Parts<'a>,
    /// Where its column's node is.
    pub(crate) node: usize,
    pub(crate) row: usize,
}

impl<'a> Cell<'a> {
    /// Its column's node, and the row in which it is stored there.
    #[inline(always)]
    pub fn place(self) -> (Node, usize) {
        let node = Node::read(self.parts.bytes, self.node);
        (node, node.stored_row(self.parts.bytes, self.row))
    }

    /// The same row of the column that stands so many nodes further on.
    #[inline(always)]
    pub fn skip_nodes(self, nodes: usize) -> Self {
        Self { node: self.node.wrapping_add(nodes * Node::BYTES), ..self }
    }

    /// The cell that stands so many rows further on.
    #[inline(always)]
    pub fn skip_rows(self, rows: usize) -> Self {
        Self { row: self.row.wrapping_add(rows), ..self }
    }

    /// A number, sign-extended. Floats are their bits.
    #[inline(always)]
    pub fn number(self) -> u64 {
        let (node, row) = self.place();
        node.number(self.parts.bytes, row)
    }

    /// Which of an enum's variants it is, given the sorted numbers that stand for them.
    #[inline(always)]
    pub fn variant(self, ids: &[u64]) -> usize {
        let id = self.number();
        ids.partition_point(|&other| other < id)
    }

    #[inline(always)]
    fn span(self) -> (usize, usize) {
        let (node, row) = self.place();
        node.span(self.parts.bytes, row)
    }

    #[inline(always)]
    fn within(self, strings: &'a [u8]) -> &'a [u8] {
        let (start, len) = self.span();
        range(strings, start, len).unwrap_or(&[])
    }

    /// A byte string.
    #[inline(always)]
    pub fn bytes(self) -> &'a [u8] {
        self.within(self.parts.bytes)
    }

    /// A text.
    #[inline(always)]
    pub fn text(self) -> &'a str {
        match self.parts.text {
            Text::Checked(text) => {
                let (start, len) = self.span();
                text.get(start..start.wrapping_add(len)).unwrap_or("")
            }
            Text::Unchecked(text) => check_text(self.parts.bytes, text, self.node, self.row),
        }
    }

    /// The first item of a list, and their number. An `Option` is a list of one item or none.
    #[inline(always)]
    pub fn items(self) -> (Self, usize) {
        let (row, len) = self.span();
        // Each item takes a byte at least, so damage cannot make a list outgrow its file.
        let len = if len <= self.parts.bytes.len() { len } else { 0 };
        (Self { row, ..self.skip_nodes(1) }, len)
    }

    /// The first field of a tuple or a struct.
    #[inline(always)]
    pub fn first_field(self) -> Self {
        Self { row: self.place().1, ..self.skip_nodes(1) }
    }
}

/// The compiler cannot drop this call, so it does all the work: where the text has been checked,
/// a field that is not read then costs one branch.
#[inline(never)]
fn check_text<'a>(bytes: &'a [u8], text: &'a [u8], node: usize, row: usize) -> &'a str {
    let cell = Cell { parts: Parts { bytes, text: Text::Unchecked(text) }, node, row };
    core::str::from_utf8(cell.within(text)).unwrap_or("")
}
