//! Reads a string key as integers, with few branches on its length. Hashing and comparing share this.

use super::bytes::{after, before, first_u32, last_u32};

/// The bytes of two words.
pub const BLOCK: usize = 16;

/// A key of fewer bytes is tiny: it cannot be read in half words.
pub const TINY: usize = 4;

/// Two words as bytes: a piece of a long key, or a key's record.
pub type Block = [u8; BLOCK];

/// Whether two words are too few for the key and its length.
#[inline(always)]
pub const fn is_long(key: &[u8]) -> bool {
    key.len() >= BLOCK
}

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
    const fn fold(self, word: u64) -> u64 {
        if let Self::Exact = self { word } else { word | capitals(word) }
    }

    /// Whether two blocks match. The compiler makes vector instructions of this loop.
    #[inline(always)]
    pub const fn same(self, left: &Block, right: &Block) -> bool {
        if let Self::Exact = self {
            return u128::from_le_bytes(*left) == u128::from_le_bytes(*right);
        }
        let (mut differences, mut at) = (0, 0);
        while at < BLOCK {
            differences |= left[at].to_ascii_lowercase() ^ right[at].to_ascii_lowercase();
            at += 1;
        }
        differences == 0
    }
}

/// A word with 1 in each byte.
const EACH: u64 = 0x0101_0101_0101_0101;

/// The bit that would lower it, in each byte from `A` to `Z`.
#[inline(always)]
const fn capitals(word: u64) -> u64 {
    // Each sum carries into a byte's top bit exactly when the byte has reached that letter.
    let ascii = word & (0x7f * EACH);
    let from_a = ascii + (0x80 - b'A' as u64) * EACH;
    let past_z = ascii + (0x7f - b'Z' as u64) * EACH;
    (from_a & !past_z & !word & (0x80 * EACH)) >> 2
}

/// The two halves of a block.
#[derive(Clone, Copy)]
pub struct Words {
    /// The first eight bytes, little-endian.
    pub head: u64,
    /// The other eight.
    pub tail: u64,
}

impl Words {
    /// The words of a block, in lower case if case is ignored.
    #[inline(always)]
    pub const fn of(block: &Block, case: Case) -> Self {
        // Patterns cost a debug build nothing, where each `split_at` costs it 200 instructions.
        let [head @ .., _, _, _, _, _, _, _, _] = *block;
        let [_, _, _, _, _, _, _, _, tail @ ..] = *block;
        Self {
            head: case.fold(u64::from_le_bytes(head)),
            tail: case.fold(u64::from_le_bytes(tail)),
        }
    }

    /// Words that determine a key that is not long: its two ends, then its middle and its length.
    #[inline(always)]
    pub const fn short(key: &[u8], case: Case) -> Self {
        if key.len() >= TINY {
            Self::join(first_u32(key) as u64 | (last_u32(key) as u64) << 32, key, case)
        } else {
            Self { head: case.fold(tiny(key)), tail: key.len() as u64 }
        }
    }

    /// The same words, with no branch at 4 bytes. It is quicker only where that branch is a toss-up.
    #[inline(always)]
    pub const fn short_or_tiny(key: &[u8], case: Case) -> Self {
        let wide = if key.len() >= TINY { key } else { &[0; TINY] };
        let ends = first_u32(wide) as u64 | (last_u32(wide) as u64) << 32;
        let is_tiny = (key.len() as u64).wrapping_sub(TINY as u64) >> 32;
        Self::join(ends | tiny(key) & is_tiny, key, case)
    }

    /// The bit that tells its case, in each byte that is an ASCII letter.
    #[inline(always)]
    pub const fn case_bits(self) -> Self {
        const UPPER: u64 = !(0x20 * EACH);
        Self { head: capitals(self.head & UPPER), tail: capitals(self.tail & UPPER) }
    }

    /// These words, with the bits of `other` set too.
    #[inline(always)]
    pub const fn with(self, other: Self) -> Self {
        Self { head: self.head | other.head, tail: self.tail | other.tail }
    }

    /// Whether both words match, with one branch at most.
    #[inline(always)]
    pub const fn equal(self, other: Self) -> bool {
        (self.head ^ other.head) | (self.tail ^ other.tail) == 0
    }

    #[inline(always)]
    const fn join(ends: u64, key: &[u8], case: Case) -> Self {
        // The byte that gives way to the length is among the first four.
        let tail = case.fold(u64::from_le_bytes(*middle(key))) & !0xff | key.len() as u64;
        Self { head: case.fold(ends), tail }
    }
}

/// The 8 bytes that end at byte 11 or with the key, or zeros if it has no more than 8.
///
/// Choosing an address, and not whether to load, takes no branch. `last_chunk` would stay a call
/// where the compiler optimises for size.
#[inline(always)]
const fn middle(key: &[u8]) -> &[u8; 8] {
    let front = before(key, if key.len() < 11 { key.len() } else { 11 });
    match front {
        [rest @ .., _, _, _, _, _, _, _, _] if key.len() > 8 => {
            if let Some(middle) = after(front, rest.len()).first_chunk() { middle } else { &[0; 8] }
        }
        _ => &[0; 8],
    }
}

/// The first, middle and last byte, which are all that a key of under 4 has.
#[inline(always)]
const fn tiny(key: &[u8]) -> u64 {
    match key.len() {
        0 => 0,
        len => key[0] as u64 | (key[len / 2] as u64) << 8 | (key[len - 1] as u64) << 16,
    }
}

/// The block of a long key that starts at `start`, or the last one if that would overrun the key.
#[inline(always)]
pub const fn block_at(key: &[u8], start: usize) -> &Block {
    let last = key.len().saturating_sub(BLOCK);
    match after(key, if start < last { start } else { last }).first_chunk() {
        Some(block) => block,
        None => &[0; BLOCK],
    }
}
