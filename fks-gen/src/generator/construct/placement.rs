//! What the search for a layout finds.

use fks_runtime::internal::{Fingerprint, Layout};

/// A function that gives each key a slot of its own.
pub struct Placement {
    pub function: Fingerprint,
    pub layout: Layout,
    pub headers: Vec<u8>,
    pub slots: Slots,
    pub statistics: Statistics,
}

impl Placement {
    /// A placement with no second level.
    pub fn flat(
        function: Fingerprint,
        layout: Layout,
        slots: Slots,
        keys: usize,
        top_level_tries: u32,
    ) -> Self {
        let statistics = Statistics::of_one_level(slots.len(), keys, top_level_tries);
        Self { function, layout, headers: Vec::new(), slots, statistics }
    }
}

/// The key in each slot, by its place in the input.
pub struct Slots(pub Box<[u32]>);

impl Slots {
    pub const EMPTY: u32 = u32::MAX;

    pub fn new(len: usize) -> Self {
        Self(vec![Self::EMPTY; len].into_boxed_slice())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Puts `key` in `slot`, unless that is taken.
    pub fn claim(&mut self, slot: usize, key: usize) -> bool {
        let vacant = self.0[slot] == Self::EMPTY;
        if vacant {
            self.0[slot] = key as u32;
        }
        vacant
    }

    /// Puts each of `keys` in the slot that stands at its place in `slots`.
    pub fn fill(&mut self, slots: &[u32], keys: &[u32]) {
        let mut member = 0;
        while member < keys.len() {
            self.0[slots[member] as usize] = keys[member];
            member += 1;
        }
    }
}

/// How a construction went.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    /// The top-level functions drawn, the rejected ones included.
    pub top_level_tries: u32,
    /// The functions drawn for the buckets, each until it had no collision.
    pub secondary_tries: u64,
    /// The further ones drawn because a window found no room.
    pub overlay_tries: u64,
    /// The slots, the empty ones included.
    pub slots: usize,
    /// Entry `i` counts the buckets that hold `i` keys.
    pub bucket_sizes: Vec<usize>,
}

impl Statistics {
    /// Each slot counts as a bucket.
    pub(super) fn of_one_level(slots: usize, keys: usize, top_level_tries: u32) -> Self {
        let mut bucket_sizes = vec![slots - keys];
        bucket_sizes.extend((keys > 0).then_some(keys));
        Self { top_level_tries, slots, bucket_sizes, ..Self::default() }
    }

    /// Counts another table in.
    #[inline]
    pub(super) fn add(&mut self, other: &Self) {
        self.top_level_tries += other.top_level_tries;
        self.secondary_tries += other.secondary_tries;
        self.overlay_tries += other.overlay_tries;
        self.slots += other.slots;
        self.bucket_sizes.resize(self.bucket_sizes.len().max(other.bucket_sizes.len()), 0);
        self.bucket_sizes.iter_mut().zip(&other.bucket_sizes).for_each(|(sum, more)| *sum += more);
    }

    /// The number of buckets.
    pub fn buckets(&self) -> usize {
        self.bucket_sizes.iter().sum()
    }

    /// ΣX², over the sizes X of all buckets.
    pub fn sum_of_squares(&self) -> u64 {
        sum_of_squares(&self.bucket_sizes)
    }
}

pub fn sum_of_squares(bucket_sizes: &[usize]) -> u64 {
    (0_u64..).zip(bucket_sizes).map(|(size, &buckets)| size * size * buckets as u64).sum()
}
