//! Reduces any key to a 64-bit fingerprint, the integer that the FKS levels then hash.
//!
//! No answer rests on its quality: the generator draws seeds until the keys' fingerprints differ,
//! and every lookup ends by comparing the key itself.

use super::key::PhfHash;
use super::words::{BLOCK, Case, Words, is_long, ring};
use core::hash::Hasher;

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
        let mut state = Fingerprinter::new(self, case);
        key.phf_hash(&mut state);
        state.finish()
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

/// Fingerprints a key from the parts that it writes.
///
/// A key of one part gets that part's own fingerprint, so a wrapper hashes as what it wraps. Parts
/// are delimited, so `("ab", "c")` and `("a", "bc")` differ.
#[derive(Clone, Debug)]
pub struct Fingerprinter {
    seeds: Seeds,
    case: Case,
    state: Option<u64>,
}

impl Fingerprinter {
    /// A fingerprinter that has seen no part yet.
    #[inline(always)]
    pub const fn new(seeds: Seeds, case: Case) -> Self {
        Self { seeds, case, state: None }
    }

    #[inline(always)]
    fn absorb(&mut self, part: u64) {
        // Rotated, the seeds are nothing that a part can equal: `a` itself is the fingerprint of 1.
        let (a, b) = (self.seeds.a.rotate_left(32), self.seeds.b.rotate_left(32));
        self.state = Some(match self.state {
            None => part,
            Some(state) => folded_multiply(state ^ b, a).wrapping_add(part),
        });
    }
}

/// `Hasher`'s own integer methods depend on the target's byte order and pointer width.
macro_rules! write_integers {
    ($($method:ident($integer:ty))*) => {$(
        #[inline(always)]
        fn $method(&mut self, value: $integer) {
            self.write_u128(value as u128);
        }
    )*};
}

impl Hasher for Fingerprinter {
    #[inline(always)]
    fn finish(&self) -> u64 {
        self.state.unwrap_or(self.seeds.b)
    }

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.absorb(self.seeds.bytes(bytes, self.case));
    }

    #[inline(always)]
    fn write_u128(&mut self, value: u128) {
        self.absorb(self.seeds.integer(value));
    }

    write_integers! {
        write_u8(u8) write_u16(u16) write_u32(u32) write_u64(u64) write_usize(usize)
        write_i8(i8) write_i16(i16) write_i32(i32) write_i64(i64) write_isize(isize)
        write_i128(i128)
    }
}
