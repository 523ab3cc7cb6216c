//! Reads a string key as integers, with few branches on its length. Hashing and comparing share this.

use super::bytes::{first_u32, last_u32};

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

    /// Whether both words match, with one branch at most.
    #[inline(always)]
    pub const fn equal(self, other: Self) -> bool {
        (self.head ^ other.head) | (self.tail ^ other.tail) == 0
    }

    #[inline(always)]
    const fn join(ends: u64, key: &[u8], case: Case) -> Self {
        let len = key.len();
        // Choosing an address, and not whether to load, takes no branch.
        let middle = match key.split_at(if len < 11 { len } else { 11 }).0.last_chunk() {
            Some(middle) if len > 8 => middle,
            _ => &[0; 8],
        };
        // The byte that gives way to the length is among the first four.
        let tail = case.fold(u64::from_le_bytes(*middle)) & !0xff | len as u64;
        Self { head: case.fold(ends), tail }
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
    match key.split_at(if start < last { start } else { last }).1.first_chunk() {
        Some(block) => block,
        None => &[0; BLOCK],
    }
}
