//! The keys under construction, and the random draws made for them.

use super::duplicates::check_distinct;
use super::error::BuildError;
use super::options::Options;
use super::random::{self, Generator};
use super::shortcuts::{ends_differ, fit_one_word};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Case, Fingerprint, Lengths, PartHash};

pub struct KeySet<'a, K> {
    pub keys: &'a [K],
    /// Only plain strings and byte strings have them.
    pub lengths: Option<Lengths>,
    pub rng: Generator,
    case: Case,
    by_ends: bool,
    one_word: bool,
    draws: u32,
    known_distinct: bool,
}

impl<'a, K: PhfHash + Eq> KeySet<'a, K> {
    pub fn new(keys: &'a [K], options: &Options) -> Self {
        let (lengths, rng) = (Lengths::of(keys), random::seeded(options.seed));
        let (case, one_word) = (options.case, fit_one_word(keys));
        let by_ends = lengths.is_some() && ends_differ(keys, case);
        Self { keys, lengths, rng, case, by_ends, one_word, draws: 0, known_distinct: false }
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// How many fingerprint functions have been drawn.
    pub fn draws(&self) -> u32 {
        self.draws
    }

    pub fn draw(&mut self) -> Fingerprint {
        self.draws += 1;
        let mut function = random::fingerprint(&mut self.rng, self.case);
        if let Some(lengths) = self.lengths {
            (function.blocks, function.by_ends) = (lengths.blocks(), self.by_ends);
        } else if self.one_word {
            (function.c, function.d) = (0, 0);
        }
        function
    }

    pub fn fingerprints(&self, function: &Fingerprint) -> Vec<u64> {
        self.keys.iter().map(|key| function.key(key)).collect()
    }

    pub fn check_distinct(&mut self) -> Result<(), BuildError> {
        if !self.known_distinct {
            check_distinct(self.keys, self.case)?;
            self.known_distinct = true;
        }
        Ok(())
    }
}
