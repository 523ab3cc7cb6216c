//! Finds an entry's position from its fingerprint, and decides when to rebuild.
//!
//! A map keeps its entries side by side in a vector, and its cells hold only their positions. So a
//! rebuild moves no entry and calls none of the user's `Hash` or `Eq`, and this code is compiled
//! once for each scheme and family, whatever the keys.

use super::polynomial::Point;
use super::random::SplitMix;
use alloc::vec::Vec;
use core::hash::Hash;
use rand_core::Rng;

/// Where an entry stands among a map's entries.
pub(super) type Position = u32;

/// The position in an empty cell.
pub(super) const VACANT: Position = Position::MAX;

/// With no more keys, no scheme needs more than the 2³² cells that a family reaches.
const MOST_KEYS: u64 = 1 << 30;

/// A smaller map is sized, and rebuilt, as if it had this many keys.
const LEAST_KEYS: usize = 8;

/// A function serves for this many changes per key.
const CHANGES_PER_KEY: u64 = 10;

/// A table shrinks when it could hold more than this many times its keys.
const MOST_SLACK: usize = 8;

/// A way to settle collisions. `fingerprints` always has the fingerprint of every position.
pub(super) trait Scheme {
    /// A table of all the positions, under fresh functions, whose capacity is at least `room`.
    fn build(fingerprints: &[u64], room: usize, rng: &mut SplitMix) -> Self;

    /// The number of cells.
    fn cells(&self) -> usize;

    /// The most keys before the table must grow. It has space for one more.
    fn capacity(&self) -> usize;

    /// The position that `is_key` accepts, among those that may have `fingerprint`. It may be
    /// offered [`VACANT`].
    fn find(&self, fingerprint: u64, is_key: impl Fn(Position) -> bool) -> Option<Position>;

    /// Adds a position that the table lacks.
    fn link(&mut self, position: Position, fingerprints: &[u64]);

    /// Removes a position that the table has.
    fn unlink(&mut self, position: Position, fingerprints: &[u64]);

    /// Whether the functions have failed the keys.
    fn needs_fresh_functions(&self) -> bool {
        false
    }

    /// The most places that the lookup of any present key examines.
    fn longest_probe(&self, fingerprints: &[u64]) -> usize;

    /// The bytes allocated.
    fn heap_bytes(&self) -> usize;
}

/// All of a map but its entries.
#[derive(Clone)]
pub(super) struct Directory<S> {
    pub(super) scheme: S,
    pub(super) rebuilds: u64,
    point: Point,
    /// One for each entry, in the entries' order.
    fingerprints: Vec<u64>,
    /// Insertions and removals since the last rebuild.
    changes: u64,
    rng: SplitMix,
}

impl<S: Scheme> Directory<S> {
    pub(super) fn new<R: Rng + ?Sized>(rng: &mut R) -> Self {
        let point = Point::draw(rng);
        let mut rng = SplitMix::seeded_by(rng);
        let scheme = S::build(&[], LEAST_KEYS, &mut rng);
        Self { scheme, rebuilds: 0, point, fingerprints: Vec::new(), changes: 0, rng }
    }

    #[inline(always)]
    pub(super) fn fingerprint<T: Hash + ?Sized>(&self, key: &T) -> u64 {
        self.point.fingerprint(key)
    }

    /// Follows `Vec::push` on the entries. [`Self::count_change`] must come before the next one.
    pub(super) fn push(&mut self, fingerprint: u64) {
        let position = self.fingerprints.len();
        assert!((position as u64) < MOST_KEYS, "capacity overflow");
        self.fingerprints.push(fingerprint);
        self.scheme.link(position as Position, &self.fingerprints);
    }

    /// Follows `Vec::swap_remove` on the entries.
    pub(super) fn swap_remove(&mut self, position: usize) {
        let last = self.fingerprints.len() - 1;
        self.scheme.unlink(last as Position, &self.fingerprints);
        if position == last {
            self.fingerprints.pop();
        } else {
            self.scheme.unlink(position as Position, &self.fingerprints);
            self.fingerprints.swap_remove(position);
            self.scheme.link(position as Position, &self.fingerprints);
        }
    }

    pub(super) fn clear(&mut self) {
        self.fingerprints.clear();
        self.rebuild();
    }

    /// Counts one operation, and rebuilds if that is due. Returns whether the table shrank.
    pub(super) fn count_change(&mut self) -> bool {
        self.changes += 1;
        let (keys, capacity) = (self.room(), self.scheme.capacity());
        let is_sparse = keys < capacity / MOST_SLACK;
        let is_stale = self.changes >= CHANGES_PER_KEY * keys as u64;
        if keys > capacity || is_sparse || is_stale || self.scheme.needs_fresh_functions() {
            self.rebuild();
        }
        self.scheme.capacity() < capacity
    }

    #[cold]
    fn rebuild(&mut self) {
        self.scheme = S::build(&self.fingerprints, self.room(), &mut self.rng);
        self.fingerprints.shrink_to(self.scheme.capacity());
        self.changes = 0;
        self.rebuilds += 1;
    }

    fn room(&self) -> usize {
        self.fingerprints.len().max(LEAST_KEYS)
    }

    pub(super) fn longest_probe(&self) -> usize {
        self.scheme.longest_probe(&self.fingerprints)
    }

    pub(super) fn heap_bytes(&self) -> usize {
        allocated(&self.fingerprints) + self.scheme.heap_bytes()
    }
}

/// The bytes that a vector has allocated.
pub(super) fn allocated<T>(vector: &Vec<T>) -> usize {
    vector.capacity() * size_of::<T>()
}
