//! Reads a string key as integers, with few branches on its length. Hashing and comparing share this.

use super::bytes::{first_u32, last_u32};

/// The bytes of two words.
pub const BLOCK: usize = 16;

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
    pub(super) const fn same(self, left: &Block, right: &Block) -> bool {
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
    pub head: u64,
    pub tail: u64,
}

impl Words {
    #[inline(always)]
    pub const fn of(block: &Block, case: Case) -> Self {
        let both = u128::from_le_bytes(*block);
        Self { head: case.fold(both as u64), tail: case.fold((both >> 64) as u64) }
    }

    /// Words that determine a key that is not long: its two ends, then its middle and its length.
    #[inline(always)]
    pub const fn short(key: &[u8], case: Case) -> Self {
        let len = key.len();
        let (ends, middle) = if len >= 4 {
            // Choosing an address, and not whether to load, takes no branch.
            let middle = match key.split_at(if len < 11 { len } else { 11 }).0.last_chunk() {
                Some(middle) if len > 8 => middle,
                _ => &[0; 8],
            };
            (first_u32(key) as u64 | (last_u32(key) as u64) << 32, u64::from_le_bytes(*middle))
        } else if len > 0 {
            (key[0] as u64 | (key[len / 2] as u64) << 8 | (key[len - 1] as u64) << 16, 0)
        } else {
            (0, 0)
        };
        // The byte that gives way to the length is among the first four.
        Self { head: case.fold(ends), tail: case.fold(middle) & !0xff | len as u64 }
    }
}

/// The two blocks of a long key that lie `depth` bytes from its ends, unless the blocks further out
/// have met. The innermost two may overlap.
#[inline(always)]
pub const fn ring(key: &[u8], depth: usize) -> Option<[&Block; 2]> {
    if depth > key.len() || key.len() - depth <= depth {
        return None;
    }
    match (key.split_at(depth).1.first_chunk(), key.split_at(key.len() - depth).0.last_chunk()) {
        (Some(front), Some(back)) => Some([front, back]),
        _ => None,
    }
}
