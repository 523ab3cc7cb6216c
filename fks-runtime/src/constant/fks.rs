//! The two levels of Fredman, Komlós and Szemerédi, under one draw of the fingerprint.

use super::draws::Draws;
use super::plan::{Plan, Scheme};
use super::slots::{Cells, NO_KEY, Placement, Slots};
use crate::lookup::hash::universal::PRIME;
use crate::lookup::slot::textbook::Secondary;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::Layout;
use crate::rules::SQUARES_PER_KEY;

const DRAWS_PER_BUCKET: u32 = 512;

/// Why the fingerprint must be drawn again.
pub enum Setback {
    /// These two keys have one fingerprint.
    Twins(usize, usize),
    Crowded,
}

/// Places the keys that have these `fingerprints` under `function`, and writes each bucket's header.
pub const fn place<const N: usize, const SLOTS: usize>(
    plan: &Plan,
    function: &Fingerprint,
    fingerprints: &[u64],
    draws: &mut Draws,
    headers: &mut [u8],
) -> Result<Placement<N>, Setback> {
    let (n, buckets, levels) = (fingerprints.len(), plan.buckets(), plan.levels());
    let (is_textbook, top) = (matches!(plan.scheme, Scheme::Textbook), draws.mod_prime());

    // A bucket is a list of keys: its `first`, and each one's `next`. Its function hashes their `inputs`.
    let (mut first, mut next, mut inputs) = ([NO_KEY; SLOTS], [NO_KEY; N], [0; N]);
    let (mut sizes, mut squares, mut largest, mut key) = ([0; SLOTS], 0, 0, 0);
    while key < n {
        let h = fingerprints[key];
        let bucket;
        (bucket, inputs[key]) = if is_textbook {
            (top.cell(h, PRIME, buckets as u64) as usize, h)
        } else {
            let (bucket, x) = levels.split(function, h);
            (bucket, x as u64)
        };
        let mut other = first[bucket];
        while other != NO_KEY {
            if fingerprints[other] == h {
                return Err(Setback::Twins(other, key));
            }
            other = next[other];
        }
        squares += 2 * sizes[bucket] + 1;
        if squares as u64 > SQUARES_PER_KEY * n as u64 {
            return Err(Setback::Crowded);
        }
        (next[key], first[bucket]) = (first[bucket], key);
        sizes[bucket] += 1;
        largest = if sizes[bucket] > largest { sizes[bucket] } else { largest };
        key += 1;
    }

    // Each bucket's function is drawn until its keys have free slots, the largest buckets first.
    let mut slots = Slots::<N, SLOTS>::new();
    let last_start = (SLOTS - (1 << levels.window_bits)) as u16;
    let (mut size, mut start): (u32, u32) = (largest, 0);
    while size > 0 {
        let (mut bucket, mut tries, cells) = (0, 0, size * size);
        while bucket < buckets {
            if sizes[bucket] == size {
                let drawn = match is_textbook {
                    true => Cells::Own(Secondary { function: draws.mod_prime(), start, cells }),
                    false => Cells::Shared(levels, draws.window(last_start)),
                };
                if !slots.take(&drawn, &inputs, first[bucket], &next) {
                    tries += 1;
                    if tries == DRAWS_PER_BUCKET {
                        return Err(Setback::Crowded);
                    }
                    continue;
                }
                drawn.write_header(headers, bucket);
                (start, tries) = (start + cells, 0);
            }
            bucket += 1;
        }
        size -= 1;
    }
    let layout = if is_textbook { Layout::Textbook { top } } else { Layout::TwoLevel(levels) };
    Ok(Placement { layout, slot_of: slots.of_keys })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// No key set reaches this reliably, since the fingerprint is drawn at random.
    #[test]
    fn a_top_level_above_the_bound_is_refused_though_it_could_be_placed() {
        let plan = Plan { keys: 128, scheme: Scheme::Fast, seed: 0, ignore_case: false };
        let is_placed = |bucket_size: u64| {
            let fingerprints: [u64; 128] = core::array::from_fn(|key| {
                let bucket = key as u64 / bucket_size;
                bucket << 58 | crate::lookup::hash::scramble::scramble(key as u64) >> 6
            });
            let (draws, headers) = (&mut Draws::seeded(0), &mut [0; 256]);
            place::<128, 256>(&plan, &Fingerprint::IDENTITY, &fingerprints, draws, headers).is_ok()
        };
        assert_eq!((is_placed(6), is_placed(7)), (true, false));
    }
}
