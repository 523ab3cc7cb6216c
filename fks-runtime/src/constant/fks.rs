//! The two levels of Fredman, Komlós and Szemerédi, under one draw of the fingerprint.

use super::draws::Draws;
use super::plan::{Plan, Scheme};
use super::slots::{Hashed, NO_KEY, Placement, Slots};
use crate::hash::universal::PRIME;
use crate::slot::textbook::Secondary;
use crate::v2::layout::Layout;

/// The top level is drawn until ΣX² is at most this many times n.
pub const SQUARES_PER_KEY: u64 = 6;
const DRAWS_PER_BUCKET: u32 = 512;

/// Why the fingerprint must be drawn again.
pub enum Setback {
    /// These two keys have one fingerprint.
    Twins(usize, usize),
    Crowded,
}

/// Places the keys, and writes each bucket's header.
pub const fn place<const N: usize, const SLOTS: usize>(
    plan: &Plan,
    keys: Hashed<'_>,
    draws: &mut Draws,
    headers: &mut [u8],
) -> Result<Placement<N>, Setback> {
    let (n, buckets, levels, top) =
        (keys.fingerprints.len(), plan.buckets(), plan.levels(), draws.mod_prime());
    let is_textbook = matches!(plan.scheme, Scheme::Textbook);

    // A bucket is a list of keys: its `first`, and each one's `next`.
    let (mut first, mut next, mut sizes) = ([NO_KEY; SLOTS], [NO_KEY; N], [0; SLOTS]);
    let (mut key, mut squares, mut largest) = (0, 0, 0);
    while key < n {
        let h = keys.fingerprints[key];
        let bucket = match is_textbook {
            true => top.cell(h, PRIME, buckets as u64) as usize,
            false => levels.split(keys.function, h).0,
        };
        let mut other = first[bucket];
        while other != NO_KEY {
            if keys.fingerprints[other] == h {
                return Err(Setback::Twins(other, key));
            }
            other = next[other];
        }
        squares += 2 * sizes[bucket] + 1;
        if squares > SQUARES_PER_KEY as usize * n {
            return Err(Setback::Crowded);
        }
        (next[key], first[bucket]) = (first[bucket], key);
        sizes[bucket] += 1;
        largest = if sizes[bucket] > largest { sizes[bucket] } else { largest };
        key += 1;
    }

    // Each bucket's function is drawn until its keys have free slots, the largest buckets first.
    let layout = if is_textbook { Layout::Textbook { top } } else { Layout::TwoLevel(levels) };
    let mut slots = Slots::<N, SLOTS>::new(layout);
    let (last_start, width) = ((SLOTS - (1 << levels.window_bits)) as u16, headers.len() / buckets);
    let (mut size, mut start) = (largest, 0);
    while size > 0 {
        let (mut bucket, cells) = (0, (size * size) as u32);
        while bucket < buckets {
            if sizes[bucket] == size {
                let mut tries = 0;
                loop {
                    let header: &[u8] = match is_textbook {
                        true => &Secondary { function: draws.mod_prime(), start, cells }.to_bytes(),
                        false => &levels.encode(draws.window(last_start)),
                    };
                    write(headers, bucket * width, header, width);
                    if slots.take(keys, headers, first[bucket], &next) {
                        break;
                    }
                    tries += 1;
                    if tries == DRAWS_PER_BUCKET {
                        return Err(Setback::Crowded);
                    }
                }
                start += cells;
            }
            bucket += 1;
        }
        size -= 1;
    }
    Ok(slots.placement)
}

/// Copies the first `len` of `bytes` to `at`.
pub const fn write(to: &mut [u8], at: usize, bytes: &[u8], mut len: usize) {
    while len > 0 {
        len -= 1;
        to[at + len] = bytes[len];
    }
}
