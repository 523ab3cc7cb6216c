//! Numbers of given widths, end to end: how the format stores its own structures.

use crate::lookup::hash::bytes::{range, u64_at};

/// The bytes that numbers of these widths take.
pub const fn size(widths: &[usize]) -> usize {
    match widths {
        [] => 0,
        [first, rest @ ..] => *first + size(rest),
    }
}

/// The bits of a number of `width` bytes, from 0 to 8.
#[inline(always)]
pub const fn mask(width: usize) -> u64 {
    ((1_u128 << (8 * width)) - 1) as u64
}

/// The little-endian numbers from `start` on.
#[inline]
pub const fn decode<const N: usize>(
    bytes: &[u8],
    mut start: usize,
    widths: [usize; N],
) -> [u64; N] {
    let (mut numbers, mut at) = ([0; N], 0);
    while at < N {
        numbers[at] = u64_at(bytes, start) & mask(widths[at]);
        start = start.saturating_add(widths[at]);
        at += 1;
    }
    numbers
}

/// The reverse of [`decode`].
#[inline]
pub fn encode(numbers: &[u64], widths: &[usize], out: &mut dyn FnMut(&[u8])) {
    for (number, &width) in numbers.iter().zip(widths) {
        out(&number.to_le_bytes()[..width]);
    }
}

/// A run of a table's bytes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Section {
    /// Counted from the first byte of the file.
    pub start: u32,
    /// In bytes.
    pub len: u32,
}

impl Section {
    #[inline]
    pub(super) const fn new(start: u64, len: u64) -> Self {
        Self { start: start as u32, len: len as u32 }
    }

    /// Its bytes, or none if some are missing.
    #[inline(always)]
    pub const fn of(self, bytes: &[u8]) -> &[u8] {
        match piece(bytes, self.start, self.len) {
            Some(section) => section,
            None => &[],
        }
    }
}

/// The `len` bytes from `start` on. Only a damaged file lacks them.
#[inline(always)]
pub const fn piece(bytes: &[u8], start: u32, len: u32) -> Option<&[u8]> {
    range(bytes, start as usize, len as usize)
}

/// The `N` bytes from `start` on, or zeros.
#[inline(always)]
pub const fn array<const N: usize>(bytes: &[u8], start: u32) -> &[u8; N] {
    let Some(piece) = piece(bytes, start, N as u32) else { return &[0; N] };
    let Some(array) = piece.first_chunk() else { return &[0; N] };
    array
}
