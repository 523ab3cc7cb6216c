//! Many strings in one, so that none costs a pointer, a relocation or a token.

use super::bytes::{element, range};

/// Strings end to end.
#[derive(Clone, Copy, Debug)]
pub struct Packed {
    pub(super) text: &'static str,
    /// A little-endian `u32` for the start of each string, then one for the end of the last.
    pub(super) offsets: &'static [u8],
}

impl Packed {
    pub(super) const fn len(self) -> usize {
        (self.offsets.len() / 4).saturating_sub(1)
    }

    #[inline(always)]
    const fn bounds(self, position: usize) -> Option<(usize, usize)> {
        match (element(self.offsets, position), element(self.offsets, position.wrapping_add(1))) {
            (Some(start), Some(end)) => {
                Some((u32::from_le_bytes(*start) as usize, u32::from_le_bytes(*end) as usize))
            }
            _ => None,
        }
    }

    #[inline(always)]
    pub(super) fn get(self, position: usize) -> Option<&'static str> {
        let (start, end) = self.bounds(position)?;
        self.text.get(start..end)
    }

    /// Slower than `get`: Rust 1.85 slices a `str` in const evaluation only by checking it anew.
    pub(super) const fn get_const(self, position: usize) -> Option<&'static str> {
        let Some((start, end)) = self.bounds(position) else { return None };
        let Some(bytes) = range(self.text.as_bytes(), start, end.wrapping_sub(start)) else {
            return None;
        };
        match core::str::from_utf8(bytes) {
            Ok(text) => Some(text),
            Err(_) => None,
        }
    }
}
