//! Random functions, from a generator that is cheap in const evaluation.

use crate::lookup::hash::scramble::scramble;
use crate::lookup::hash::universal::{ModPrime, PRIME};
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::Window;

/// A counter, scrambled.
pub struct Draws(u64);

impl Draws {
    pub const fn seeded(seed: u64) -> Self {
        Self(scramble(seed) >> 1)
    }

    const fn next(&mut self) -> u64 {
        self.0 += 1;
        scramble(self.0)
    }

    pub const fn fingerprint(&mut self) -> Fingerprint {
        Fingerprint::new([self.next(), self.next(), self.next(), self.next()])
    }

    pub const fn mod_prime(&mut self) -> ModPrime {
        ModPrime { a: 1 + self.next() % (PRIME - 1), b: self.next() % PRIME }
    }

    /// A window that fits a narrow header, and starts at `last_start` or before.
    pub const fn window(&mut self, last_start: u16) -> Window {
        let random = self.next();
        Window::open(random as u16 as u32 | 1, (random >> 32) as u32 % (last_start as u32 + 1))
    }
}
