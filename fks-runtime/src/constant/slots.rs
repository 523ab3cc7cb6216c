//! Gives keys their slots.

use super::write;
use crate::lookup::slot::textbook::Secondary;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::{Layout, Levels, Window};

/// Ends a list of keys.
pub const NO_KEY: usize = usize::MAX;
const TAKEN: u32 = u32::MAX;

/// A layout in which every key has a slot of its own.
pub struct Placement<const N: usize> {
    pub layout: Layout,
    pub slot_of: [usize; N],
}

impl<const N: usize> Placement<N> {
    /// Places the keys by a layout that has no buckets, if no two of them collide.
    pub const fn flat<const SLOTS: usize>(
        layout: Layout,
        function: &Fingerprint,
        fingerprints: &[u64],
    ) -> Option<Self> {
        let (mut is_taken, mut slot_of) = ([false; SLOTS], [0; N]);
        let (mut key, n) = (0, fingerprints.len());
        while key < n {
            match layout.slot(function, &[], fingerprints[key]) {
                Some(slot) if !is_taken[slot] => (is_taken[slot], slot_of[key]) = (true, slot),
                _ => return None,
            }
            key += 1;
        }
        Some(Self { layout, slot_of })
    }
}

/// A bucket's function, and where its cells lie among the slots.
pub enum Cells {
    Shared(Levels, Window),
    Own(Secondary),
}

impl Cells {
    const fn slot(&self, x: u64) -> usize {
        (match *self {
            Self::Shared(levels, Window { a, start, .. }) => start + levels.cell(a, x as u32),
            Self::Own(secondary) => secondary.start + secondary.cell(x),
        }) as usize
    }

    pub const fn write_header(&self, headers: &mut [u8], bucket: usize) {
        let (header, len): (&[u8], _) = match *self {
            Self::Shared(levels, window) => (&levels.encode(window), levels.header_bytes()),
            Self::Own(secondary) => (&secondary.to_bytes(), Secondary::BYTES),
        };
        write(headers, bucket * len, header, len);
    }
}

/// The slots that buckets have taken so far.
pub struct Slots<const N: usize, const SLOTS: usize> {
    pub of_keys: [usize; N],
    /// `TAKEN`, or the last attempt that sent a key there.
    marks: [u32; SLOTS],
    attempt: u32,
}

impl<const N: usize, const SLOTS: usize> Slots<N, SLOTS> {
    pub const fn new() -> Self {
        Self { of_keys: [0; N], marks: [0; SLOTS], attempt: 0 }
    }

    /// Takes the slots of the keys from `first` on, which `next` links, if all are free and differ.
    pub const fn take(
        &mut self,
        cells: &Cells,
        inputs: &[u64; N],
        first: usize,
        next: &[usize; N],
    ) -> bool {
        self.attempt += 1;
        let mut key = first;
        while key != NO_KEY {
            let slot = cells.slot(inputs[key]);
            if self.marks[slot] >= self.attempt {
                return false;
            }
            (self.marks[slot], self.of_keys[key], key) = (self.attempt, slot, next[key]);
        }
        key = first;
        while key != NO_KEY {
            self.marks[self.of_keys[key]] = TAKEN;
            key = next[key];
        }
        true
    }
}
