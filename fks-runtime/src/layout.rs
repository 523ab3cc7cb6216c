//! From a fingerprint to the one entry that can hold its key: the FKS lookup itself.

use super::bytes::{element, first_u32, last_u32, u64_at};
use super::universal::{ModPrime, PRIME, top_bits};

/// How fingerprints are sent to slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Dense integers are their own slots.
    Direct {
        /// The key in slot 0.
        first: u64,
    },
    /// A few keys, which the fingerprint's top bits already tell apart.
    OneLevel {
        /// There are 2^`bits` slots.
        bits: u32,
    },
    /// The top bits pick a bucket, whose [`Window`] picks the slot.
    TwoLevel {
        /// There are 2^`bucket_bits` buckets.
        bucket_bits: u32,
        /// Every window has 2^`window_bits` cells.
        window_bits: u32,
    },
    /// A mod-prime function picks a bucket, whose [`Secondary`] table picks the slot.
    Textbook {
        /// The top-level function.
        top: ModPrime,
    },
}

/// Splits a fingerprint into its bucket and the next 32 bits, which the bucket's window hashes.
#[inline(always)]
pub const fn top_level(fingerprint: u64, bucket_bits: u32) -> (usize, u32) {
    let rest = top_bits(fingerprint, bucket_bits + 32) as u32;
    (top_bits(fingerprint, bucket_bits) as usize, rest)
}

/// A bucket's function in the `fast` scheme. Windows overlap, sharing out the slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    /// The odd multiplier that picks a cell.
    pub a: u32,
    /// The slot of cell 0.
    pub b: u32,
}

impl Window {
    /// The cell of `x` under the multiplier `a`: multiply-shift on 32 bits.
    #[inline(always)]
    pub const fn cell(a: u32, x: u32, window_bits: u32) -> u32 {
        top_bits((a.wrapping_mul(x) as u64) << 32, window_bits) as u32
    }

    /// The header as a table stores it.
    pub const fn to_bytes(self) -> [u8; 8] {
        (self.a as u64 | (self.b as u64) << 32).to_le_bytes()
    }

    /// The header of `bucket`.
    #[inline(always)]
    pub const fn read(headers: &[u8], bucket: usize) -> Option<Self> {
        match element::<8>(headers, bucket) {
            Some(header) => Some(Self { a: first_u32(header), b: last_u32(header) }),
            None => None,
        }
    }
}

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
    pub fn to_bytes(self) -> [u8; Self::BYTES] {
        let words =
            [self.function.a, self.function.b, self.start as u64 | (self.cells as u64) << 32];
        core::array::from_fn(|at| words[at / 8].to_le_bytes()[at % 8])
    }

    /// The bucket of a fingerprint, and its header.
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
    pub const fn cell(self, fingerprint: u64) -> u32 {
        self.function.cell(fingerprint, PRIME, self.cells as u64) as u32
    }

    #[inline(never)]
    const fn slot(top: ModPrime, headers: &[u8], fingerprint: u64) -> Option<usize> {
        match Self::of(top, headers, fingerprint) {
            Some((_, table)) if table.cells > 0 => {
                Some(table.start.wrapping_add(table.cell(fingerprint)) as usize)
            }
            _ => None,
        }
    }
}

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

    /// The position of the entry in `slot`.
    #[inline(always)]
    pub const fn get(self, slot: usize) -> Option<usize> {
        match self.width {
            0 => Some(slot),
            1 if slot < self.bytes.len() => Some(self.bytes[slot] as usize),
            2 => match element(self.bytes, slot) {
                Some(position) => Some(u16::from_le_bytes(*position) as usize),
                None => None,
            },
            4 => match element(self.bytes, slot) {
                Some(position) => Some(u32::from_le_bytes(*position) as usize),
                None => None,
            },
            _ => None,
        }
    }
}

/// A perfect hash function on fingerprints.
#[derive(Clone, Copy, Debug)]
pub struct Layout<'a> {
    /// Its kind, and the top-level parameters.
    pub shape: Shape,
    /// A [`Window`] or a [`Secondary`] for each bucket, if there is a second level.
    pub headers: &'a [u8],
    /// From slots to entries.
    pub positions: Positions<'a>,
}

impl Layout<'_> {
    /// The slot of a fingerprint. For a query that is no key, it may lie past the table's end.
    #[inline(always)]
    pub const fn slot(&self, fingerprint: u64) -> Option<usize> {
        match self.shape {
            Shape::Direct { first } => Some(fingerprint.wrapping_sub(first) as usize),
            Shape::OneLevel { bits } => Some(top_bits(fingerprint, bits) as usize),
            Shape::TwoLevel { bucket_bits, window_bits } => {
                let (bucket, x) = top_level(fingerprint, bucket_bits);
                let Some(Window { a, b }) = Window::read(self.headers, bucket) else { return None };
                Some(b.wrapping_add(Window::cell(a, x, window_bits)) as usize)
            }
            Shape::Textbook { top } => Secondary::slot(top, self.headers, fingerprint),
        }
    }

    /// The position of the only entry that can have this fingerprint. It too may lie past the end.
    #[inline(always)]
    pub const fn candidate(&self, fingerprint: u64) -> Option<usize> {
        match self.slot(fingerprint) {
            Some(slot) => self.positions.get(slot),
            None => None,
        }
    }
}
