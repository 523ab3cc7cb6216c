//! Reading a value of any type from its cell.

use super::cell::Cell;
use super::file::{Parts, Text};
use super::types::Type;
use super::write::Packable;

/// A type that a [`PackedMap`](crate::PackedMap) can give as a key or a value, from a table that is
/// borrowed for `'a`.
///
/// These have it: integers, floats, `bool`, `char`, `&str` and `&[u8]`, and `Option`s,
/// [`List`](crate::List)s and tuples of those. For a struct, or an enum without fields, write
/// `#[derive(fks::Packed)]`.
#[diagnostic::on_unimplemented(
    message = "a packed table cannot give a `{Self}`",
    note = "text is `&str` and a list is `fks::List`; a struct or an enum needs `#[derive(fks::Packed)]`"
)]
pub trait Packed<'a>: Packable {
    /// The same type, with all that it borrows borrowed from the table.
    type Value: Packed<'a, Value = Self::Value>;

    /// `None` only if the type has no value for the cell, as `usize` may on a small target.
    #[doc(hidden)]
    fn fks_read(cell: Cell<'a>) -> Option<Self::Value>;
}

impl<'a> Cell<'a> {
    /// Reads a whole value. The compiler cannot drop a check for UTF-8, nor what leads up to one. So
    /// the checks are kept out of line, and where none is needed it drops each unused field.
    #[inline(always)]
    pub(crate) fn value<T: Packed<'a>>(self) -> Option<T::Value> {
        let Self { parts: Parts { bytes, text }, nodes, row, implied } = self;
        match (text, implied) {
            (Text::Unchecked(text), None) if const { T::FKS_TYPE.has_text() } => {
                with_checks::<T>(bytes, text, nodes, row)
            }
            _ => T::fks_read(self),
        }
    }

    /// Reads a field, and moves on to the next.
    #[inline(always)]
    pub fn field<T: Packed<'a, Value = T>>(&mut self) -> Option<T> {
        let cell = *self;
        *self = if const { !T::FKS_TYPE.has_byte_list() } {
            cell.skip_nodes(const { T::FKS_TYPE.nodes() })
        } else if const { matches!(T::FKS_TYPE, Type::List(item) if item.is_byte()) } {
            cell.skip_byte_list()
        } else {
            cell.skip_column(&T::FKS_TYPE)
        };
        T::fks_read(cell)
    }
}

/// It takes a cell in pieces, so that its caller need not keep a whole one in memory.
#[inline(never)]
fn with_checks<'a, T: Packed<'a>>(
    bytes: &'a [u8],
    text: &'a [u8],
    nodes: &'a [u8],
    row: u32,
) -> Option<T::Value> {
    T::fks_read(Cell::new(Parts { bytes, text: Text::Unchecked(text) }, nodes, row))
}
