//! The numbers of a table's entries, where they are not their positions.
//!
//! Entries stay in slot order, so a lookup that wants no number reads none of this.

use super::fields::{Section, mask};
use super::node::Strip;

/// Two columns, each the inverse of the other.
#[derive(Clone, Copy, Debug)]
pub struct Order {
    /// Both of them.
    pub section: Section,
    /// For each position, the number of its entry.
    pub numbers: Strip,
    /// For each number, the position of its entry, and above that the length of a grouped key.
    pub places: Strip,
    position_bits: u32,
    position_mask: u64,
}

const fn bits(number: u32) -> u32 {
    u32::BITS - number.leading_zeros()
}

impl Order {
    /// That of so many entries, from `start` on. `longest` is 0 unless the keys are grouped.
    #[inline]
    pub const fn new(start: u32, entries: u32, longest: u32) -> Self {
        const fn strip(start: u32, bits: u32) -> Strip {
            let width = bits.div_ceil(8);
            Strip { start, stride: width as u16, mask: mask(width as usize) }
        }
        let position_bits = bits(entries.saturating_sub(1));
        let numbers = strip(start, position_bits);
        let middle = start.wrapping_add(entries.wrapping_mul(numbers.stride as u32));
        let places = strip(middle, position_bits + bits(longest));
        let len = entries.wrapping_mul((numbers.stride + places.stride) as u32);
        let position_mask = (1 << position_bits) - 1;
        Self { section: Section { start, len }, numbers, places, position_bits, position_mask }
    }

    /// What `places` holds for a key of `len` bytes at `position`.
    #[inline]
    pub const fn join(&self, position: u32, len: u32) -> u64 {
        position as u64 | (len as u64) << self.position_bits
    }

    /// The position of the entry that has this number, and the length of its key if that is grouped.
    #[inline(always)]
    pub const fn place(&self, bytes: &[u8], number: u32) -> (u32, u32) {
        let place = self.places.get(bytes, number);
        ((place & self.position_mask) as u32, place.wrapping_shr(self.position_bits) as u32)
    }
}
