//! The one iterator of packed tables and their lists.

use crate::lookup::packed::cell::Cell;
use crate::lookup::packed::head::Head;
use crate::lookup::packed::read::Packed;
use crate::tables::iter::iterator;
use core::marker::PhantomData;
use core::ops::Range;

/// The entries, the keys or the values of a packed table, or the items of a [`List`](crate::List).
pub struct Iter<'a, T> {
    inner: Range<usize>,
    column: Column<'a, T>,
}
iterator! {
    ['a, T: Packed<'a>] Iter<'a, T> => T::Value,
    |this, number| this.read(number), copying column
}

/// Its first cell, and how to reach the others.
type Column<'a, T> = (Cell<'a>, Walk<'a>, PhantomData<fn() -> T>);

/// The order in which the cells of a column come.
#[derive(Clone, Copy)]
pub(super) enum Walk<'a> {
    /// The items of a list come as they are stored.
    Items,
    /// A table's values come by number.
    Values(&'a Head),
    /// So do its entries and its keys, which may follow from their place.
    Keys(&'a Head),
}

impl<'a> Walk<'a> {
    /// So many cells, of the column that starts with `first`.
    #[inline]
    pub(super) fn over<T>(self, first: Cell<'a>, len: usize) -> Iter<'a, T> {
        Iter { inner: 0..len, column: (first, self, PhantomData) }
    }
}

impl<'a, T: Packed<'a>> Iter<'a, T> {
    #[inline(always)]
    fn read(&self, number: usize) -> Option<T::Value> {
        let (first, walk, _) = self.column;
        let bytes = first.parts.bytes;
        let cell = match walk {
            Walk::Items => first.skip_rows(number),
            Walk::Values(head) => first.skip_rows(head.position_of(bytes, number as u32) as usize),
            Walk::Keys(head) => head.place_of(bytes, number as u32).within(first),
        };
        cell.value::<T>()
    }
}
