//! The two-level construction of Fredman, Komlós and Szemerédi.

use super::buckets::Buckets;
use super::error::BuildError;
use super::keys::KeySet;
use super::placement::{Placement, Slots, Statistics};
use super::random::Generator;
use fks_runtime::PhfHash;
use fks_runtime::internal::{Fingerprint, Layout, SQUARES_PER_KEY};

/// The draws of one bucket's function. Most need one or two; the last few to be overlaid need more.
const DRAWS_PER_BUCKET: u32 = 1 << 13;

/// What comes of one draw of a bucket's function.
pub enum Outcome {
    Placed,
    Collision,
    /// The function has no collision, but its window fits nowhere among the others.
    NoRoom,
}

/// A hash family, and a way to store the secondary tables.
pub trait Family {
    fn bucket_count(&self) -> usize;

    /// Draws the top-level function, which hashes the values of the freshly drawn `function`.
    fn draw_top(&mut self, function: &Fingerprint, rng: &mut Generator);

    fn bucket_of(&self, fingerprint: u64) -> usize;

    /// Whether it is worth trying to place `buckets`.
    fn may_fit(&self, buckets: &Buckets) -> bool;

    /// Makes room for the secondary tables of `buckets`, and says how many slots that is.
    fn allocate(&mut self, buckets: &Buckets) -> usize;

    /// Draws a bucket's function for the `draw`-th time. If its `members` do not collide, keeps the
    /// function and writes each one's slot to `slots`.
    fn try_place(
        &mut self,
        bucket: usize,
        members: &[u64],
        draw: u32,
        rng: &mut Generator,
        slots: &mut [u32],
    ) -> Outcome;

    /// The top-level parameters, and the header of each bucket.
    fn finish(self) -> (Layout, Vec<u8>);
}

/// Runs the construction, or gives `None` once `draws` top-level functions have failed.
pub fn construct<K: PhfHash + Eq>(
    keys: &mut KeySet<'_, K>,
    mut family: impl Family,
    draws: u32,
) -> Result<Option<Placement>, BuildError> {
    for _ in 0..draws {
        let function = keys.draw();
        family.draw_top(&function, &mut keys.rng);
        let buckets = Buckets::group(&keys.fingerprints(&function), family.bucket_count(), |h| {
            family.bucket_of(h)
        });

        if buckets.sum_of_squares() <= SQUARES_PER_KEY * keys.len() as u64 {
            if !family.may_fit(&buckets) {
                continue;
            }
            let mut statistics =
                Statistics { top_level_tries: keys.draws(), ..Statistics::default() };
            if let Some(slots) = place_each(&buckets, &mut family, &mut keys.rng, &mut statistics) {
                statistics.bucket_sizes = buckets.into_histogram();
                let (layout, headers) = family.finish();
                return Ok(Some(Placement { function, layout, headers, slots, statistics }));
            }
        }
        // A repeated key fails every draw, so a failure is the time to look for one.
        keys.check_distinct()?;
    }
    Ok(None)
}

/// Draws each bucket's function until it has no collision, and a place.
fn place_each(
    buckets: &Buckets,
    family: &mut impl Family,
    rng: &mut Generator,
    statistics: &mut Statistics,
) -> Option<Slots> {
    statistics.slots = family.allocate(buckets);
    let mut slots = Slots::new(statistics.slots);
    let mut chosen = vec![0; buckets.largest()].into_boxed_slice();
    // However the draws are shared out, the whole attempt stays linear.
    let overlay_budget = statistics.slots as u64 + 8 * u64::from(DRAWS_PER_BUCKET);

    for bucket in buckets.largest_first() {
        let (members, keys) = buckets.members(bucket as usize);
        let mut tries = &mut statistics.secondary_tries;
        for draw in 1..=DRAWS_PER_BUCKET {
            *tries += 1;
            match family.try_place(bucket as usize, members, draw - 1, rng, &mut chosen) {
                Outcome::Placed => break,
                _ if draw == DRAWS_PER_BUCKET => return None,
                Outcome::Collision => {}
                Outcome::NoRoom => tries = &mut statistics.overlay_tries,
            }
        }
        if statistics.overlay_tries > overlay_budget {
            return None;
        }
        slots.fill(&chosen, keys);
    }
    Some(slots)
}
