//! The `textbook` scheme: mod-prime functions, 2n buckets, and X² cells for each, side by side.

use super::buckets::Buckets;
use super::fks::{Family, Outcome};
use super::random::Generator;
use fks_runtime::internal::{Fingerprint, Layout, ModPrime, PRIME, Secondary};
use rand::RngExt;

pub struct Textbook {
    bucket_count: usize,
    top: ModPrime,
    headers: Vec<u8>,
    next_start: u32,
}

impl Textbook {
    pub fn new(keys: usize) -> Self {
        Self {
            bucket_count: 2 * keys,
            top: ModPrime { a: 1, b: 0 },
            headers: Vec::new(),
            next_start: 0,
        }
    }
}

fn draw(rng: &mut Generator) -> ModPrime {
    ModPrime { a: rng.random_range(1..PRIME), b: rng.random_range(0..PRIME) }
}

impl Family for Textbook {
    fn bucket_count(&self) -> usize {
        self.bucket_count
    }

    fn draw_top(&mut self, _: &Fingerprint, rng: &mut Generator) {
        self.top = draw(rng);
    }

    fn bucket_of(&self, fingerprint: u64) -> usize {
        self.top.cell(fingerprint, PRIME, self.bucket_count as u64) as usize
    }

    fn may_fit(&self, _: &Buckets) -> bool {
        true
    }

    fn allocate(&mut self, buckets: &Buckets) -> usize {
        self.headers = vec![0; self.bucket_count * Secondary::BYTES];
        self.next_start = 0;
        buckets.sum_of_squares() as usize
    }

    fn try_place(
        &mut self,
        bucket: usize,
        members: &[u64],
        _: u32,
        rng: &mut Generator,
        slots: &mut [u32],
    ) -> Outcome {
        let cells = members.len().pow(2) as u32;
        let table = Secondary { function: draw(rng), start: self.next_start, cells };
        for (member, &fingerprint) in members.iter().enumerate() {
            slots[member] = table.start + table.cell(fingerprint);
            if slots[..member].contains(&slots[member]) {
                return Outcome::Collision;
            }
        }
        self.headers[bucket * Secondary::BYTES..][..Secondary::BYTES]
            .copy_from_slice(&table.to_bytes());
        self.next_start += cells;
        Outcome::Placed
    }

    fn finish(self) -> (Layout, Vec<u8>) {
        (Layout::Textbook { top: self.top }, self.headers)
    }
}
