//! One level: for a few keys, some fingerprint function is collision-free in its top bits alone.

use super::keys::KeySet;
use super::placement::{Placement, Slots};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Layout, Positions, Seeds, Shape};

/// A slot names its entry in one byte. Beyond that, the slots would outweigh the keys.
pub const ONE_LEVEL_MAX_KEYS: usize = 256;
/// Each draw hashes the keys anew, which is only cheap while they are short.
const MAX_KEY_BYTES: usize = 1 << 14;
/// With m slots a draw succeeds with probability e^(−n²/2m). This keeps the exponent above −5.
const SQUARES_PER_SLOT: usize = 10;
const DRAWS_PER_SIZE: u32 = 512;
const SIZES: u32 = 2;

pub fn place<K: PhfHash + Eq>(keys: &mut KeySet<'_, K>) -> Option<Placement> {
    let n = keys.len();
    let key_bytes = || keys.keys.iter().filter_map(K::fks_bytes).map(<[u8]>::len).sum::<usize>();
    if n > ONE_LEVEL_MAX_KEYS || key_bytes() > MAX_KEY_BYTES || keys.check_distinct().is_err() {
        return None;
    }
    let least_bits = (n * n / SQUARES_PER_SLOT).max(2 * n).next_power_of_two().ilog2();
    for bits in least_bits..least_bits + SIZES {
        for _ in 0..DRAWS_PER_SIZE {
            let seeds = keys.draw_seeds();
            if let Some(slots) = try_seeds(keys, seeds, bits) {
                return Some(Placement::flat(
                    seeds,
                    Shape::OneLevel { bits },
                    slots,
                    n,
                    keys.draws(),
                ));
            }
        }
    }
    None
}

fn try_seeds<K: PhfHash>(keys: &KeySet<'_, K>, seeds: Seeds, bits: u32) -> Option<Slots> {
    let layout =
        Layout { shape: Shape::OneLevel { bits }, headers: &[], positions: Positions::NONE };
    let mut slots = Slots::new(1 << bits);
    for (place, key) in keys.keys.iter().enumerate() {
        slots.claim(layout.slot(seeds.key(key, keys.case))?, place).then_some(())?;
    }
    Some(slots)
}
