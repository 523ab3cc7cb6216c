//! Reduces any key to the 64 bits that the FKS levels then hash, with no 128-bit product.
//!
//! No answer rests on its quality: the generator draws seeds until the keys' fingerprints differ,
//! and every lookup ends by comparing the key itself.

use crate::key::PhfHash;
use crate::lookup::hash::parts::PartHash;
use crate::lookup::hash::words::{BLOCK, Block, Case, Words, block_at, is_long};

/// One function of the family.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fingerprint {
    /// Weighs a first word. It is odd, so that 64-bit integers never share a fingerprint.
    pub a: u64,
    /// The odd multiplier of [`stir`](Self::stir).
    pub b: u64,
    /// With `d`, weighs the halves of a second word.
    pub c: u64,
    /// See `c`.
    pub d: u64,
    /// Whether ASCII letters hash alike in either case.
    pub case: Case,
    /// A long key is read as at least this many blocks, so that most take no branch on their length.
    pub blocks: u8,
    /// Whether the short keys' [`ends`](Self::ends) tell them apart, and are all that is hashed.
    pub by_ends: bool,
}

impl Fingerprint {
    /// The function under which an integer is its own fingerprint.
    pub const IDENTITY: Self = Self::new([1, 1, 0, 0]);

    /// The function of four random numbers.
    pub const fn new([a, b, c, d]: [u64; 4]) -> Self {
        Self { a: a | 1, b: b | 1, c, d, case: Case::Exact, blocks: 1, by_ends: false }
    }

    /// What [`key`](PartHash::key) gives, by a quicker way for ASCII text that ignores case.
    #[inline(always)]
    pub fn query<T: PhfHash + ?Sized>(&self, query: &T) -> u64 {
        if T::FKS_CASELESS {
            if let Some(text) = query.fks_caseless() {
                return self.caseless(text);
            }
        }
        self.key(query)
    }

    /// Lowers the text as it reads each part: the whole blocks, and then the rest.
    #[inline]
    fn caseless(&self, text: &[u8]) -> u64 {
        let function = Self { case: Case::IgnoreAscii, blocks: 1, ..*self };
        let blocks = text.chunks_exact(BLOCK);
        let rest = function.short(Words::short_or_tiny(blocks.remainder(), function.case));
        let blocks = blocks.map(|block| function.long(block));
        blocks.reduce(|h, block| self.join(h, block)).map_or(rest, |h| self.join(h, rest))
    }

    /// The fingerprint of an integer, sign-extended. It depends on the value and not on the type,
    /// so a generator and a program that disagree on the type still agree on the fingerprint.
    #[inline(always)]
    pub const fn integer(&self, value: u128) -> u64 {
        let (low, high) = ((value >> 64) as u32 as u64, (value >> 96) as u64);
        let upper = low.wrapping_mul(self.c).wrapping_add(high.wrapping_mul(self.d));
        (value as u64).wrapping_mul(self.a).wrapping_add(upper)
    }

    /// The fingerprint of a string or byte string.
    #[inline(always)]
    pub const fn bytes(&self, key: &[u8]) -> u64 {
        if is_long(key) { self.long(key) } else { self.short(Words::short(key, self.case)) }
    }

    /// The fingerprint of a key that has no part.
    #[inline(always)]
    pub const fn nothing(&self) -> u64 {
        self.b
    }

    /// The fingerprint of the parts of a key so far, and then one more.
    #[inline(always)]
    pub const fn join(&self, earlier: u64, part: u64) -> u64 {
        self.pair(earlier ^ self.b).wrapping_add(part)
    }

    /// The fingerprint of a string of less than a block.
    #[inline(always)]
    pub const fn short(&self, words: Words) -> u64 {
        if self.by_ends { Self::ends(words).wrapping_mul(self.a) } else { self.words(words) }
    }

    /// A short string's first and last four bytes, plus its length.
    #[inline(always)]
    pub const fn ends(words: Words) -> u64 {
        words.head.wrapping_add(words.tail & 0xff)
    }

    /// Multiply-shift on the head, plus pair-multiply-shift on the tail. Both are universal, and so
    /// is the sum: where the tails differ the second term decides, and otherwise the first.
    #[inline(always)]
    pub const fn words(&self, words: Words) -> u64 {
        words.head.wrapping_mul(self.a).wrapping_add(self.pair(words.tail))
    }

    /// The fingerprint of a string of at least one block.
    #[inline(always)]
    pub const fn long(&self, key: &[u8]) -> u64 {
        let mut lanes = Words { head: (key.len() as u64).wrapping_mul(self.b), tail: self.c };
        let (mut start, last) = (0, key.len().saturating_sub(BLOCK));
        // Apart from the second loop, the first has a count that the compiler knows and unrolls.
        while start + BLOCK < self.blocks as usize * BLOCK {
            lanes = self.absorb(lanes, block_at(key, start));
            start += BLOCK;
        }
        while start < last {
            lanes = self.absorb(lanes, block_at(key, start));
            start += BLOCK;
        }
        lanes = self.absorb(lanes, block_at(key, last));
        lanes.head.wrapping_add(lanes.tail)
    }

    /// A random permutation, which breaks up the patterns that sums and products keep.
    #[inline(always)]
    pub const fn stir(&self, x: u64) -> u64 {
        spread(x).wrapping_mul(self.b)
    }

    /// The two words of a block go to a lane each, and the processor works on both at once.
    #[inline(always)]
    const fn absorb(&self, lanes: Words, block: &Block) -> Words {
        let Words { head, tail } = Words::of(block, self.case);
        let head = spread(lanes.head.wrapping_add(head)).wrapping_mul(self.a);
        Words { head, tail: self.stir(lanes.tail.wrapping_add(tail)) }
    }

    #[inline(always)]
    const fn pair(&self, word: u64) -> u64 {
        self.c.wrapping_add(word & 0xffff_ffff).wrapping_mul(self.d.wrapping_add(word >> 32))
    }
}

/// Lets the upper half, which a product would only push out, reach the lower.
#[inline(always)]
pub const fn spread(x: u64) -> u64 {
    x ^ x >> 32
}

impl PartHash for &Fingerprint {
    #[inline(always)]
    fn of_integer(self, value: u128) -> u64 {
        self.integer(value)
    }

    #[inline]
    fn of_bytes(self, bytes: &[u8]) -> u64 {
        self.bytes(bytes)
    }

    #[inline(always)]
    fn of_both(self, earlier: u64, part: u64) -> u64 {
        self.join(earlier, part)
    }

    #[inline(always)]
    fn of_nothing(self) -> u64 {
        self.nothing()
    }
}
