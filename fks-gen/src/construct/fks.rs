//! The two-level construction of Fredman, Komlós and Szemerédi.

use super::BuildError;
use super::buckets::Buckets;
use super::keys::KeySet;
use super::placement::{Placement, Slots, Statistics};
use fks_runtime::PhfHash;
use fks_runtime::internal::Shape;
use rand_chacha::ChaCha8Rng;

/// The top level is drawn until ΣX² is at most this many times n.
pub const SQUARES_PER_KEY: u64 = 6;
/// The draws of one bucket's function. Most need one or two; the last few to be overlaid need more.
const DRAWS_PER_BUCKET: u32 = 1 << 13;

/// A hash family, and a way to store the secondary tables.
pub trait Levels {
    fn bucket_count(&self) -> usize;

    /// Draws the top-level function, which hashes freshly drawn fingerprints.
    fn draw_top(&mut self, rng: &mut ChaCha8Rng);

    fn bucket_of(&self, fingerprint: u64) -> usize;

    /// Makes room for the secondary tables of `buckets`, and says how many slots that is.
    fn allocate(&mut self, buckets: &Buckets) -> usize;

    /// Draws a bucket's function for the `draw`-th time. If its `members` do not collide, keeps the
    /// function and writes each one's slot to `slots`.
    fn try_place(
        &mut self,
        bucket: usize,
        members: &[u64],
        draw: u32,
        rng: &mut ChaCha8Rng,
        slots: &mut [u32],
    ) -> bool;

    /// The top-level parameters, and the header of each bucket.
    fn finish(self) -> (Shape, Vec<u8>);
}

/// Runs the construction, or gives `None` once `draws` top-level functions have failed.
pub fn construct<K: PhfHash + Eq>(
    keys: &mut KeySet<'_, K>,
    mut levels: impl Levels,
    draws: u32,
) -> Result<Option<Placement>, BuildError> {
    for _ in 0..draws {
        let seeds = keys.draw_seeds();
        levels.draw_top(&mut keys.rng);
        let buckets = Buckets::group(&keys.fingerprints(seeds), &levels);

        if buckets.sum_of_squares() <= SQUARES_PER_KEY * keys.len() as u64 {
            if let Some((slots, secondary_tries)) = place_each(&buckets, &mut levels, &mut keys.rng)
            {
                let (shape, headers) = levels.finish();
                let statistics = Statistics {
                    top_level_tries: keys.draws(),
                    secondary_tries,
                    slots: slots.len(),
                    bucket_sizes: buckets.into_histogram(),
                };
                return Ok(Some(Placement { seeds, shape, headers, slots, statistics }));
            }
        }
        // A repeated key fails every draw, so a failure is the time to look for one.
        keys.check_distinct()?;
    }
    Ok(None)
}

/// Draws each bucket's function until it has no collision. Gives the slots and the number of draws.
fn place_each(
    buckets: &Buckets,
    levels: &mut impl Levels,
    rng: &mut ChaCha8Rng,
) -> Option<(Slots, u64)> {
    let mut slots = Slots::new(levels.allocate(buckets));
    let mut chosen = vec![0; buckets.largest()];
    let mut total_draws = 0;
    // However the draws are shared out, the whole attempt stays linear.
    let budget = 8 * (slots.len() as u64 + u64::from(DRAWS_PER_BUCKET));

    for bucket in buckets.largest_first() {
        let (members, keys) = buckets.members(bucket as usize);
        let mut draw = 0;
        while !levels.try_place(bucket as usize, members, draw, rng, &mut chosen) {
            draw += 1;
            if draw == DRAWS_PER_BUCKET || total_draws > budget {
                return None;
            }
        }
        total_draws += u64::from(draw) + 1;
        slots.fill(&chosen, keys);
    }
    Some((slots, total_draws))
}
