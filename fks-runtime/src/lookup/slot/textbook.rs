//! The second level of the `textbook` scheme.

use crate::lookup::hash::bytes::{element, last_u32, u64_at};
use crate::lookup::hash::universal::{ModPrime, PRIME};

/// A bucket's own table in the `textbook` scheme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Secondary {
    /// Picks a cell.
    pub function: ModPrime,
    /// The slot of cell 0.
    pub start: u32,
    /// The square of the bucket's size.
    pub cells: u32,
}

impl Secondary {
    /// The bytes of a stored header.
    pub const BYTES: usize = 24;

    /// The header as a table stores it.
    pub const fn to_bytes(self) -> [u8; Self::BYTES] {
        let words =
            [self.function.a, self.function.b, self.start as u64 | (self.cells as u64) << 32];
        let (mut bytes, mut at) = ([0; Self::BYTES], 0);
        while at < Self::BYTES {
            bytes[at] = (words[at / 8] >> (at % 8 * 8)) as u8;
            at += 1;
        }
        bytes
    }

    /// The bucket of a fingerprint, and its header.
    #[inline(always)]
    pub const fn of(top: ModPrime, headers: &[u8], fingerprint: u64) -> Option<(usize, Self)> {
        let buckets = headers.len() / Self::BYTES;
        if buckets == 0 {
            return None;
        }
        let bucket = top.cell(fingerprint, PRIME, buckets as u64) as usize;
        let Some(header) = element::<{ Self::BYTES }>(headers, bucket) else { return None };
        let function = ModPrime { a: u64_at(header, 0), b: u64_at(header, 8) };
        Some((bucket, Self { function, start: u64_at(header, 16) as u32, cells: last_u32(header) }))
    }

    /// The cell of a fingerprint in this table, which must have one.
    #[inline(always)]
    pub const fn cell(self, fingerprint: u64) -> u32 {
        self.function.cell(fingerprint, PRIME, self.cells as u64) as u32
    }

    /// The slot of a fingerprint, unless its bucket is empty.
    #[inline(always)]
    pub const fn slot(top: ModPrime, headers: &[u8], fingerprint: u64) -> Option<usize> {
        match Self::of(top, headers, fingerprint) {
            Some((_, table)) if table.cells > 0 => {
                Some(table.start.wrapping_add(table.cell(fingerprint)) as usize)
            }
            _ => None,
        }
    }
}
