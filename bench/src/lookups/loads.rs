//! The queries: in random order, with misses that resemble keys.

use crate::options::Mix;
use crate::sets::{Keys, Set};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use std::collections::BTreeMap;

/// Too many for a branch predictor to learn.
pub const QUERIES: usize = 1 << 17;

pub struct Load {
    pub queries: Keys,
    /// For each query, by a `BTreeMap`: 0 for a miss, and [`Set::answer`] for a hit.
    pub answers: Vec<u64>,
}

impl Load {
    /// With `any_case`, half of the queries are in upper case and half in lower.
    pub fn draw(set: &Set, mix: Mix, any_case: bool) -> Self {
        let rng = &mut ChaCha8Rng::seed_from_u64(2);
        let hit_rate = match mix {
            Mix::Hits => 1.0,
            Mix::Mixed => 0.5,
            Mix::Misses => 0.0,
        };
        match &set.keys {
            Keys::Text(keys) => {
                let fold =
                    |text: &String| if any_case { text.to_ascii_lowercase() } else { text.clone() };
                let keys: Vec<String> = keys.iter().map(fold).collect();
                let (mut queries, answers) =
                    pick(set, &keys, hit_rate, rng, |key, rng| misspell(key, &keys, rng));
                for query in queries.iter_mut().filter(|_| any_case && rng.random()) {
                    query.make_ascii_uppercase();
                }
                Self { queries: Keys::Text(queries), answers }
            }
            Keys::Integers(name, keys) => {
                let top_bit = keys.iter().max().map_or(0, |largest| largest.ilog2());
                let (queries, answers) = pick(set, keys, hit_rate, rng, |key, rng| {
                    key ^ 1 << rng.random_range(..=top_bit)
                });
                Self { queries: Keys::Integers(name, queries), answers }
            }
        }
    }
}

fn pick<K: Ord + Clone>(
    set: &Set,
    keys: &[K],
    hit_rate: f64,
    rng: &mut ChaCha8Rng,
    alter: impl Fn(&K, &mut ChaCha8Rng) -> K,
) -> (Vec<K>, Vec<u64>) {
    let answers: BTreeMap<&K, u64> =
        keys.iter().enumerate().map(|(place, key)| (key, set.answer(place))).collect();
    let query = |_| {
        let hit = rng.random_bool(hit_rate);
        loop {
            let key = &keys[rng.random_range(..keys.len())];
            if hit {
                return (key.clone(), answers[key]);
            }
            let miss = alter(key, rng);
            if !answers.contains_key(&miss) {
                return (miss, 0);
            }
        }
    };
    (0..QUERIES).map(query).unzip()
}

/// Changes, adds or drops one character. A new one comes from another key.
fn misspell(key: &str, keys: &[String], rng: &mut ChaCha8Rng) -> String {
    let donor: Vec<char> = keys[rng.random_range(..keys.len())].chars().collect();
    let new = donor[rng.random_range(..donor.len())];
    let mut characters: Vec<char> = key.chars().collect();
    let at = rng.random_range(..characters.len());
    match rng.random_range(0..4) {
        0 => characters.insert(at, new),
        1 => drop(characters.remove(at)),
        _ => characters[at] = new,
    }
    characters.into_iter().collect()
}
