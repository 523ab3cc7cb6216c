//! The generator behind every draw. One seed gives one table, on every machine.

use fks_runtime::internal::{Case, Fingerprint};
use rand::{Rng, SeedableRng};

pub use rand::rngs::ChaCha8Rng as Generator;

pub fn seeded(seed: u64) -> Generator {
    Generator::seed_from_u64(seed)
}

pub fn fingerprint(rng: &mut Generator, case: Case) -> Fingerprint {
    let seeds = [rng.next_u64(), rng.next_u64(), rng.next_u64(), rng.next_u64()];
    Fingerprint { case, ..Fingerprint::new(seeds) }
}
