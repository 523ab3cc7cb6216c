//! Strings end to end: the smallest form, and the quickest to compare where many are long.

use super::{Probe, same_long};
use crate::lookup::hash::bytes::{first_u32, last_u32, overlapping, range};
use crate::lookup::hash::words::{Case, Words};

/// The strings of a table, in entry order.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    /// A little-endian `u32` for the start of each string, then one for the end of the last.
    pub offsets: &'a [u8],
    /// The strings.
    pub text: &'a [u8],
}

impl<'a> Text<'a> {
    /// The number of strings.
    pub const fn count(&self) -> usize {
        (self.offsets.len() / 4).saturating_sub(1)
    }

    /// The start and the length of the string at `position`.
    #[inline(always)]
    pub const fn place(&self, position: usize) -> Option<(usize, usize)> {
        let Some(both) = overlapping::<4, 8>(self.offsets, position) else { return None };
        Some((first_u32(both) as usize, last_u32(both).wrapping_sub(first_u32(both)) as usize))
    }

    /// The string at `position`.
    #[inline(always)]
    pub const fn get(&self, position: usize) -> Option<&'a [u8]> {
        let Some((start, len)) = self.place(position) else { return None };
        range(self.text, start, len)
    }

    /// The string at `position`, if it has this length. That rejects most misses unread.
    #[inline(always)]
    const fn of_length(&self, position: usize, wanted: usize) -> Option<&'a [u8]> {
        match self.place(position) {
            Some((start, len)) if len == wanted => range(self.text, start, wanted),
            _ => None,
        }
    }

    /// Compares the key at `position` with the short one that has these words and this length.
    #[inline(always)]
    pub const fn probe_short(
        &self,
        position: usize,
        words: Words,
        len: usize,
        case: Case,
    ) -> Probe {
        match self.of_length(position, len) {
            Some(stored) => Probe { position, found: Words::short(stored, case).equal(words) },
            None => Probe::MISS,
        }
    }

    /// Compares the key at `position` with the long one `key`, in at least so many blocks.
    #[inline(always)]
    pub const fn probe_long(&self, position: usize, key: &[u8], case: Case, blocks: u8) -> Probe {
        match self.of_length(position, key.len()) {
            Some(stored) => Probe { position, found: same_long(stored, key, case, blocks) },
            None => Probe::MISS,
        }
    }
}
