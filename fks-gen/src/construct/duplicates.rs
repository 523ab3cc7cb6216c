//! Finds keys that are there twice.

use super::BuildError;
use super::keys::random_seeds;
use fks_runtime::PhfHash;
use fks_runtime::internal::{Case, Seeds};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::collections::HashMap;

/// Keys that share a fingerprint under this many draws write the same parts.
const DRAWS: u32 = 8;

/// Two places in the input, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Duplicate {
    /// Where the key first stands.
    pub first: usize,
    /// Where it stands again.
    pub second: usize,
}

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
    let mut rng = ChaCha8Rng::seed_from_u64(u64::MAX);
    let mut found = scan(keys, case, random_seeds(&mut rng), most);
    for _ in 1..DRAWS {
        found = found.or_else(|_| scan(keys, case, random_seeds(&mut rng), most));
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
    case: Case,
    seeds: Seeds,
    most: usize,
) -> Result<Vec<Duplicate>, Duplicate> {
    let mut first_with = HashMap::with_capacity(keys.len());
    let mut found = Vec::new();
    for (second, key) in keys.iter().enumerate() {
        let first = *first_with.entry(seeds.key(key, case)).or_insert(second);
        if first != second {
            if !same(&keys[first], key, case) {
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
