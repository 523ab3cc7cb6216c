//! The generator that a map keeps for its rebuilds, so that it need not borrow the caller's.

use crate::lookup::hash::scramble::scramble;
use crate::lookup::hash::universal::PRIME;
use rand_core::{Infallible, Rng, TryRng, utils};

/// The SplitMix64 generator of Steele, Lea and Flood. It is not cryptographic.
#[derive(Clone)]
pub(super) struct SplitMix(u64);

impl SplitMix {
    pub(super) fn seeded_by<R: Rng + ?Sized>(rng: &mut R) -> Self {
        Self(rng.next_u64())
    }

    /// `RandomState` is the one source of the system's randomness that `std` offers.
    #[cfg(feature = "std")]
    pub(super) fn unpredictable() -> Self {
        use core::hash::BuildHasher;
        Self(std::hash::RandomState::new().hash_one(()))
    }
}

impl TryRng for SplitMix {
    type Error = Infallible;

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        Ok(scramble(self.0))
    }

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.try_next_u64().map(|word| word as u32)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        utils::fill_bytes_via_next_word(bytes, || self.try_next_u64())
    }
}

/// A number in `least..PRIME`. Reducing 128 bits leaves a bias below 2⁻⁶⁶ and needs no retry.
pub(super) fn residue<R: Rng + ?Sized>(least: u64, rng: &mut R) -> u64 {
    let wide = u128::from(rng.next_u64()) << 64 | u128::from(rng.next_u64());
    least + (wide % u128::from(PRIME - least)) as u64
}
