//! The queries: in random order, with misses that resemble keys.

use bench_sets::{Contender, Keys, Queries, Set};
use fks_bench::end_to_end;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeMap;

/// Too many for a branch predictor to learn.
pub const QUERIES: usize = 1 << 17;
/// Each load's name, and its share of hits.
pub const LOADS: [(&str, f64); 3] = [("hits", 1.0), ("mixed", 0.5), ("misses", 0.0)];

pub struct Load {
    queries: Owned,
    /// What `bench_sets::sum` gives for each query alone.
    answers: Vec<u64>,
}

enum Owned {
    Text(Vec<&'static str>),
    U32(Vec<u32>),
    U64(Vec<u64>),
}

impl Load {
    pub fn draw(set: &Set, hit_rate: f64, mixed_case: bool) -> Self {
        let rng = &mut ChaCha8Rng::seed_from_u64(2);
        let (queries, answers) = match &set.keys {
            Keys::Text(keys) => {
                let fold = |text: &String| {
                    if mixed_case { text.to_ascii_lowercase() } else { text.clone() }
                };
                let keys: Vec<String> = keys.iter().map(fold).collect();
                let (mut queries, answers) =
                    pick(&keys, hit_rate, rng, |key, rng| misspell(key, &keys, rng));
                for query in queries.iter_mut().filter(|_| mixed_case && rng.random()) {
                    query.make_ascii_uppercase();
                }
                (Owned::Text(end_to_end(&queries)), answers)
            }
            Keys::U32(keys) => {
                let (queries, answers) =
                    pick(keys, hit_rate, rng, |key, rng| key ^ 1 << rng.random_range(0..17));
                (Owned::U32(queries), answers)
            }
            Keys::U64(keys) => {
                let (queries, answers) =
                    pick(keys, hit_rate, rng, |key, rng| key ^ 1 << rng.random_range(0..64));
                (Owned::U64(queries), answers)
            }
        };
        Self { queries, answers }
    }

    pub fn queries(&self) -> Queries<'_> {
        self.part(0..QUERIES)
    }

    fn part(&self, range: std::ops::Range<usize>) -> Queries<'_> {
        match &self.queries {
            Owned::Text(queries) => Queries::Text(&queries[range]),
            Owned::U32(queries) => Queries::U32(&queries[range]),
            Owned::U64(queries) => Queries::U64(&queries[range]),
        }
    }

    /// Panics unless the contender answers every query as a `BTreeMap` does.
    pub fn check(&self, contender: &Contender) {
        for (at, &answer) in self.answers.iter().enumerate() {
            let given = (contender.run)(self.part(at..at + 1));
            assert_eq!(
                given, answer,
                "{} is wrong on query {at} of {}",
                contender.name, contender.set
            );
        }
    }
}

fn pick<K: Ord + Clone>(
    keys: &[K],
    hit_rate: f64,
    rng: &mut ChaCha8Rng,
    alter: impl Fn(&K, &mut ChaCha8Rng) -> K,
) -> (Vec<K>, Vec<u64>) {
    let answers: BTreeMap<&K, u64> = keys.iter().zip(1..).collect();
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
