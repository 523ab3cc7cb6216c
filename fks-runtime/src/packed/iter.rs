//! The one iterator of packed tables and their lists.

use super::list::List;
use crate::lookup::packed::read::Packed;
use crate::tables::iter::iterator;
use core::ops::Range;

/// The entries, the keys or the values of a packed table, or the items of a [`List`].
pub struct Iter<'a, T> {
    pub(super) inner: Range<usize>,
    pub(super) list: List<'a, T>,
}
iterator! {
    ['a, T: Packed<'a>] Iter<'a, T> => T::Value,
    |this, index| this.list.get(index), copying list
}
