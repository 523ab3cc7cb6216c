//! The `fast` scheme: multiply-shift, and windows of one size overlaid on as many slots as keys.

use super::buckets::Buckets;
use super::fks::{Levels, Outcome};
use super::vacancies::Vacancies;
use fks_runtime::internal::{Shape, Window, top_level};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

/// At most this many keys share a bucket on average, and over half as many. E[ΣX²] is then 5n at most.
const KEYS_PER_BUCKET: usize = 4;

pub struct Fast {
    bucket_bits: u32,
    window_bits: u32,
    headers: Vec<[u8; 8]>,
    vacancies: Vacancies,
    /// Every bucket's first draw is the first of these, and so on. Each still meets multipliers that
    /// are independent of its keys, and the random generator, slow in a build script, is spared.
    multipliers: Vec<u32>,
}

impl Fast {
    /// The scheme for this many keys, with the usual number of buckets doubled so many times.
    pub fn new(keys: usize, doublings: u32) -> Self {
        let buckets = keys.div_ceil(KEYS_PER_BUCKET).max(2).next_power_of_two();
        Self {
            bucket_bits: buckets.ilog2() + doublings,
            window_bits: 0,
            headers: Vec::new(),
            vacancies: Vacancies::default(),
            multipliers: Vec::new(),
        }
    }
}

impl Levels for Fast {
    fn bucket_count(&self) -> usize {
        1 << self.bucket_bits
    }

    /// The fingerprint ends in a random multiplication, so this level only has to shift.
    fn draw_top(&mut self, _: &mut ChaCha8Rng) {}

    #[inline(always)]
    fn bucket_of(&self, fingerprint: u64) -> usize {
        top_level(fingerprint, self.bucket_bits).0
    }

    fn allocate(&mut self, buckets: &Buckets) -> usize {
        let window = buckets.largest().pow(2).max(2).next_power_of_two();
        let slots = buckets.key_count().max(window);
        self.window_bits = window.ilog2();
        self.vacancies = Vacancies::new(slots, window);
        self.multipliers.clear();
        // An empty bucket's window must lie within the table too, and this one does.
        self.headers = vec![Window { a: 0, b: 0 }.to_bytes(); self.bucket_count()];
        slots
    }

    fn try_place(
        &mut self,
        bucket: usize,
        members: &[u64],
        draw: u32,
        rng: &mut ChaCha8Rng,
        slots: &mut [u32],
    ) -> Outcome {
        if draw as usize == self.multipliers.len() {
            self.multipliers.push(rng.next_u32() | 1);
        }
        let a = self.multipliers[draw as usize];

        let cells = &mut slots[..members.len()];
        let mut member = 0;
        while member < members.len() {
            let (_, x) = top_level(members[member], self.bucket_bits);
            cells[member] = Window::cell(a, x, self.window_bits);
            let mut earlier = 0;
            while earlier < member {
                if cells[earlier] == cells[member] {
                    return Outcome::Collision;
                }
                earlier += 1;
            }
            member += 1;
        }

        let Some(b) = self.vacancies.claim(cells) else { return Outcome::NoRoom };
        self.headers[bucket] = Window { a, b }.to_bytes();
        Outcome::Placed
    }

    fn finish(self) -> (Shape, Vec<u8>) {
        let Self { bucket_bits, window_bits, .. } = self;
        (Shape::TwoLevel { bucket_bits, window_bits }, self.headers.into_flattened())
    }
}
