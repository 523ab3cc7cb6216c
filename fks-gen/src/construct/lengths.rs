//! The lengths of string keys, which decide how a lookup reads them.

use fks_runtime::PhfHash;
use fks_runtime::internal::{BLOCK, TINY, is_long};

/// A lookup reads at most so many blocks of a long key with no branch on its length.
const MAX_BLOCKS: usize = 4;

#[derive(Clone, Copy, Debug, Default)]
pub struct Lengths {
    pub keys: usize,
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
    /// There are none if the keys are not strings, or if there is no key.
    pub fn of<K: PhfHash>(keys: &[K]) -> Option<Self> {
        let mut lengths = Self { keys: keys.len(), ..Self::default() };
        for key in keys {
            let bytes = key.fks_bytes()?;
            lengths.total += bytes.len();
            if bytes.len() > lengths.longest {
                lengths.longest = bytes.len();
            }
            if is_long(bytes) {
                lengths.long += 1;
                lengths.by_blocks[bytes.len().div_ceil(BLOCK).min(MAX_BLOCKS) - 1] += 1;
            } else if bytes.len() < TINY {
                lengths.tiny += 1;
            }
        }
        (!keys.is_empty()).then_some(lengths)
    }

    /// The fewest blocks that hold nine in ten long keys.
    pub fn blocks(self) -> u8 {
        let held_by = |blocks: &usize| self.by_blocks[..*blocks].iter().sum::<usize>();
        let enough = (1..MAX_BLOCKS).find(|blocks| held_by(blocks) >= self.long - self.long / 10);
        enough.unwrap_or(MAX_BLOCKS) as u8
    }

    /// Whether a branch on a short key's being tiny would go the rarer way once in six times.
    pub fn many_tiny(self) -> bool {
        let short = self.keys - self.long;
        self.tiny.min(short - self.tiny) > short / 6
    }
}
