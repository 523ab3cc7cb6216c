//! Reads numbers of any width with no branch on that width.

use crate::lookup::hash::bytes::overlapping;

/// The bytes that end every table, so that its last number can be read as four.
pub const PADDING: usize = 3;

/// The bits of a number of `width` bytes, from 1 to 4.
#[inline(always)]
pub const fn mask(width: u8) -> u32 {
    !(u32::MAX << 8).wrapping_shl(8 * width.wrapping_sub(1) as u32)
}

/// The `N` bytes from `start`. A table that the generator checked has them.
#[inline(always)]
pub const fn bytes_at<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
    if let Some(found) = overlapping::<1, N>(bytes, start) { *found } else { [0; N] }
}

/// The four little-endian bytes from `start`.
#[inline(always)]
pub const fn u32_at(bytes: &[u8], start: usize) -> u32 {
    u32::from_le_bytes(bytes_at(bytes, start))
}
