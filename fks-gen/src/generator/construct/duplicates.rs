//! Finds keys that are there twice.

use super::error::{BuildError, Duplicate};
use super::random;
use fks_runtime::PhfHash;
use fks_runtime::internal::{Case, Fingerprint, PartHash};
use std::collections::HashMap;

/// Keys that share a fingerprint under this many draws write the same parts.
const DRAWS: u32 = 8;

/// Every repeat of an earlier key, in input order.
pub fn duplicates<K: PhfHash + Eq>(keys: &[K], case: Case) -> Result<Vec<Duplicate>, BuildError> {
    first_duplicates(keys, case, usize::MAX)
}

fn first_duplicates<K: PhfHash + Eq>(
    keys: &[K],
    case: Case,
    most: usize,
) -> Result<Vec<Duplicate>, BuildError> {
    // The seeds do not show in the result, so the user's seed plays no part.
    let mut rng = random::seeded(u64::MAX);
    let mut found = scan(keys, &random::fingerprint(&mut rng, case), most);
    for _ in 1..DRAWS {
        found = found.or_else(|_| scan(keys, &random::fingerprint(&mut rng, case), most));
    }
    found.map_err(BuildError::Indistinguishable)
}

/// Fails on the first repeat.
pub fn check_distinct<K: PhfHash + Eq>(keys: &[K], case: Case) -> Result<(), BuildError> {
    first_duplicates(keys, case, 1)?
        .first()
        .map_or(Ok(()), |&repeat| Err(BuildError::Duplicate(repeat)))
}

/// Fails on two different keys with one fingerprint.
fn scan<K: PhfHash + Eq>(
    keys: &[K],
    function: &Fingerprint,
    most: usize,
) -> Result<Vec<Duplicate>, Duplicate> {
    let mut first_with = HashMap::with_capacity(keys.len());
    let mut found = Vec::new();
    for (second, key) in keys.iter().enumerate() {
        let first = *first_with.entry(function.key(key)).or_insert(second);
        if first != second {
            if !same(&keys[first], key, function.case) {
                return Err(Duplicate { first, second });
            }
            found.push(Duplicate { first, second });
            if found.len() == most {
                break;
            }
        }
    }
    Ok(found)
}

fn same<K: PhfHash + Eq>(left: &K, right: &K, case: Case) -> bool {
    match (case, left.fks_bytes(), right.fks_bytes()) {
        (Case::IgnoreAscii, Some(left), Some(right)) => left.eq_ignore_ascii_case(right),
        _ => left == right,
    }
}
