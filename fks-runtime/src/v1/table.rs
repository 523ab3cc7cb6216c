//! The lookup of format 1.

use super::fingerprint::Seeds;
use super::layout::Layout;
use crate::compare::Probe;
use crate::compare::records::Records;
use crate::hash::parts::Parts;
use crate::hash::words::{Case, Words, is_long};
use crate::slot::positions::Positions;
use core::hash::Hasher;

/// All of a table but its keys and values.
#[derive(Clone, Copy, Debug)]
pub struct Table {
    pub(super) seeds: Seeds,
    pub(super) case: Case,
    pub(super) layout: Layout,
    pub(super) headers: &'static [u8],
    pub(super) positions: Positions<'static>,
    /// The length of the longest key.
    pub(super) longest: u32,
    /// They are empty unless the keys are strings.
    pub(crate) records: Records<'static>,
}

/// A query of any type, as the function that writes its parts.
type Query<'a> = &'a dyn Fn(&mut dyn Hasher);

/// The way into this code at run time. Only a table of format 1 refers to it, so a program without
/// one links none of it.
#[derive(Debug)]
pub struct Lookups {
    pub(crate) find: fn(&Table, &[u8]) -> Probe,
    pub(crate) candidate: fn(&Table, Query<'_>) -> usize,
}

pub(super) const LOOKUPS: &Lookups = &Lookups { find: Table::find, candidate: Table::ask };

impl Table {
    /// Looks a string up in the records.
    #[inline(always)]
    pub(crate) const fn find(&self, key: &[u8]) -> Probe {
        if !is_long(key) {
            let words = Words::short(key, self.case);
            self.records.probe_short(self.candidate(self.seeds.short(words)), words)
        } else if key.len() <= self.longest as usize {
            let fingerprint = self.seeds.long(key, self.case);
            self.records.probe_long(self.candidate(fingerprint), key, fingerprint, self.case)
        } else {
            Probe::MISS
        }
    }

    /// The only position at which an integer can be.
    #[inline(always)]
    pub(crate) const fn integer_candidate(&self, value: u128) -> usize {
        self.candidate(self.seeds.integer(value))
    }

    #[inline(always)]
    fn ask(&self, query: Query<'_>) -> usize {
        let mut state = Parts::new((self.seeds, self.case));
        query(&mut state);
        self.candidate(state.finish())
    }

    #[inline(always)]
    const fn candidate(&self, fingerprint: u64) -> usize {
        self.positions.of(self.layout.slot(self.headers, fingerprint))
    }
}
