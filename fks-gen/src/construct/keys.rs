//! The keys under construction, and the random draws made for them.

use super::duplicates::check_distinct;
use super::{BuildError, Options};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Case, Seeds};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub struct KeySet<'a, K> {
    pub keys: &'a [K],
    pub case: Case,
    pub rng: ChaCha8Rng,
    draws: u32,
    known_distinct: bool,
}

impl<'a, K: PhfHash + Eq> KeySet<'a, K> {
    pub fn new(keys: &'a [K], options: &Options) -> Self {
        let rng = ChaCha8Rng::seed_from_u64(options.seed);
        Self { keys, case: options.case, rng, draws: 0, known_distinct: false }
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// Whether the keys are plain strings or byte strings. All are of one kind.
    pub fn are_strings(&self) -> bool {
        self.keys.first().is_none_or(|key| key.fks_bytes().is_some())
    }

    /// How many fingerprint functions have been drawn.
    pub fn draws(&self) -> u32 {
        self.draws
    }

    pub fn draw_seeds(&mut self) -> Seeds {
        self.draws += 1;
        let seeds = random_seeds(&mut self.rng);
        // Signed queries pay for `wide`, so the first draw tries to do without it.
        if self.draws == 1 { Seeds { wide: 0, ..seeds } } else { seeds }
    }

    pub fn fingerprints(&self, seeds: Seeds) -> Vec<u64> {
        self.keys.iter().map(|key| seeds.key(key, self.case)).collect()
    }

    pub fn check_distinct(&mut self) -> Result<(), BuildError> {
        if !self.known_distinct {
            check_distinct(self.keys, self.case)?;
            self.known_distinct = true;
        }
        Ok(())
    }
}

pub fn random_seeds(rng: &mut ChaCha8Rng) -> Seeds {
    Seeds { a: rng.next_u64() | 1, b: rng.next_u64() | 1, wide: rng.next_u64() | 1 }
}
