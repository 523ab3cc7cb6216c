//! Linear probing: a key lies in the first free cell from its home onwards.

use super::cells::{Array, Slot};
use super::directory::{Position, Scheme};
use super::family::{Family, Tabulation};
use super::methods::dynamic_map;
use super::random::SplitMix;

dynamic_map! {
    /// A hash map with linear probing. It is at most half full, and removals leave no tombstones.
    ///
    /// Operations take expected constant time, amortised, under [`Tabulation`]. A collision bound
    /// alone does not promise that: under the other families, regular keys such as consecutive
    /// integers now and then form long runs. Answers are right under every family.
    ///
    /// ```
    /// use fks_runtime::ProbingMap;
    ///
    /// let mut stock: ProbingMap<_, _> = [("nuts", 3), ("bolts", 0)].into_iter().collect();
    /// stock.retain(|_, count| *count > 0);
    /// assert!(stock.keys().eq(&["nuts"]));
    /// ```
    ProbingMap(Runs, Tabulation)
}

const CELLS_PER_KEY: usize = 2;

/// No empty cell lies between a key and its home. Some cell is always empty, which ends every scan.
#[derive(Clone)]
struct Runs<F> {
    array: Array<Slot, F>,
}

impl<F: Family> Runs<F> {
    #[inline(always)]
    fn after(&self, at: usize) -> usize {
        (at + 1) & (self.cells() - 1)
    }

    /// The steps forward from one cell to another, around the end if need be.
    fn distance(&self, from: usize, to: usize) -> usize {
        to.wrapping_sub(from) & (self.cells() - 1)
    }

    /// How far the key in cell `at` lies from its home.
    fn displacement(&self, at: usize, fingerprints: &[u64]) -> usize {
        let position = self.array.cells[at].position;
        self.distance(self.array.home(fingerprints[position as usize]), at)
    }

    /// The first cell from a fingerprint's home that is wanted, or else the first that is empty.
    #[inline(always)]
    fn scan(&self, fingerprint: u64, is_wanted: impl Fn(Slot) -> bool) -> (usize, Slot) {
        let mut at = self.array.home(fingerprint);
        loop {
            let slot = self.array.cells[at];
            if slot.is_empty() || is_wanted(slot) {
                return (at, slot);
            }
            at = self.after(at);
        }
    }
}

impl<F: Family> Scheme for Runs<F> {
    fn build(fingerprints: &[u64], room: usize, rng: &mut SplitMix) -> Self {
        let mut runs = Self { array: Array::new(Slot::EMPTY, room * CELLS_PER_KEY, rng) };
        (0..fingerprints.len() as Position).for_each(|position| runs.link(position, fingerprints));
        runs
    }

    #[inline(always)]
    fn cells(&self) -> usize {
        self.array.cells.len()
    }

    fn capacity(&self) -> usize {
        self.cells() / CELLS_PER_KEY
    }

    #[inline(always)]
    fn find(&self, fingerprint: u64, is_key: impl Fn(Position) -> bool) -> Option<Position> {
        let (_, slot) =
            self.scan(fingerprint, |slot| slot.may_hold(fingerprint) && is_key(slot.position));
        (!slot.is_empty()).then_some(slot.position)
    }

    fn link(&mut self, position: Position, fingerprints: &[u64]) {
        let fingerprint = fingerprints[position as usize];
        let (free, _) = self.scan(fingerprint, |_| false);
        self.array.cells[free] = Slot::new(position, fingerprint);
    }

    fn unlink(&mut self, position: Position, fingerprints: &[u64]) {
        let (mut hole, _) =
            self.scan(fingerprints[position as usize], |slot| slot.position == position);
        // A later key of the run moves back if the hole would cut it off from its home.
        let mut at = self.after(hole);
        while !self.array.cells[at].is_empty() {
            if self.displacement(at, fingerprints) >= self.distance(hole, at) {
                self.array.cells[hole] = self.array.cells[at];
                hole = at;
            }
            at = self.after(at);
        }
        self.array.cells[hole] = Slot::EMPTY;
    }

    fn longest_probe(&self, fingerprints: &[u64]) -> usize {
        let occupied = (0..self.cells()).filter(|&at| !self.array.cells[at].is_empty());
        occupied.map(|at| self.displacement(at, fingerprints) + 1).max().unwrap_or(0)
    }

    fn heap_bytes(&self) -> usize {
        self.array.heap_bytes()
    }
}
