//! The lookup of format 1.

use super::fingerprint::Seeds;
use super::layout::Layout;
use crate::key::PhfHash;
use crate::lookup::hash::words::{BLOCK, Case, Words, is_long};
use crate::lookup::probe::Probe;
use crate::lookup::probe::records::Records;
use crate::lookup::slot::positions::Positions;
use core::hash::Hasher;

/// All of a table but its keys and values.
#[derive(Clone, Copy, Debug)]
pub struct Table {
    pub(crate) seeds: Seeds,
    pub(crate) case: Case,
    pub(crate) layout: Layout,
    pub(crate) headers: &'static [u8],
    pub(crate) positions: Positions<'static>,
    /// The length of the longest key.
    pub(crate) longest: u32,
    /// They are empty unless the keys are strings.
    pub(crate) records: Records<'static>,
}

/// A query of any type, as the function that writes its parts.
pub type Query<'a> = &'a dyn Fn(&mut dyn Hasher);

impl Table {
    /// Hands `query` to the function that finds its `candidate`.
    #[inline(always)]
    pub(crate) fn ask<T: PhfHash + ?Sized>(
        &self,
        query: &T,
        candidate: fn(Query<'_>, &Self) -> usize,
    ) -> usize {
        if T::FKS_CASELESS {
            if let Some(text) = query.fks_caseless() {
                // These are the parts that the key would write, but the table lowers them in place.
                let parts = |state: &mut dyn Hasher| {
                    text.chunks_exact(BLOCK).for_each(|block| state.write(block));
                    state.write(text.chunks_exact(BLOCK).remainder());
                };
                return candidate(&parts, &Self { case: Case::IgnoreAscii, ..*self });
            }
        }
        candidate(&|mut state| query.phf_hash(&mut state), self)
    }

    /// Looks a string up in the records.
    #[inline(always)]
    pub(crate) const fn find(&self, key: &[u8]) -> Probe {
        if !is_long(key) {
            let words = Words::short(key, self.case);
            self.records.probe_short(self.candidate(self.seeds.short(words)), words)
        } else if key.len() <= self.longest as usize {
            let fingerprint = self.seeds.long(key, self.case);
            self.records.probe_long(self.candidate(fingerprint), key, fingerprint, self.case, 1)
        } else {
            Probe::MISS
        }
    }

    /// The only position at which an integer can be.
    #[inline(always)]
    pub(crate) const fn integer_candidate(&self, value: u128) -> usize {
        self.candidate(self.seeds.integer(value))
    }

    /// The only position at which a string can be.
    #[inline(always)]
    pub(crate) const fn string_candidate(&self, key: &[u8]) -> usize {
        self.candidate(self.seeds.bytes(key, self.case))
    }

    #[inline(always)]
    pub(crate) const fn candidate(&self, fingerprint: u64) -> usize {
        self.positions.of(self.layout.slot(self.headers, fingerprint))
    }
}
