//! From a fingerprint to its slot, in format 1.

use crate::lookup::hash::bytes::{element, first_u32, last_u32};
use crate::lookup::hash::universal::{ModPrime, top_bits};
use crate::lookup::slot::textbook::Secondary;

/// How fingerprints are sent to slots.
#[derive(Clone, Copy, Debug)]
pub enum Layout {
    /// Dense integers are their own slots, counted from `first`.
    Direct { first: u64 },
    /// The fingerprint's top bits are the slot.
    OneLevel { bits: u32 },
    /// The top bits pick a bucket, whose header has a multiplier and the start of a window.
    TwoLevel { bucket_bits: u32, window_bits: u32 },
    /// A mod-prime function picks a bucket, whose header is a [`Secondary`].
    Textbook { top: ModPrime },
}

impl Layout {
    /// The slot of a fingerprint. For a query that is no key, it may lie past the table's end.
    #[inline(always)]
    pub const fn slot(self, headers: &[u8], fingerprint: u64) -> Option<usize> {
        match self {
            Self::Direct { first } => Some(fingerprint.wrapping_sub(first) as usize),
            Self::OneLevel { bits } => Some(top_bits(fingerprint, bits) as usize),
            Self::TwoLevel { bucket_bits, window_bits } => {
                let bucket = top_bits(fingerprint, bucket_bits) as usize;
                let Some(header) = element::<8>(headers, bucket) else { return None };
                let x = top_bits(fingerprint, bucket_bits + 32) as u32;
                let cell = top_bits((first_u32(header).wrapping_mul(x) as u64) << 32, window_bits);
                Some(last_u32(header).wrapping_add(cell as u32) as usize)
            }
            Self::Textbook { top } => Secondary::slot(top, headers, fingerprint),
        }
    }
}
