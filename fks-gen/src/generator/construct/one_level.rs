//! One level: for a few keys, some fingerprint function is collision-free in its top bits alone.

use super::keys::KeySet;
use super::options::{Options, Scheme};
use super::placement::{Placement, Slots};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Fingerprint, Layout, PartHash};

/// The slots grow as the square of the keys. Beyond this many, they cost more than they are worth.
const MAX_SLOTS: usize = 512;
/// Strings with no array of keys have no pointers and relocations to pay for, and can afford more.
const MAX_SLOTS_UNLISTED: usize = 4096;
/// Each draw hashes the keys anew, which is only cheap while they are short.
const MAX_KEY_BYTES: usize = 1 << 13;
/// With m slots a draw succeeds with probability e^(−n²/2m). This keeps the exponent above −6.
const SQUARES_PER_SLOT: usize = 12;
const DRAWS: u32 = 2048;

pub fn place<K: PhfHash + Eq>(keys: &mut KeySet<'_, K>, options: &Options) -> Option<Placement> {
    let n = keys.len();
    let least_slots = (n.saturating_mul(n) / SQUARES_PER_SLOT).max(2 * n);
    let are_long = keys.lengths.is_some_and(|lengths| lengths.total > MAX_KEY_BYTES);
    let is_unlisted = keys.lengths.is_some() && !options.listed;
    let most_slots = if is_unlisted { MAX_SLOTS_UNLISTED } else { MAX_SLOTS };
    if options.scheme != Scheme::Fast || least_slots > most_slots || are_long {
        return None;
    }
    keys.check_distinct().ok()?;
    let bits = least_slots.next_power_of_two().ilog2();
    (0..DRAWS).find_map(|_| {
        let function = keys.draw();
        let slots = try_function(keys.keys, &function, bits)?;
        Some(Placement::flat(function, Layout::OneLevel { bits }, slots, n, keys.draws()))
    })
}

fn try_function<K: PhfHash>(keys: &[K], function: &Fingerprint, bits: u32) -> Option<Slots> {
    let mut slots = Slots::new(1 << bits);
    for (place, key) in keys.iter().enumerate() {
        let slot = Layout::OneLevel { bits }.slot(function, &[], function.key(key))?;
        slots.claim(slot, place).then_some(())?;
    }
    Some(slots)
}
