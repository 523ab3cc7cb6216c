//! Where an entry is, from its number or its position, and what its place implies of its key.

use super::cell::{Cell, Implied};
use super::file::Parts;
use super::head::{Arrangement, Head};

/// Where an entry is.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// Its row.
    pub position: u32,
    /// Its key, unless that is stored as any other column is.
    pub key: Option<Implied>,
}

impl Head {
    /// The place of the entry at `position`. A grouped key has `len` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn place(&self, bytes: &[u8], position: u32, len: u32) -> Place {
        let key = match &self.arrangement {
            Arrangement::Flat(_) => None,
            Arrangement::Consecutive { first } => {
                Some(Implied(first.wrapping_add(position.into())))
            }
            Arrangement::ByLength(groups) => {
                let start = groups.group(bytes, len).map_or(0, |it| it.start_of(position, len));
                Some(Implied::string(start, len))
            }
        };
        Place { position, key }
    }

    /// The place of the entry that has this number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn place_of(&self, bytes: &[u8], number: u32) -> Place {
        let (position, len) = match &self.order {
            Some(order) => order.place(bytes, number),
            None => (number, self.len_at(bytes, number)),
        };
        self.place(bytes, position, len)
    }

    /// The length of the key at `position` if the keys are grouped, and otherwise 0.
    #[inline(always)]
    pub fn len_at(&self, bytes: &[u8], position: u32) -> u32 {
        match &self.arrangement {
            Arrangement::ByLength(groups) => groups.len_at(bytes, position),
            _ => 0,
        }
    }

    /// The position of the entry that has this number.
    #[inline(always)]
    pub fn position_of(&self, bytes: &[u8], number: u32) -> u32 {
        self.order.as_ref().map_or(number, |order| order.place(bytes, number).0)
    }

    /// The number of the entry at `position`.
    #[inline(always)]
    pub fn number_at(&self, bytes: &[u8], position: u32) -> u32 {
        self.order.as_ref().map_or(position, |order| order.numbers.get(bytes, position) as u32)
    }

    /// The entry in row 0. Each is a tuple of a key and a value.
    #[inline]
    pub fn first_entry<'a>(&self, parts: Parts<'a>) -> Cell<'a> {
        Cell::new(parts, self.nodes.of(parts.bytes), 0)
    }
}

impl Place {
    /// Its cell in the column of the entries or of the keys, given that column's `first`.
    #[inline(always)]
    pub fn within(self, first: Cell<'_>) -> Cell<'_> {
        Cell { row: self.position, implied: self.key, ..first }
    }
}
