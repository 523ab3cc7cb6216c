//! What a fingerprint may leave out, because the rest already tells the keys apart.

use fks_runtime::PhfHash;
use fks_runtime::internal::{Case, Fingerprint, Words, is_long};
use std::collections::HashMap;

/// Among more strings, two nearly always have the same ends, and looking would be time lost.
const MAX_KEYS_BY_ENDS: usize = 4096;

/// Whether the keys are integers whose low 64 bits determine them: all `u64`s, or all `i64`s.
pub fn fit_one_word<K: PhfHash>(keys: &[K]) -> bool {
    let all = |fits: fn(u128) -> bool| keys.iter().all(|key| key.fks_integer().is_some_and(fits));
    all(|value| value <= u64::MAX as u128) || all(|value| value == value as i64 as u128)
}

/// Whether no two of the short strings among the keys have the same [`Fingerprint::ends`].
pub fn ends_differ<K: PhfHash>(keys: &[K], case: Case) -> bool {
    if keys.len() > MAX_KEYS_BY_ENDS {
        return false;
    }
    // The type of map that finds duplicates, so that a cold build compiles no second one, and no sort.
    let mut places = HashMap::with_capacity(keys.len());
    for (place, key) in keys.iter().enumerate() {
        let Some(short) = key.fks_bytes().filter(|key| !is_long(key)) else { continue };
        if *places.entry(Fingerprint::ends(Words::short(short, case))).or_insert(place) != place {
            return false;
        }
    }
    true
}
