//! Chaining: each cell heads a linked list of the keys that it was given.

use super::cells::{Array, Slot};
use super::directory::{Position, Scheme, allocated};
use super::family::{Family, MultiplyShift};
use super::methods::dynamic_map;
use super::random::SplitMix;
use alloc::vec::Vec;
use core::{iter, mem};

dynamic_map! {
    /// A hash map that chains the keys of each cell.
    ///
    /// With n keys in m cells, a key's chain has expected length at most 1 + (n − 1)·c, where c is
    /// the [`Family`]'s collision bound. The map is rebuilt under a fresh function when n exceeds
    /// 2m, when n falls below m/4, and after 10n insertions and removals. Every operation then
    /// takes expected constant time, amortised, under any of the four families.
    ///
    /// ```
    /// use fks_runtime::ChainedMap;
    ///
    /// let mut ages = ChainedMap::new();
    /// ages.insert("Ada".to_string(), 36);
    /// assert_eq!(ages.get("Ada"), Some(&36));
    /// assert_eq!(ages.remove("Ada"), Some(36));
    /// assert!(ages.is_empty());
    /// ```
    ChainedMap(Chains, MultiplyShift)
}

#[derive(Clone)]
struct Chains<F> {
    heads: Array<Slot, F>,
    /// What follows each position in its chain.
    next: Vec<Slot>,
}

impl<F> Chains<F> {
    #[inline(always)]
    fn chain(&self, head: Slot) -> impl Iterator<Item = Slot> {
        let mut link = head;
        iter::from_fn(move || {
            let following = *self.next.get(link.position as usize)?;
            Some(mem::replace(&mut link, following))
        })
    }
}

impl<F: Family> Scheme for Chains<F> {
    fn build(fingerprints: &[u64], room: usize, rng: &mut SplitMix) -> Self {
        let heads = Array::new(Slot::EMPTY, room, rng);
        let mut chains = Self { heads, next: Vec::with_capacity(room.next_power_of_two()) };
        for position in 0..fingerprints.len() as Position {
            chains.link(position, fingerprints);
        }
        chains
    }

    fn cells(&self) -> usize {
        self.heads.cells.len()
    }

    fn capacity(&self) -> usize {
        2 * self.cells()
    }

    #[inline(always)]
    fn find(&self, fingerprint: u64, is_key: impl Fn(Position) -> bool) -> Option<Position> {
        self.chain(self.heads.cell(fingerprint))
            .find(|link| link.may_hold(fingerprint) && is_key(link.position))
            .map(|link| link.position)
    }

    fn link(&mut self, position: Position, fingerprints: &[u64]) {
        let fingerprint = fingerprints[position as usize];
        let rest = mem::replace(self.heads.cell_mut(fingerprint), Slot::new(position, fingerprint));
        match self.next.get_mut(position as usize) {
            Some(next) => *next = rest,
            None => self.next.push(rest),
        }
    }

    fn unlink(&mut self, position: Position, fingerprints: &[u64]) {
        let fingerprint = fingerprints[position as usize];
        let chain = self.chain(self.heads.cell(fingerprint));
        let previous = chain.take_while(|link| link.position != position).last();
        let rest = self.next[position as usize];
        match previous {
            Some(previous) => self.next[previous.position as usize] = rest,
            None => *self.heads.cell_mut(fingerprint) = rest,
        }
    }

    fn longest_probe(&self, _: &[u64]) -> usize {
        self.heads.cells.iter().map(|&head| self.chain(head).count()).max().unwrap_or(0)
    }

    fn heap_bytes(&self) -> usize {
        self.heads.heap_bytes() + allocated(&self.next)
    }
}
