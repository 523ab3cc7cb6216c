//! Direct addressing: dense integers are their own slots.

use super::keys::KeySet;
use super::placement::{Placement, Slots};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Seeds, Shape};

/// Keys count as dense while they span at most this many slots each.
pub const DIRECT_SLOTS_PER_KEY: u64 = 2;

pub fn place<K: PhfHash + Eq>(keys: &KeySet<'_, K>) -> Option<Placement> {
    if keys.len() == 0 {
        return Some(Placement::flat(
            Seeds::IDENTITY,
            Shape::Direct { first: 0 },
            Slots::new(0),
            0,
            0,
        ));
    }
    if keys.are_strings() {
        return None;
    }
    let values = keys.fingerprints(Seeds::IDENTITY);
    // Read as signed, a range may run through zero.
    let first = values.iter().map(|&value| value as i64).min()? as u64;
    let last_slot = values.iter().map(|value| value.wrapping_sub(first)).max()?;
    if last_slot >= DIRECT_SLOTS_PER_KEY * keys.len() as u64 {
        return None;
    }
    let mut slots = Slots::new(last_slot as usize + 1);
    let mut values = values.iter().enumerate();
    values
        .all(|(key, value)| slots.claim(value.wrapping_sub(first) as usize, key))
        .then(|| Placement::flat(Seeds::IDENTITY, Shape::Direct { first }, slots, keys.len(), 0))
}
