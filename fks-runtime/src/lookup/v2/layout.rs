//! From a fingerprint to its slot: the FKS lookup itself.

use super::fingerprint::Fingerprint;
use crate::lookup::hash::bytes::{element, first_u32, last_u32};
use crate::lookup::hash::universal::{ModPrime, top_bits};
use crate::lookup::slot::textbook::Secondary;

/// How fingerprints are sent to slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Dense integers are their own slots.
    Direct {
        /// The key in slot 0.
        first: u64,
        /// The last slot, to which all queries out of range go.
        last_slot: u32,
    },
    /// A few keys, which the fingerprint's top bits already tell apart.
    OneLevel {
        /// There are 2^`bits` slots.
        bits: u32,
    },
    /// The fingerprint picks a bucket, whose [`Window`] picks the slot.
    TwoLevel(Levels),
    /// A mod-prime function picks a bucket, whose [`Secondary`] table picks the slot.
    Textbook {
        /// The top-level function.
        top: ModPrime,
    },
}

impl Layout {
    /// The slot of `h`, the value of `function` for a query. `headers` has one for each bucket.
    #[inline(always)]
    pub const fn slot(&self, function: &Fingerprint, headers: &[u8], h: u64) -> Option<usize> {
        match *self {
            Self::Direct { first, last_slot } => {
                let (slot, last) = (h.wrapping_sub(first), last_slot as u64);
                Some(if slot < last { slot } else { last } as usize)
            }
            Self::OneLevel { bits } => Some(top_bits(h, bits) as usize),
            Self::TwoLevel(levels) => {
                let (bucket, x) = levels.split(function, h);
                let Some(window) = levels.window(headers, bucket) else { return None };
                let slot = window.start.wrapping_add(levels.cell(window.a, x));
                Some(match levels.header {
                    // A query that is stopped goes to slot 0, which stays in the cache. One bit
                    // takes no branch, and both would slow the hits.
                    Header::Screened => {
                        slot & (window.screen as u32 >> Window::first_bit(x) & 1).wrapping_neg()
                    }
                    _ => slot,
                } as usize)
            }
            Self::Textbook { top } => Secondary::slot(top, headers, h),
        }
    }
}

/// The two levels of the schemes `fast` and `compact`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Levels {
    /// The number of buckets. A power of two turns the top level into shifts.
    pub buckets: u32,
    /// Every window has 2^`window_bits` cells.
    pub window_bits: u8,
    /// How a bucket's [`Window`] is stored.
    pub header: Header,
    /// Whether the fingerprint is stirred first. Keys in a regular pattern otherwise fill the
    /// buckets so evenly that their windows do not interlock.
    pub stirred: bool,
}

/// The forms of a bucket's header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Header {
    /// A multiplier and a start of 16 bits each.
    Narrow,
    /// Both of 32 bits. Only committed files still have it.
    Wide,
    /// A multiplier and a screen of 16 bits each, and a start of 32.
    Screened,
}

/// A bucket's function. Windows overlap, sharing out the slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    /// The odd multiplier that picks a cell.
    pub a: u32,
    /// The slot of cell 0.
    pub start: u32,
    /// Each key of the bucket sets two bits. So most misses in a big table read no key from memory.
    pub screen: u16,
}

impl Window {
    /// A window whose screen lets every query pass.
    #[inline(always)]
    pub const fn open(a: u32, start: u32) -> Self {
        Self { a, start, screen: u16::MAX }
    }

    #[inline(always)]
    const fn first_bit(x: u32) -> u32 {
        x >> 28
    }

    /// The bits that `x` has in a screen. The two may be the same.
    #[inline(always)]
    pub const fn screen_bits(x: u32) -> u16 {
        (1_u32 << Self::first_bit(x) | 1 << (x >> 24 & 15)) as u16
    }

    /// Whether `x` may be that of a key.
    #[inline(always)]
    pub const fn passes(self, x: u32) -> bool {
        Self::screen_bits(x) & !self.screen == 0
    }
}

impl Levels {
    /// The bucket of `h`, and the 32 bits that the bucket's function hashes: the whole and the
    /// fractional part of `buckets · h / 2⁶⁴`.
    #[inline(always)]
    pub const fn split(self, function: &Fingerprint, h: u64) -> (usize, u32) {
        let (h, buckets) = (if self.stirred { function.stir(h) } else { h }, self.buckets as u64);
        ((((h >> 32) * buckets) >> 32) as usize, (h.wrapping_mul(buckets) >> 32) as u32)
    }

    /// The cell of `x` under the multiplier `a`: multiply-shift on 32 bits.
    #[inline(always)]
    pub const fn cell(self, a: u32, x: u32) -> u32 {
        a.wrapping_mul(x).wrapping_shr(32_u32.wrapping_sub(self.window_bits as u32))
    }

    /// The header of `bucket`.
    #[inline(always)]
    pub const fn window(self, headers: &[u8], bucket: usize) -> Option<Window> {
        if let Header::Narrow = self.header {
            let Some(&[a0, a1, s0, s1]) = element(headers, bucket) else { return None };
            let (a, start) = (u16::from_le_bytes([a0, a1]), u16::from_le_bytes([s0, s1]));
            return Some(Window::open(a as u32, start as u32));
        }
        let Some(header) = element::<8>(headers, bucket) else { return None };
        let (a, start) = (first_u32(header), last_u32(header));
        Some(match self.header {
            Header::Screened => Window { a: a & 0xffff, start, screen: (a >> 16) as u16 },
            _ => Window::open(a, start),
        })
    }

    /// The bytes of a header.
    pub const fn header_bytes(self) -> usize {
        if let Header::Narrow = self.header { 4 } else { 8 }
    }

    /// A header as a table stores it, in the first [`header_bytes`](Self::header_bytes).
    #[inline(always)]
    pub const fn encode(self, Window { a, start, screen }: Window) -> [u8; 8] {
        let rest = match self.header {
            Header::Narrow => (start as u64) << 16,
            Header::Wide => (start as u64) << 32,
            Header::Screened => (screen as u64) << 16 | (start as u64) << 32,
        };
        (a as u64 | rest).to_le_bytes()
    }
}
