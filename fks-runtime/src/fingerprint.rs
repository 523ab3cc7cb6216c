//! Reduces any key to a 64-bit fingerprint, the integer that the FKS levels then hash.
//!
//! No answer rests on its quality: the generator draws seeds until the keys' fingerprints differ,
//! and every lookup ends by comparing the key itself.

use super::bytes::{first_u32, last_u32, u64_at};
use super::key::PhfHash;
use core::hash::Hasher;

/// The longest key that two words and a length determine.
pub const SHORT: usize = 16;

/// Whether `A` to `Z` differ from `a` to `z`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// Every byte must match.
    Exact,
    /// ASCII letters match in either case.
    IgnoreAscii,
}

impl Case {
    /// `IgnoreAscii` if `ignore`, and otherwise `Exact`.
    pub const fn ignoring(ignore: bool) -> Self {
        if ignore { Self::IgnoreAscii } else { Self::Exact }
    }

    /// Lower-cases eight bytes at once, if case is ignored.
    #[inline(always)]
    pub(super) const fn fold(self, word: u64) -> u64 {
        const EACH: u64 = 0x0101_0101_0101_0101;
        if let Self::Exact = self {
            return word;
        }
        // Each sum carries into a byte's top bit exactly when the byte has reached that letter.
        let ascii = word & (0x7f * EACH);
        let from_a = ascii + (0x80 - b'A' as u64) * EACH;
        let past_z = ascii + (0x7f - b'Z' as u64) * EACH;
        word | (from_a & !past_z & !word & (0x80 * EACH)) >> 2
    }
}

/// Two words read from a key.
#[derive(Clone, Copy)]
pub struct Words {
    pub head: u64,
    pub tail: u64,
}

impl Words {
    /// Words that, with the length, determine a key of at most [`SHORT`] bytes.
    #[inline(always)]
    pub const fn short(key: &[u8], case: Case) -> Self {
        let len = key.len();
        if len >= 4 {
            // Overlapping loads cover 4 to 16 bytes with no branch on the length.
            let half = if len < 8 { len } else { 8 };
            let (head, tail) = (key.split_at(half).0, key.split_at(len - half).1);
            Self { head: case.fold(both_ends(head)), tail: case.fold(both_ends(tail)) }
        } else if len > 0 {
            let word = key[0] as u64 | (key[len / 2] as u64) << 8 | (key[len - 1] as u64) << 16;
            Self { head: case.fold(word), tail: case.fold(word) }
        } else {
            Self { head: 0, tail: 0 }
        }
    }

    /// The 16 bytes from `start`.
    #[inline(always)]
    pub const fn block(key: &[u8], start: usize, case: Case) -> Self {
        Self { head: case.fold(u64_at(key, start)), tail: case.fold(u64_at(key, start + 8)) }
    }
}

#[inline(always)]
const fn both_ends(bytes: &[u8]) -> u64 {
    first_u32(bytes) as u64 | (last_u32(bytes) as u64) << 32
}

/// Where four blocks of 16 bytes start so as to cover a key of 17 to 64 bytes, overlapping as
/// needed. Of a longer key they cover the first and the last 32 bytes.
#[inline(always)]
pub const fn outer_blocks(len: usize) -> [usize; 4] {
    let last = len - 16;
    let second = if last < 16 { last } else { 16 };
    [0, second, last - second, last]
}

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
        if key.len() <= SHORT {
            self.short(Words::short(key, case), key.len())
        } else {
            self.long(key, case)
        }
    }

    #[inline(always)]
    pub(super) const fn short(self, words: Words, len: usize) -> u64 {
        self.mix(words, len, 0)
    }

    #[inline(always)]
    pub(super) const fn long(self, key: &[u8], case: Case) -> u64 {
        let len = key.len();
        let [first, second, third, fourth] = outer_blocks(len);
        let mut sum = self.mix(Words::block(key, first, case), len, 0)
            ^ self.mix(Words::block(key, second, case), len, 1)
            ^ self.mix(Words::block(key, third, case), len, 2)
            ^ self.mix(Words::block(key, fourth, case), len, 3);
        let mut start = 32;
        while start + 32 < len {
            sum ^= self.mix(Words::block(key, start, case), len, 2 + start / 16);
            start += 16;
        }
        sum
    }

    /// One block's share of a fingerprint. The salt keeps lengths, and swapped blocks, apart.
    #[inline(always)]
    const fn mix(self, words: Words, len: usize, block: usize) -> u64 {
        let salt = self.b.wrapping_mul(len as u64).wrapping_add(self.a.wrapping_mul(block as u64));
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
