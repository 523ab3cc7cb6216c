//! The parts that schemes are made of: an array with its function, and a cell that holds one key.

use super::directory::{Position, VACANT};
use super::family::Family;
use super::random::SplitMix;
use alloc::boxed::Box;
use alloc::vec;

/// A power of two of cells, and the function that picks one.
#[derive(Clone)]
pub(super) struct Array<T, F> {
    pub(super) cells: Box<[T]>,
    bits: u32,
    /// Boxed, since a member may take kilobytes.
    function: Box<F>,
}

impl<T: Copy, F: Family> Array<T, F> {
    /// At least `len` copies of `empty`, under a fresh function.
    pub(super) fn new(empty: T, len: usize, rng: &mut SplitMix) -> Self {
        let len = len.next_power_of_two();
        Self { cells: vec![empty; len].into(), bits: len.ilog2(), function: Box::new(F::draw(rng)) }
    }

    /// The index of a fingerprint's cell.
    #[inline(always)]
    pub(super) fn home(&self, fingerprint: u64) -> usize {
        self.function.cell(fingerprint, self.bits) as usize
    }

    #[inline(always)]
    pub(super) fn cell(&self, fingerprint: u64) -> T {
        self.cells[self.home(fingerprint)]
    }

    #[inline]
    pub(super) fn cell_mut(&mut self, fingerprint: u64) -> &mut T {
        &mut self.cells[self.home(fingerprint)]
    }

    pub(super) fn heap_bytes(&self) -> usize {
        size_of_val(&*self.cells) + size_of::<F>()
    }
}

/// A position, and a tag that turns most other keys away before the entry is read.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub(super) position: Position,
    tag: u32,
}

impl Slot {
    pub(super) const EMPTY: Self = Self { position: VACANT, tag: 0 };

    #[inline]
    pub(super) fn new(position: Position, fingerprint: u64) -> Self {
        Self { position, tag: tag(fingerprint) }
    }

    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.position == VACANT
    }

    #[inline(always)]
    pub(super) fn may_hold(self, fingerprint: u64) -> bool {
        self.tag == tag(fingerprint)
    }
}

#[inline(always)]
fn tag(fingerprint: u64) -> u32 {
    (fingerprint ^ (fingerprint >> 32)) as u32
}
