//! The static Bloom filter, and the lookup that the dynamic one shares.
//!
//! Users commit generated filters, so which bits a key has may never change.

use crate::key::PhfHash;
use crate::lookup::hash::scramble::scramble;
use crate::lookup::hash::words::Case;
use crate::lookup::v1::fingerprint::Seeds;
use core::fmt;
use core::marker::PhantomData;

/// An immutable Bloom filter, written by `fks gen --bloom RATE`.
///
/// It holds bits and no keys: about 10 bits a key where 1% of other queries may pass. Its keys
/// are strings, unless `--key-type` makes `K` an integer or `char`.
///
/// ```
/// // The file comes from `fks gen reserved.txt --bloom 0.01 --name MAYBE_RESERVED`.
/// # static MAYBE_RESERVED: fks::Bloom = fks::v1::bloom([1; 3], 7, false, &[0xff]);
/// # macro_rules! include { ($file:literal) => {} }
/// include!("maybe_reserved.rs");
///
/// assert!(MAYBE_RESERVED.contains("localhost"));
/// ```
pub struct Bloom<K: ?Sized = str> {
    pub(crate) seeds: Seeds,
    pub(crate) hashes: u32,
    pub(crate) case: Case,
    pub(crate) bits: &'static [u8],
    /// A query of another type would hash otherwise, and so miss a key that is there.
    pub(crate) key: PhantomData<fn(&K)>,
}

impl<K: PhfHash + ?Sized> Bloom<K> {
    /// True for every key, and for other queries at about the rate that the filter was built for.
    #[inline]
    pub fn contains(&self, key: &K) -> bool {
        KeyBits::new(self.seeds, self.seeds.key(key, self.case), self.hashes).are_set(self.bits)
    }
}

impl<K: ?Sized> fmt::Debug for Bloom<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bloom")
            .field("bytes", &self.bits.len())
            .field("hashes", &self.hashes)
            .finish_non_exhaustive()
    }
}

/// The bits that stand for one key, in a filter of any size.
#[derive(Clone, Copy, Debug)]
pub struct KeyBits {
    state: u64,
    hashes: u32,
}

impl KeyBits {
    /// The `hashes` bits of the key that has `fingerprint` under `seeds`.
    #[inline(always)]
    pub const fn new(seeds: Seeds, fingerprint: u64, hashes: u32) -> Self {
        // An integer's fingerprint is a mere multiple of it. The addend moves 0, which would
        // otherwise ask for one bit again and again under every seed.
        Self { state: scramble(fingerprint.wrapping_add(seeds.b)), hashes }
    }

    /// Whether `filter` has all of them.
    #[inline(always)]
    pub fn are_set(mut self, filter: &[u8]) -> bool {
        (0..self.hashes).all(|_| {
            let (at, mask) = self.advance(filter.len());
            filter.get(at).is_some_and(|byte| byte & mask != 0)
        })
    }

    /// Sets them in `filter`.
    #[inline]
    pub fn set(mut self, filter: &mut [u8]) {
        for _ in 0..self.hashes {
            let (at, mask) = self.advance(filter.len());
            if let Some(byte) = filter.get_mut(at) {
                *byte |= mask;
            }
        }
    }

    /// The next bit, as a byte's index and a mask.
    #[inline(always)]
    fn advance(&mut self, bytes: usize) -> (usize, u8) {
        let scaled = self.state as u128 * bytes as u128;
        // Adding a stride, as double hashing does, would spoil low rates in small filters.
        self.state = self.state.wrapping_mul(0xd134_2543_de82_ef95);
        ((scaled >> 64) as usize, 1 << (scaled as u64 >> 61))
    }
}
