//! A list within a packed table.

use super::iter::{Iter, Walk};
use crate::lookup::packed::cell::Cell;
use crate::lookup::packed::read::Packed;
use crate::lookup::packed::types::Type;
use crate::lookup::packed::write::{Packable, Writer};
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

/// A list in a [`PackedMap`](crate::PackedMap). It is not a slice: each item is decoded when it is
/// asked for, in constant time.
///
/// ```
/// let bytes = fks_gen::pack([("tea", ["T", "IY"])])?;
/// let sounds = fks::PackedMap::<&str, fks::List<&str>, _>::open(bytes)?;
///
/// let tea = sounds.get("tea").unwrap();
/// assert_eq!((tea.len(), tea.get(1)), (2, Some("IY")));
/// assert_eq!(tea, ["T", "IY"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct List<'a, T> {
    first: Cell<'a>,
    len: usize,
    items: PhantomData<fn() -> T>,
}

impl<'a, T> List<'a, T> {
    #[inline(always)]
    fn new((first, len): (Cell<'a>, usize)) -> Self {
        Self { first, len, items: PhantomData }
    }

    /// The number of items.
    #[inline]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no items.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The item at `index`, counted from 0.
    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<T::Value>
    where
        T: Packed<'a>,
    {
        if index < self.len { self.first.skip_rows(index).value::<T>() } else { None }
    }

    /// The items, in order.
    #[inline]
    pub fn iter(&self) -> Iter<'a, T> {
        Walk::Items.over(self.first, self.len)
    }
}

impl<T: Packable> Packable for List<'_, T> {
    const FKS_TYPE: Type = Type::List(&T::FKS_TYPE);

    fn fks_write(&self, out: Writer<'_>) {
        out.copy_items(&T::FKS_TYPE, (self.first, self.len));
    }
}

impl<'a, T: Packed<'a>> Packed<'a> for List<'_, T> {
    type Value = List<'a, T::Value>;

    #[inline(always)]
    fn fks_read(cell: Cell<'a>) -> Option<Self::Value> {
        Some(List::new(if const { T::FKS_TYPE.is_byte() } {
            cell.byte_items()
        } else {
            cell.items()
        }))
    }
}

impl<T> Clone for List<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for List<'_, T> {}

impl<'a, T: Packed<'a>> IntoIterator for List<'a, T> {
    type Item = T::Value;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T: Packed<'a>> IntoIterator for &List<'a, T> {
    type Item = T::Value;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T: Packed<'a, Value: Debug>> Debug for List<'a, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'a, 'b, T, U> PartialEq<List<'b, U>> for List<'a, T>
where
    T: Packed<'a, Value: PartialEq<U::Value>>,
    U: Packed<'b>,
{
    fn eq(&self, other: &List<'b, U>) -> bool {
        self.len == other.len && self.iter().eq(other)
    }
}

impl<'a, T: Packed<'a, Value: Eq>> Eq for List<'a, T> {}

macro_rules! equals_slices {
    ($([$($generics:tt)*] $slice:ty;)*) => {$(
        impl<'a, T: Packed<'a, Value: PartialEq<U>>, U, $($generics)*> PartialEq<$slice> for List<'a, T> {
            fn eq(&self, other: &$slice) -> bool {
                self.len == other.len() && self.iter().zip(other.iter()).all(|(a, b)| a == *b)
            }
        }
    )*};
}

equals_slices! {
    [] [U];
    [] &[U];
    [const N: usize] [U; N];
    [const N: usize] &[U; N];
}
