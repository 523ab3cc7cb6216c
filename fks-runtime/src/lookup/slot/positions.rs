//! The step from a slot to its entry.

use crate::lookup::hash::bytes::element;

/// A position past the end of every table.
pub const NOWHERE: usize = usize::MAX;

/// Which entry each slot holds. An empty slot names entry 0, which the key comparison then rejects.
#[derive(Clone, Copy, Debug)]
pub struct Positions<'a> {
    /// The bytes of one position: 1, 2 or 4. It is 0 where the entries stand in slot order.
    pub width: u8,
    /// A little-endian position for each slot.
    pub bytes: &'a [u8],
}

impl Positions<'_> {
    /// The entries stand in slot order.
    pub const NONE: Self = Self { width: 0, bytes: &[] };

    /// The width of a position among this many entries.
    pub const fn width_for(entries: usize) -> usize {
        match entries as u64 {
            ..=0x100 => 1,
            0x101..=0x1_0000 => 2,
            _ => 4,
        }
    }

    /// The position of the entry in `slot`. For a query that is no key, it may lie past the end.
    #[inline(always)]
    pub const fn of(self, slot: Option<usize>) -> usize {
        let Some(slot) = slot else { return NOWHERE };
        match self.width {
            0 => slot,
            1 if slot < self.bytes.len() => self.bytes[slot] as usize,
            2 => match element(self.bytes, slot) {
                Some(position) => u16::from_le_bytes(*position) as usize,
                None => NOWHERE,
            },
            4 => match element(self.bytes, slot) {
                Some(position) => u32::from_le_bytes(*position) as usize,
                None => NOWHERE,
            },
            _ => NOWHERE,
        }
    }
}
