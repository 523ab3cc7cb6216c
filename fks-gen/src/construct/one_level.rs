//! One level: for a few keys, some fingerprint function is collision-free in its top bits alone.

use super::keys::KeySet;
use super::options::Scheme;
use super::placement::{Placement, Slots};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Fingerprint, Layout, PartHash};

/// The slots grow as the square of the keys. Beyond this many, they cost more than they are worth.
pub const MAX_SLOTS: usize = 512;
/// Each draw hashes the keys anew, which is only cheap while they are short.
const MAX_KEY_BYTES: usize = 1 << 13;
/// With m slots a draw succeeds with probability e^(−n²/2m). This keeps the exponent above −6.
const SQUARES_PER_SLOT: usize = 12;
const DRAWS: u32 = 2048;

pub fn place<K: PhfHash + Eq>(keys: &mut KeySet<'_, K>, scheme: Scheme) -> Option<Placement> {
    let n = keys.len();
    let least_slots = (n.saturating_mul(n) / SQUARES_PER_SLOT).max(2 * n);
    let are_long = keys.lengths.is_some_and(|lengths| lengths.total > MAX_KEY_BYTES);
    if scheme != Scheme::Fast || least_slots > MAX_SLOTS || are_long {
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
