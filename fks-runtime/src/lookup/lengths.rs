//! The lengths of string keys, which decide how a lookup reads them.

use crate::key::PhfHash;
use crate::lookup::hash::words::{BLOCK, TINY};

/// A lookup reads at most so many blocks of a long key with no branch on its length.
const MAX_BLOCKS: usize = 4;

/// A summary of the lengths of a table's strings.
#[derive(Clone, Copy, Debug)]
pub struct Lengths {
    /// The number of keys.
    pub keys: usize,
    /// The bytes of the longest.
    pub longest: usize,
    /// The bytes of all keys.
    pub total: usize,
    /// The number of long keys.
    pub long: usize,
    /// Entry `i` counts the long keys of `i + 1` blocks, and the last entry those of more too.
    by_blocks: [usize; MAX_BLOCKS],
    tiny: usize,
}

impl Lengths {
    pub(crate) const NONE: Self =
        Self { keys: 0, longest: 0, total: 0, long: 0, by_blocks: [0; MAX_BLOCKS], tiny: 0 };

    /// There are none if the keys are not strings, or if there is no key.
    pub fn of<K: PhfHash>(keys: &[K]) -> Option<Self> {
        let mut lengths = Self::NONE;
        for key in keys {
            lengths.add(key.fks_bytes()?);
        }
        (!keys.is_empty()).then_some(lengths)
    }

    pub(crate) const fn add(&mut self, key: &[u8]) {
        let len = key.len();
        self.keys += 1;
        self.total += len;
        if len > self.longest {
            self.longest = len;
        }
        if len >= BLOCK {
            let blocks = len.div_ceil(BLOCK);
            self.long += 1;
            self.by_blocks[if blocks < MAX_BLOCKS { blocks } else { MAX_BLOCKS } - 1] += 1;
        } else if len < TINY {
            self.tiny += 1;
        }
    }

    /// The fewest blocks that hold nine in ten long keys.
    pub const fn blocks(self) -> u8 {
        let (mut blocks, mut held) = (1, self.by_blocks[0]);
        while held < self.long - self.long / 10 {
            held += self.by_blocks[blocks];
            blocks += 1;
        }
        blocks as u8
    }

    /// Whether a branch on a short key's being tiny would go the rarer way once in six times.
    pub const fn many_tiny(self) -> bool {
        let short = self.keys - self.long;
        self.tiny > short / 6 && short - self.tiny > short / 6
    }
}
