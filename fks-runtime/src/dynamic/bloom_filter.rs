//! A Bloom filter that takes keys at run time.

use crate::lookup::hash::parts::Parts;
use crate::lookup::hash::words::Case;
use crate::lookup::v1::fingerprint::Seeds;
use crate::tables::bloom::KeyBits;
use crate::tables::bloom_size::{BloomError, BloomSize};
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};
use rand_core::Rng;

/// A set that keeps a few bits for each key, and so may claim keys that it was never given.
///
/// With m bits, k hashes and n keys, about (1 − e^(−kn/m))^k of other queries pass. That assumes
/// ideal hashing; the functions used here have no proof, and are tested against the formula.
///
/// Keys may be of any type. A query must hash as the key did, as `str` does for `String`.
///
/// ```
/// use fks_runtime::BloomFilter;
///
/// let mut seen = BloomFilter::new(1000, 0.01)?;
/// seen.insert("alpha");
/// assert!(seen.contains("alpha"));
/// assert!(seen.predicted_rate() < 0.01);
/// # Ok::<(), fks_runtime::dynamic::BloomError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct BloomFilter {
    seeds: Seeds,
    hashes: u32,
    bits: Vec<u8>,
}

impl BloomFilter {
    /// [`with_rate`](Self::with_rate), for a filter that seeds itself.
    #[cfg(feature = "std")]
    pub fn new(keys: usize, rate: f64) -> Result<Self, BloomError> {
        Self::with_rate(keys, rate, &mut super::random::SplitMix::unpredictable())
    }

    /// The smallest filter that is expected to pass at most `rate` of other queries once it holds
    /// `keys` keys.
    ///
    /// # Errors
    ///
    /// If `rate` is not at least 10⁻¹² and below 1, or the filter is too large.
    pub fn with_rate<R: Rng + ?Sized>(
        keys: usize,
        rate: f64,
        rng: &mut R,
    ) -> Result<Self, BloomError> {
        Self::empty(BloomSize::for_rate(keys, rate)?, rng)
    }

    /// A filter of `bits` bits, rounded up to one or more whole bytes. Each key sets `hashes` bits.
    ///
    /// # Errors
    ///
    /// If `hashes` is not from 1 to 64, or the filter is too large.
    pub fn with_size<R: Rng + ?Sized>(
        bits: u64,
        hashes: u32,
        rng: &mut R,
    ) -> Result<Self, BloomError> {
        Self::empty(BloomSize::new(bits, hashes)?, rng)
    }

    fn empty<R: Rng + ?Sized>(size: BloomSize, rng: &mut R) -> Result<Self, BloomError> {
        let mut bits = Vec::new();
        bits.try_reserve_exact(size.bytes).map_err(|_| BloomError::TooLarge)?;
        bits.resize(size.bytes, 0);
        let [a, b, wide] = core::array::from_fn(|_| rng.next_u64() | 1);
        Ok(Self { seeds: Seeds { a, b, wide }, hashes: size.hashes, bits })
    }

    /// Adds `key`.
    #[inline]
    pub fn insert<T: Hash + ?Sized>(&mut self, key: &T) {
        self.bits_of(key).set(&mut self.bits);
    }

    /// True for every key that was added, and for others at the [rate](Self::predicted_rate).
    #[inline]
    pub fn contains<T: Hash + ?Sized>(&self, key: &T) -> bool {
        self.bits_of(key).are_set(&self.bits)
    }

    /// Adds every key of `other`.
    ///
    /// # Errors
    ///
    /// Unless both have the same size and functions. Clones of one filter do, as do filters made
    /// alike from generators in the same state.
    ///
    /// ```
    /// let mut left = fks_runtime::BloomFilter::new(100, 0.01)?;
    /// let mut right = left.clone();
    /// right.insert(&7);
    /// left.union(&right)?;
    /// assert!(left.contains(&7));
    /// # Ok::<(), fks_runtime::dynamic::BloomError>(())
    /// ```
    pub fn union(&mut self, other: &Self) -> Result<(), BloomError> {
        if (self.seeds, self.size()) != (other.seeds, other.size()) {
            return Err(BloomError::Mismatch);
        }
        self.bits.iter_mut().zip(&other.bits).for_each(|(ours, theirs)| *ours |= theirs);
        Ok(())
    }

    /// Forgets every key, and keeps the size and the functions.
    pub fn clear(&mut self) {
        self.bits.fill(0);
    }

    /// The false-positive rate as the filter stands: the share of its bits that are set, to the
    /// power of its hashes. It reads the whole filter.
    pub fn predicted_rate(&self) -> f64 {
        let set: u64 = self.bits.iter().map(|byte| u64::from(byte.count_ones())).sum();
        self.size().rate_when_filled(set as f64 / self.bits() as f64)
    }

    /// The number of bits, m.
    pub fn bits(&self) -> u64 {
        self.size().bits()
    }

    /// The number of bits that each key sets, k.
    pub fn hashes(&self) -> u32 {
        self.hashes
    }

    fn size(&self) -> BloomSize {
        BloomSize { bytes: self.bits.len(), hashes: self.hashes }
    }

    #[inline(always)]
    fn bits_of<T: Hash + ?Sized>(&self, key: &T) -> KeyBits {
        let mut state = Parts::new((self.seeds, Case::Exact));
        key.hash(&mut state);
        KeyBits::new(self.seeds, state.finish(), self.hashes)
    }
}

impl<T: Hash> Extend<T> for BloomFilter {
    fn extend<I: IntoIterator<Item = T>>(&mut self, keys: I) {
        keys.into_iter().for_each(|key| self.insert(&key));
    }
}

impl fmt::Debug for BloomFilter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (bits, hashes) = (self.bits(), self.hashes);
        f.debug_struct("BloomFilter")
            .field("bits", &bits)
            .field("hashes", &hashes)
            .finish_non_exhaustive()
    }
}
