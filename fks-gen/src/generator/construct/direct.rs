//! Direct addressing: dense integers are their own slots.

use super::keys::KeySet;
use super::options::Scheme;
use super::placement::{Placement, Slots};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Fingerprint, Layout};

/// Under `fast`, keys count as dense while they have this many for each hole in their range. With
/// more holes, the slots would outweigh the headers of two levels.
const KEYS_PER_HOLE: usize = 2;

pub fn place<K: PhfHash + Eq>(keys: &KeySet<'_, K>, scheme: Scheme) -> Option<Placement> {
    let n = keys.len();
    let most_slots = match scheme {
        Scheme::Fast => n + n / KEYS_PER_HOLE,
        Scheme::Compact => n,
        Scheme::Textbook => return None,
    };
    let placement = |first, last_slot, slots| {
        Placement::flat(Fingerprint::IDENTITY, Layout::Direct { first, last_slot }, slots, n, 0)
    };
    if n == 0 {
        return Some(placement(0, 0, Slots::new(0)));
    }
    if keys.lengths.is_some() {
        return None;
    }
    let values = keys.fingerprints(&Fingerprint::IDENTITY);
    // Read as signed, a range may run through zero.
    let first = values.iter().map(|&value| value as i64).min()? as u64;
    let last_slot = values.iter().map(|value| value.wrapping_sub(first)).max()?;
    if last_slot >= most_slots as u64 {
        return None;
    }
    let mut slots = Slots::new(last_slot as usize + 1);
    let mut values = values.iter().enumerate();
    values
        .all(|(key, value)| slots.claim(value.wrapping_sub(first) as usize, key))
        .then(|| placement(first, last_slot as u32, slots))
}
