//! How many bits and hashes a Bloom filter needs.
//!
//! `ln` and `exp` are absent from `core`, and round differently from one platform to the next.
//! The four basic operations do not, so every machine picks the same size.

use core::fmt;

/// Below this, keys that share a 64-bit fingerprint would outweigh the rate asked for.
const LEAST_RATE: f64 = 1e-12;
const MOST_HASHES: u32 = 64;
const MOST_BYTES: usize = if isize::BITS < 32 { isize::MAX as usize } else { i32::MAX as usize };

/// Why a Bloom filter cannot be made, or joined with another.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum BloomError {
    /// This false-positive rate is not at least 10⁻¹² and below 1.
    Rate(f64),
    /// This number of hashes is not from 1 to 64.
    Hashes(u32),
    /// The filter would take 2 GiB or more, or more memory than there is.
    TooLarge,
    /// Two filters differ in their size or their functions.
    Mismatch,
}

impl fmt::Display for BloomError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rate(rate) => write!(
                f,
                "the false-positive rate must be at least {LEAST_RATE:e} and below 1, \
                 such as 0.01 for 1%, but is {rate:?}"
            ),
            Self::Hashes(hashes) => {
                write!(f, "a Bloom filter takes 1 to {MOST_HASHES} hashes, not {hashes}")
            }
            Self::TooLarge => f.write_str("the Bloom filter is too large; allow a higher rate"),
            Self::Mismatch => f.write_str("the Bloom filters differ in size or in functions"),
        }
    }
}

impl core::error::Error for BloomError {}

/// The dimensions of a Bloom filter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BloomSize {
    /// At least 1.
    pub bytes: usize,
    /// The bits that each key sets, at least 1.
    pub hashes: u32,
}

impl BloomSize {
    /// `bits` rounded up to whole bytes.
    #[inline]
    pub fn new(bits: u64, hashes: u32) -> Result<Self, BloomError> {
        if !(1..=MOST_HASHES).contains(&hashes) {
            return Err(BloomError::Hashes(hashes));
        }
        match usize::try_from(bits.div_ceil(8).max(1)) {
            Ok(bytes) if bytes <= MOST_BYTES => Ok(Self { bytes, hashes }),
            _ => Err(BloomError::TooLarge),
        }
    }

    /// The smallest filter whose expected rate with `keys` keys is at most `rate`.
    #[inline]
    pub fn for_rate(keys: usize, rate: f64) -> Result<Self, BloomError> {
        if !(LEAST_RATE..1.0).contains(&rate) {
            return Err(BloomError::Rate(rate));
        }
        // The best number of hashes is log₂(1 / rate), so one of its two neighbours.
        let below = ((1.0 / rate) as u64).ilog2();
        (below.max(1)..=below + 1)
            .filter_map(|hashes| Self::smallest(keys, rate, hashes))
            .min_by_key(|size| size.bytes)
            .ok_or(BloomError::TooLarge)
    }

    #[inline]
    fn smallest(keys: usize, rate: f64, hashes: u32) -> Option<Self> {
        let suffices = |bytes| Self { bytes, hashes }.expected_rate(keys) <= rate;
        let (mut too_few, mut enough) = (0, MOST_BYTES);
        while enough - too_few > 1 {
            let middle = too_few + (enough - too_few) / 2;
            if suffices(middle) { enough = middle } else { too_few = middle }
        }
        suffices(enough).then_some(Self { bytes: enough, hashes })
    }

    /// (1 − (1 − 1/m)^kn)^k, for m bits, k hashes and n keys.
    pub fn expected_rate(self, keys: usize) -> f64 {
        let draws = (keys as u64).saturating_mul(self.hashes.into());
        let still_clear = power(1.0 - 1.0 / self.bits() as f64, draws);
        self.rate_when_filled(1.0 - still_clear)
    }

    /// The false-positive rate once this share of the bits is set.
    pub fn rate_when_filled(self, share: f64) -> f64 {
        power(share, self.hashes.into())
    }

    /// The number of bits.
    pub const fn bits(self) -> u64 {
        self.bytes as u64 * 8
    }
}

fn power(mut base: f64, mut exponent: u64) -> f64 {
    let mut product = 1.0;
    while exponent > 0 {
        if exponent % 2 == 1 {
            product *= base;
        }
        base *= base;
        exponent /= 2;
    }
    product
}
