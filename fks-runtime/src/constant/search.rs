//! Draws fingerprint functions until one gives a table.
//!
//! Only the expansion can read a key, so the search is its iterator. It hands the keys out once to
//! survey them, and then, unless they are strings, again for each function.

use super::built::Arrays;
use super::draws::Draws;
use super::failure::Failure;
use super::fks::{self, Setback};
use super::parts::{Parts, State};
use super::plan::{Plan, Scheme, Sizes};
use super::slots::Placement;
use super::strings::Strings;
use super::walk::{ConstKey, Kind};
use super::write;
use crate::lookup::probe::records::Aligned;
use crate::lookup::slot::positions::Positions;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::Layout;
use core::marker::PhantomData;

const ONE_LEVEL_DRAWS: u32 = 48;
const TWO_LEVEL_DRAWS: u32 = 32;

/// The construction of a table of at most `N` keys.
pub struct Search<'k, K, const N: usize, const SLOTS: usize, const BYTES: usize, const R: usize> {
    /// Takes the parts of the key that was handed out last.
    pub parts: Parts<'k>,
    /// Lets the table's type tell the compiler that of the keys, before it meets them.
    pub key_type: PhantomData<K>,
    are_strings: bool,
    plan: Plan,
    caseless: &'k [&'k [&'k str]],
    draws: Draws,
    /// The functions drawn so far. Before the first, the keys are surveyed under the identity.
    drawn: u32,
    /// The keys handed out under this function.
    read: usize,
    fingerprints: [u64; N],
    strings: Strings<'k, N, R>,
    /// The least and the greatest surveyed fingerprint, read as signed.
    range: (i64, i64),
    twins: Option<(usize, usize)>,
    outcome: Result<Arrays<BYTES, R>, Failure>,
}

