//! The fingerprint of format 1, which Bloom filters use too: folded 128-bit products.

use crate::key::PhfHash;
use crate::lookup::hash::bytes::{after, before};
use crate::lookup::hash::parts::PartHash;
use crate::lookup::hash::words::{BLOCK, Block, Case, Words, is_long};

/// Both halves of a 128-bit product, so that every input bit reaches every output bit.
#[inline(always)]
const fn folded_multiply(x: u64, y: u64) -> u64 {
    let product = x as u128 * y as u128;
    product as u64 ^ (product >> 64) as u64
}

/// The random numbers that pick one fingerprint function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seeds {
    /// Odd, so that 64-bit integers never share a fingerprint.
    pub a: u64,
    /// Odd, so that no two lengths mix alike.
    pub b: u64,
    /// Weighs an integer's upper 64 bits. It is zero, and free, unless the keys need them.
    pub wide: u64,
}

impl Seeds {
    /// The seeds under which an integer is its own fingerprint.
    pub const IDENTITY: Self = Self { a: 1, b: 1, wide: 0 };

    /// The fingerprint of any key.
    #[inline(always)]
    pub fn key<T: PhfHash + ?Sized>(self, key: &T, case: Case) -> u64 {
        (self, case).key(key)
    }

    /// The fingerprint of an integer, sign-extended. It depends on the value and not on the type,
    /// so a generator and a program that disagree on the type still agree on the fingerprint.
    #[inline(always)]
    pub const fn integer(self, value: u128) -> u64 {
        let high = folded_multiply((value >> 64) as u64, self.wide);
        (value as u64).wrapping_mul(self.a).wrapping_add(high)
    }

    /// The fingerprint of a string or byte string.
    #[inline(always)]
    pub const fn bytes(self, key: &[u8], case: Case) -> u64 {
        if is_long(key) { self.long(key, case) } else { self.short(Words::short(key, case)) }
    }

    #[inline(always)]
    pub(super) const fn short(self, words: Words) -> u64 {
        self.mix(words, self.b)
    }

    #[inline(always)]
    pub(super) const fn long(self, key: &[u8], case: Case) -> u64 {
        // The salt keeps lengths, and swapped blocks, apart.
        let mut salt = self.b.wrapping_mul(key.len() as u64);
        let (mut sum, mut depth) = (0, 0);
        while let Some([front, back]) = ring(key, depth) {
            sum ^= self.mix(Words::of(front, case), salt);
            salt = salt.wrapping_add(self.a);
            sum ^= self.mix(Words::of(back, case), salt);
            salt = salt.wrapping_add(self.a);
            depth += BLOCK;
        }
        sum
    }

    #[inline(always)]
    const fn mix(self, words: Words, salt: u64) -> u64 {
        folded_multiply(words.head ^ self.a, words.tail ^ salt)
    }
}

impl PartHash for (Seeds, Case) {
    #[inline(always)]
    fn of_integer(self, value: u128) -> u64 {
        self.0.integer(value)
    }

    #[inline(always)]
    fn of_bytes(self, bytes: &[u8]) -> u64 {
        self.0.bytes(bytes, self.1)
    }

    #[inline(always)]
    fn of_both(self, earlier: u64, part: u64) -> u64 {
        // Rotated, the seeds are nothing that a part can equal: `a` itself is the fingerprint of 1.
        let (a, b) = (self.0.a.rotate_left(32), self.0.b.rotate_left(32));
        folded_multiply(earlier ^ b, a).wrapping_add(part)
    }

    #[inline(always)]
    fn of_nothing(self) -> u64 {
        self.0.b
    }
}

/// The two blocks of a long key that lie `depth` bytes from its ends, unless the blocks further out
/// have met. The innermost two may overlap.
#[inline(always)]
const fn ring(key: &[u8], depth: usize) -> Option<[&Block; 2]> {
    if depth > key.len() || key.len() - depth <= depth {
        return None;
    }
    match (after(key, depth).first_chunk(), before(key, key.len() - depth).last_chunk()) {
        (Some(front), Some(back)) => Some([front, back]),
        _ => None,
    }
}
