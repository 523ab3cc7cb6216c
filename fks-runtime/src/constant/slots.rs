//! Gives keys their slots, by the very function that a lookup calls.

use crate::v2::fingerprint::Fingerprint;
use crate::v2::layout::Layout;

/// Ends a list of keys.
pub const NO_KEY: usize = usize::MAX;
const TAKEN: u32 = u32::MAX;

/// The keys under one fingerprint function.
#[derive(Clone, Copy)]
pub struct Hashed<'a> {
    pub function: &'a Fingerprint,
    pub fingerprints: &'a [u64],
}

/// A layout in which every key has a slot of its own.
pub struct Placement<const N: usize> {
    pub layout: Layout,
    pub slot_of: [usize; N],
}

pub struct Slots<const N: usize, const SLOTS: usize> {
    pub placement: Placement<N>,
    /// `TAKEN`, or the last attempt that sent a key there.
    marks: [u32; SLOTS],
    attempt: u32,
}

impl<const N: usize, const SLOTS: usize> Slots<N, SLOTS> {
    pub const fn new(layout: Layout) -> Self {
        Self { placement: Placement { layout, slot_of: [0; N] }, marks: [0; SLOTS], attempt: 0 }
    }

    /// Takes the slots of the keys from `first` on, which `next` links, if all are free and differ.
    pub const fn take(
        &mut self,
        keys: Hashed<'_>,
        headers: &[u8],
        first: usize,
        next: &[usize; N],
    ) -> bool {
        let Placement { layout, slot_of } = &mut self.placement;
        self.attempt += 1;
        let mut key = first;
        while key != NO_KEY {
            match layout.slot(keys.function, headers, keys.fingerprints[key]) {
                Some(slot) if self.marks[slot] < self.attempt => {
                    (self.marks[slot], slot_of[key]) = (self.attempt, slot);
                }
                _ => return false,
            }
            key = next[key];
        }
        key = first;
        while key != NO_KEY {
            self.marks[slot_of[key]] = TAKEN;
            key = next[key];
        }
        true
    }

    /// Places all keys by a layout that has no buckets.
    pub const fn flat(keys: Hashed<'_>, layout: Layout) -> Option<Placement<N>> {
        let (mut next, mut key) = ([NO_KEY; N], 1);
        while key < keys.fingerprints.len() {
            next[key - 1] = key;
            key += 1;
        }
        let mut slots = Self::new(layout);
        if slots.take(keys, &[], 0, &next) { Some(slots.placement) } else { None }
    }

    /// Places the keys by their fingerprints alone, if those lie close enough together.
    pub const fn direct(keys: Hashed<'_>) -> Option<Placement<N>> {
        let (mut least, mut most, mut rest) = (i64::MAX, i64::MIN, keys.fingerprints);
        while let [fingerprint, later @ ..] = rest {
            let value = *fingerprint as i64;
            least = if value < least { value } else { least };
            most = if value > most { value } else { most };
            rest = later;
        }
        let last_slot = most.abs_diff(least);
        if last_slot >= SLOTS as u64 {
            return None;
        }
        Self::flat(keys, Layout::Direct { first: least as u64, last_slot: last_slot as u32 })
    }
}