impl<'k, K, const N: usize, const SLOTS: usize, const BYTES: usize, const R: usize>
    Search<'k, K, N, SLOTS, BYTES, R>
{
    /// `caseless` is empty, or has for each key the texts of the `UniCase`s and their kin in it.
    pub const fn new<const RECORDS: usize>(
        plan: Plan,
        _: Sizes<N, SLOTS, BYTES, RECORDS>,
        caseless: &'k [&'k [&'k str]],
    ) -> Self
    where
        K: ConstKey<Kind: Kind<Records<RECORDS> = [u8; R]>>,
    {
        Self {
            parts: Parts { function: Fingerprint::IDENTITY, state: State::Nothing, caseless: &[] },
            key_type: PhantomData,
            are_strings: K::Kind::IS_STRING,
            plan,
            caseless,
            draws: Draws::seeded(plan.seed),
            drawn: 0,
            read: 0,
            fingerprints: [0; N],
            strings: Strings::new(),
            range: (i64::MAX, i64::MIN),
            twins: None,
            outcome: Err(Failure::OutOfDraws),
        }
    }

    /// Gives `keys` the table's type of key, to which each is then coerced.
    pub const fn typed(&self, keys: [K; N]) -> [K; N] {
        keys
    }

    /// The key to write to `parts` next, or none once the search is over.
    pub const fn next(&mut self, keys: &'k [K]) -> Option<&'k K> {
        let n = keys.len();
        if self.read > 0 {
            if let Err(failure) = self.keep(self.read - 1) {
                self.outcome = Err(failure);
                return None;
            }
        }
        while self.read == n || self.drawn == 0 && self.is_sparse() {
            if let Some(outcome) = self.attempt(n) {
                self.outcome = outcome;
                return None;
            }
            let (case, blocks) = (self.plan.case(), self.strings.lengths.blocks());
            self.parts.function = Fingerprint { case, blocks, ..self.draws.fingerprint() };
            self.drawn += 1;
            match self.are_strings {
                true => self.strings.hash(&self.parts.function, &mut self.fingerprints),
                false => self.read = 0,
            }
        }
        self.parts.state = State::Nothing;
        if let [_, ..] = self.caseless {
            self.parts.caseless = self.caseless[self.read];
        }
        self.read += 1;
        Some(&keys[self.read - 1])
    }

    /// The table's arrays, or why there are none.
    pub const fn finish(&self) -> Result<Arrays<BYTES, R>, Failure> {
        self.outcome
    }

    /// Takes what the expansion wrote to `parts`.
    const fn keep(&mut self, key: usize) -> Result<(), Failure> {
        match self.parts.state {
            State::String(bytes) if self.are_strings => self.strings.add(bytes, self.plan.case()),
            _ if self.plan.ignore_case => return Err(Failure::CaseWithoutStrings),
            _ => match self.parts.finish() {
                Ok(fingerprint) => self.fingerprints[key] = fingerprint,
                Err(reason) => return Err(Failure::Unreadable(key, reason)),
            },
        }
        if self.drawn == 0 && !self.are_strings {
            let (value, (least, most)) = (self.fingerprints[key] as i64, self.range);
            self.range = (
                if value < least { value } else { least },
                if value > most { value } else { most },
            );
        }
        Ok(())
    }

    /// Whether the keys surveyed so far lie too far apart to be their own slots.
    const fn is_sparse(&self) -> bool {
        self.range.1 as i128 - self.range.0 as i128 >= SLOTS as i128
    }

    /// Tries the function under which the keys were just read. Gives nothing to ask for another.
    const fn attempt(&mut self, n: usize) -> Option<Result<Arrays<BYTES, R>, Failure>> {
        let (function, fingerprints) = (&self.parts.function, self.fingerprints.split_at(n).0);
        let is_textbook = matches!(self.plan.scheme, Scheme::Textbook);
        let mut bytes = [0; BYTES];
        let placement = match (self.drawn, self.plan.one_level_bits()) {
            (0, _) if n > 0 && (self.are_strings || is_textbook || self.is_sparse()) => None,
            (0, _) => {
                let (least, most) = if n == 0 { (0, 0) } else { self.range };
                let layout =
                    Layout::Direct { first: least as u64, last_slot: (most - least) as u32 };
                Placement::flat::<SLOTS>(layout, function, fingerprints)
            }
            (..=ONE_LEVEL_DRAWS, Some(bits)) => {
                Placement::flat::<SLOTS>(Layout::OneLevel { bits }, function, fingerprints)
            }
            (drawn, _) if drawn > ONE_LEVEL_DRAWS + TWO_LEVEL_DRAWS => {
                return Some(Err(Failure::OutOfDraws));
            }
            _ => match self.two_levels(n, &mut bytes) {
                Ok(placement) => placement,
                Err(failure) => return Some(Err(failure)),
            },
        };
        match placement {
            Some(placement) => Some(Ok(self.arrays(n, &placement, bytes))),
            None => None,
        }
    }

    /// Runs the FKS procedure, which writes its headers to the start of `bytes`.
    const fn two_levels(
        &mut self,
        n: usize,
        bytes: &mut [u8],
    ) -> Result<Option<Placement<N>>, Failure> {
        let Self { plan, parts, draws, twins, .. } = self;
        let fingerprints = self.fingerprints.split_at(n).0;
        // Keys that differ do not agree on all 64 bits under two functions in a row.
        match twins.take() {
            Some((first, second)) if fingerprints[first] == fingerprints[second] => {
                return Err(Failure::Duplicate(first, second));
            }
            _ => {}
        }
        match fks::place::<N, SLOTS>(plan, &parts.function, fingerprints, draws, bytes) {
            Ok(placement) => return Ok(Some(placement)),
            Err(Setback::Twins(first, second)) => *twins = Some((first, second)),
            Err(Setback::Crowded) => {}
        }
        Ok(None)
    }

    /// Writes each key's position after the headers. Keys that stand in slot order need none.
    const fn arrays(
        &self,
        n: usize,
        Placement { layout, slot_of }: &Placement<N>,
        mut bytes: [u8; BYTES],
    ) -> Arrays<BYTES, R> {
        let (header_bytes, width) = (self.plan.header_bytes(), Positions::width_for(N));
        let (mut key, mut are_in_order) = (0, true);
        while key < n {
            write(&mut bytes, header_bytes + slot_of[key] * width, &key.to_le_bytes(), width);
            are_in_order &= slot_of[key] == key;
            key += 1;
        }
        Arrays {
            records: Aligned(self.strings.records),
            bytes,
            header_bytes,
            position_width: if are_in_order { 0 } else { width as u8 },
            function: self.parts.function,
            scheme: self.plan.scheme,
            layout: *layout,
            lengths: if self.are_strings { Some(self.strings.lengths) } else { None },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Only keys that were made against a seed's first function reach this.
    #[test]
    fn keys_that_share_a_fingerprint_only_once_are_no_duplicates() {
        let plan = Plan { keys: 2, scheme: Scheme::Compact, seed: 0, ignore_case: false };
        let mut search = Search::<u64, 2, 6, 10, 0>::new(plan, Sizes::<2, 6, 10, 0>, &[]);
        let mut draw = |fingerprints| {
            search.fingerprints = fingerprints;
            search.two_levels(2, &mut [0; 10])
        };
        assert!(matches!(draw([7, 7]), Ok(None)));
        assert!(matches!(draw([0x9e37 << 48, 0x1234 << 48]), Ok(Some(_))));
        assert!(matches!(draw([7, 7]), Ok(None)));
        assert!(matches!(draw([8, 8]), Err(Failure::Duplicate(0, 1))));
    }
}
