//! One cell of one column, and the four things that it can be read as.
//!
//! Reading has no effect and cannot fail, so the compiler drops the fields that a program ignores.

use super::fields::piece;
use super::file::{Parts, Text};
use super::node::Node;
use super::types::Type;

/// Where a value is stored.
#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    /// The file.
    pub(crate) parts: Parts<'a>,
    /// Its column's node, and those that follow.
    pub(crate) nodes: &'a [u8],
    pub(crate) row: u32,
    /// For a key that has no strip, or an entry that starts with one, what the strip would say.
    /// It is a constant `None` wherever a value is read, so values pay nothing for it.
    pub(crate) implied: Option<Implied>,
}

/// A key that follows from its entry's position: a number, or a string's start and length.
#[derive(Clone, Copy, Debug)]
pub struct Implied(pub(super) u64);

impl Implied {
    #[inline(always)]
    pub(super) fn string(start: u32, len: u32) -> Self {
        Self(u64::from(start) | u64::from(len) << 32)
    }
}

impl<'a> Cell<'a> {
    #[inline(always)]
    pub(crate) fn new(parts: Parts<'a>, nodes: &'a [u8], row: u32) -> Self {
        Self { parts, nodes, row, implied: None }
    }

    /// Its column's node, and the row in which it is stored there.
    #[inline(always)]
    pub fn place(self) -> (Node, u32) {
        let node = Node::read(self.nodes, 0);
        (node, node.stored_row(self.parts.bytes, self.row))
    }

    /// The same row of the column that stands so many nodes further on.
    #[inline(always)]
    pub fn skip_nodes(self, nodes: usize) -> Self {
        Self::new(self.parts, self.nodes.get(nodes * Node::BYTES..).unwrap_or(&[]), self.row)
    }

    /// The same row of the column that follows this one, which is read as `of`, and all within it.
    #[inline]
    pub(super) fn skip_column(self, of: &Type) -> Self {
        match *of {
            Type::List(item) if item.is_byte() => self.skip_byte_list(),
            Type::Option(item) | Type::List(item) => self.skip_nodes(1).skip_column(item),
            Type::Tuple(fields) | Type::Struct(_, _, fields) => {
                fields.iter().fold(self.skip_nodes(1), |cell, field| cell.skip_column(field))
            }
            _ => self.skip_nodes(of.nodes()),
        }
    }

    #[inline(always)]
    pub(super) fn skip_byte_list(self) -> Self {
        self.skip_nodes(if self.holds_bytes() { 1 } else { 2 })
    }

    #[inline(always)]
    fn holds_bytes(self) -> bool {
        Node::read(self.nodes, 0).base & Node::HOLDS_BYTES != 0
    }

    /// The cell that stands so many rows further on.
    #[inline(always)]
    pub fn skip_rows(self, rows: usize) -> Self {
        Self::new(self.parts, self.nodes, self.row.wrapping_add(rows as u32))
    }

    /// A number, sign-extended. Floats are their bits.
    #[inline(always)]
    pub fn number(self) -> u64 {
        if let Some(Implied(number)) = self.implied {
            return number;
        }
        let (node, row) = self.place();
        node.number(self.parts.bytes, row)
    }

    /// Which of an enum's variants it is, given the sorted numbers that stand for them. Damage
    /// gives one of them too.
    #[inline(always)]
    pub fn variant(self, ids: &[u64]) -> usize {
        let id = self.number();
        ids.partition_point(|&other| other < id).min(ids.len().saturating_sub(1))
    }

    #[inline(always)]
    fn span(self) -> (u32, u32) {
        if let Some(Implied(both)) = self.implied {
            return (both as u32, (both >> 32) as u32);
        }
        let (node, row) = self.place();
        node.span(self.parts.bytes, row)
    }

    #[inline(always)]
    fn within(self, strings: &'a [u8]) -> &'a [u8] {
        let (start, len) = self.span();
        piece(strings, start, len).unwrap_or(&[])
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
                let (start, len) = (start as usize, len as usize);
                text.get(start..start.wrapping_add(len)).unwrap_or("")
            }
            Text::Unchecked(text) => core::str::from_utf8(self.within(text)).unwrap_or(""),
        }
    }

    /// The first item of a list, and their number. An `Option` is a list of one item or none.
    #[inline(always)]
    pub fn items(self) -> (Self, usize) {
        let (node, row) = self.place();
        let (row, len) = node.items(self.parts.bytes, row);
        (Self { row, ..self.skip_nodes(1) }, len)
    }

    /// The same for a `List<u8>`, which may be stored as a byte string.
    #[inline(always)]
    pub(crate) fn byte_items(self) -> (Self, usize) {
        if !self.holds_bytes() {
            return self.items();
        }
        (Self::new(self.parts, &Node::OF_EACH_BYTE, self.span().0), self.bytes().len())
    }

    /// The first field of a tuple or a struct.
    #[inline(always)]
    pub fn first_field(self) -> Self {
        Self { row: self.place().1, implied: self.implied, ..self.skip_nodes(1) }
    }
}
