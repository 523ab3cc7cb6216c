//! Cuckoo hashing: a key lies in one of its two cells, and a newcomer evicts the occupant.

use super::cells::{Array, Slot};
use super::directory::{Position, Scheme, VACANT};
use super::family::{Family, Tabulation};
use super::methods::dynamic_map;
use super::random::SplitMix;
use alloc::collections::BTreeSet;
use core::{array, mem};

dynamic_map! {
    /// A hash map with cuckoo hashing: a lookup reads two cells. It is at most two fifths full.
    ///
    /// An insertion evicts a bounded number of keys. If they do not settle, the map is rebuilt
    /// under fresh functions. That is rare under [`Tabulation`]; under the other families, regular
    /// keys such as consecutive integers can make it common.
    ///
    /// Keys that no function can place, because their `Hash` writes the same data, wait in a stash
    /// that lookups search last. So do those left over when several draws in a row have failed.
    ///
    /// ```
    /// use fks_runtime::CuckooMap;
    ///
    /// let cubes: CuckooMap<u64, u64> = (0..1000).map(|n| (n, n * n * n)).collect();
    /// assert_eq!(cubes.get(&10), Some(&1000));
    /// assert!(cubes.longest_probe() <= 2);
    /// ```
    CuckooMap(Nests, Tabulation)
}

/// The most pairs of functions that one rebuild tries.
const DRAWS: usize = 8;

/// An insertion may evict this many keys for each bit of a cell's number.
const EVICTIONS_PER_BIT: u32 = 8;

#[derive(Clone)]
struct Nests<F> {
    sides: [Array<Slot, F>; 2],
    /// The keys without a cell, by fingerprint.
    stash: BTreeSet<(u64, Position)>,
    /// The insertions whose evictions did not settle under these functions.
    failures: usize,
    /// Twice the failures of the rebuild itself, so that hopeless keys cause few rebuilds.
    tolerated: usize,
}

impl<F: Family> Nests<F> {
    fn draw(fingerprints: &[u64], room: usize, rng: &mut SplitMix) -> Self {
        let sides = array::from_fn(|_| Array::new(Slot::EMPTY, room + room.div_ceil(4), rng));
        let mut nests = Self { sides, stash: BTreeSet::new(), failures: 0, tolerated: 0 };
        (0..fingerprints.len() as Position).for_each(|position| nests.link(position, fingerprints));
        Self { tolerated: 2 * nests.failures, ..nests }
    }

    #[inline(always)]
    fn candidates(&self, fingerprint: u64) -> [Slot; 2] {
        [self.sides[0].cell(fingerprint), self.sides[1].cell(fingerprint)]
    }

    /// Puts `slot` on `side`, its occupant on the other, and so on. Returns the key left over.
    fn evict(&mut self, mut slot: Slot, side: usize, fingerprints: &[u64]) -> Option<Position> {
        let evictions = (EVICTIONS_PER_BIT * self.cells().ilog2()) as usize;
        for turn in side..side + evictions {
            let fingerprint = fingerprints[slot.position as usize];
            slot = mem::replace(self.sides[turn % 2].cell_mut(fingerprint), slot);
            if slot.is_empty() {
                return None;
            }
        }
        Some(slot.position)
    }

    #[cold]
    fn find_anywhere(
        &self,
        fingerprint: u64,
        is_key: impl Fn(Position) -> bool,
    ) -> Option<Position> {
        let nested = self.candidates(fingerprint).map(|slot| slot.position);
        let stashed = self.stash.range((fingerprint, 0)..(fingerprint, VACANT));
        nested.into_iter().chain(stashed.map(|&(_, position)| position)).find(|&at| is_key(at))
    }
}

impl<F: Family> Scheme for Nests<F> {
    fn build(fingerprints: &[u64], room: usize, rng: &mut SplitMix) -> Self {
        let mut best = Self::draw(fingerprints, room, rng);
        for _ in 1..DRAWS {
            if best.failures == 0 {
                break;
            }
            let other = Self::draw(fingerprints, room, rng);
            best = core::cmp::min_by_key(best, other, |nests| nests.failures);
        }
        best
    }

    fn cells(&self) -> usize {
        2 * self.sides[0].cells.len()
    }

    fn capacity(&self) -> usize {
        2 * self.cells() / 5
    }

    #[inline(always)]
    fn find(&self, fingerprint: u64, is_key: impl Fn(Position) -> bool) -> Option<Position> {
        // A key's side is a coin toss, so it is picked by indexing and not by a branch.
        let slots = self.candidates(fingerprint);
        let slot = slots[usize::from(!slots[0].may_hold(fingerprint))];
        if slot.may_hold(fingerprint) && is_key(slot.position) {
            Some(slot.position)
        } else if slot.may_hold(fingerprint) || !self.stash.is_empty() {
            self.find_anywhere(fingerprint, is_key)
        } else {
            None
        }
    }

    fn link(&mut self, position: Position, fingerprints: &[u64]) {
        let fingerprint = fingerprints[position as usize];
        let slots = self.candidates(fingerprint);
        let is_twin = |slot: &Slot| {
            slot.may_hold(fingerprint)
                && fingerprints.get(slot.position as usize) == Some(&fingerprint)
        };
        if slots.iter().any(is_twin) {
            // Equal fingerprints ask for the same cells under every function.
            self.stash.insert((fingerprint, position));
            return;
        }
        let side = slots.iter().position(|slot| slot.is_empty()).unwrap_or(0);
        if let Some(homeless) = self.evict(Slot::new(position, fingerprint), side, fingerprints) {
            self.stash.insert((fingerprints[homeless as usize], homeless));
            self.failures += 1;
        }
    }

    fn unlink(&mut self, position: Position, fingerprints: &[u64]) {
        let fingerprint = fingerprints[position as usize];
        let mut slots = self.sides.iter_mut().map(|side| side.cell_mut(fingerprint));
        if let Some(slot) = slots.find(|slot| slot.position == position) {
            *slot = Slot::EMPTY;
        } else {
            self.stash.remove(&(fingerprint, position));
        }
    }

    fn needs_fresh_functions(&self) -> bool {
        self.failures > self.tolerated
    }

    fn longest_probe(&self, fingerprints: &[u64]) -> usize {
        if fingerprints.is_empty() { 0 } else { self.sides.len() + self.stash.len() }
    }

    fn heap_bytes(&self) -> usize {
        let sides: usize = self.sides.iter().map(Array::heap_bytes).sum();
        sides + self.stash.len() * size_of::<(u64, Position)>()
    }
}
