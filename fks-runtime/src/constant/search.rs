//! Draws fingerprint functions until one gives a table.
//!
//! Only the expansion can read a key, so the search is its iterator: it hands out every key once
//! for each function.

use super::built::Arrays;
use super::draws::Draws;
use super::failure::Failure;
use super::fks::{self, Setback, write};
use super::lengths::Lengths;
use super::parts::{Parts, State};
use super::plan::{Plan, Scheme, Sizes};
use super::slots::{Hashed, Placement, Slots};
use super::walk::{ConstKey, Kind};
use crate::compare::records::Records;
use crate::hash::words::{BLOCK, Words, is_long};
use crate::slot::positions::Positions;
use crate::v2::Aligned;
use crate::v2::fingerprint::Fingerprint;
use crate::v2::layout::Layout;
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
    lengths: Lengths,
    records: [u8; R],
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
            lengths: Lengths::NONE,
            records: [0; R],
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
        if self.read == n {
            if let Some(outcome) = self.attempt(n) {
                self.outcome = outcome;
                return None;
            }
            let (case, blocks) = (self.plan.case(), self.lengths.blocks());
            self.parts.function = Fingerprint { case, blocks, ..self.draws.fingerprint() };
            (self.drawn, self.read) = (self.drawn + 1, 0);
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

    const fn keep(&mut self, key: usize) -> Result<(), Failure> {
        match self.parts.state {
            State::String(bytes) if self.drawn == 0 && self.are_strings => self.survey(key, bytes),
            _ if self.plan.ignore_case && !self.are_strings => {
                return Err(Failure::CaseWithoutStrings);
            }
            _ => match self.parts.finish() {
                Ok(fingerprint) => self.fingerprints[key] = fingerprint,
                Err(reason) => return Err(Failure::Unreadable(key, reason)),
            },
        }
        Ok(())
    }

    /// A long string is compared in the array of keys, so its record need only match no short one.
    const fn survey(&mut self, key: usize, bytes: &[u8]) {
        self.lengths.add(bytes);
        if R > 0 {
            let record = match is_long(bytes) {
                true => const { Records::encode_long(0, 0, 0) },
                false => Records::encode_short(Words::short(bytes, self.plan.case())),
            };
            if let Some(room) = self.records.split_at_mut(key * BLOCK).1.first_chunk_mut() {
                *room = record;
            }
        }
    }

    /// Tries the function under which the keys were just read. Gives nothing to ask for another.
    const fn attempt(&mut self, n: usize) -> Option<Result<Arrays<BYTES, R>, Failure>> {
        let fingerprints = self.fingerprints.split_at(n).0;
        let keys = Hashed { function: &self.parts.function, fingerprints };
        let mut bytes = [0; BYTES];
        let placement = match (self.drawn, self.plan.one_level_bits()) {
            (0, _) if n == 0 => Some(Placement {
                layout: Layout::Direct { first: 0, last_slot: 0 },
                slot_of: [0; N],
            }),
            (0, _) if self.are_strings || matches!(self.plan.scheme, Scheme::Textbook) => None,
            (0, _) => Slots::<N, SLOTS>::direct(keys),
            (..=ONE_LEVEL_DRAWS, Some(bits)) => {
                Slots::<N, SLOTS>::flat(keys, Layout::OneLevel { bits })
            }
            (drawn, _) if drawn > ONE_LEVEL_DRAWS + TWO_LEVEL_DRAWS => {
                return Some(Err(Failure::OutOfDraws));
            }
            _ => {
                // Keys that differ do not agree on all 64 bits under two functions in a row.
                match self.twins.take() {
                    Some((first, second)) if fingerprints[first] == fingerprints[second] => {
                        return Some(Err(Failure::Duplicate(first, second)));
                    }
                    _ => {}
                }
                let headers = bytes.split_at_mut(self.plan.header_bytes()).0;
                match fks::place::<N, SLOTS>(&self.plan, keys, &mut self.draws, headers) {
                    Ok(placement) => Some(placement),
                    Err(Setback::Twins(first, second)) => {
                        self.twins = Some((first, second));
                        None
                    }
                    Err(Setback::Crowded) => None,
                }
            }
        };
        match placement {
            Some(placement) => Some(Ok(self.arrays(n, &placement, bytes))),
            None => None,
        }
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
            records: Aligned(self.records),
            bytes,
            header_bytes,
            position_width: if are_in_order { 0 } else { width as u8 },
            function: self.parts.function,
            layout: *layout,
            lengths: if self.are_strings { Some(self.lengths) } else { None },
        }
    }
}
