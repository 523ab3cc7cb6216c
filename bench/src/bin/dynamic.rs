//! The dynamic tables beside `HashMap`, and the Bloom filter beside fastbloom.

use fks_bench::{interleaved, print_table};
use fks_runtime::dynamic::{Matrix, ModPrime, MultiplyShift, Tabulation};
use fks_runtime::{BloomFilter, ChainedMap, CuckooMap, ProbingMap};
use rand::{Rng, RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::hash::Hash;
use std::hint::black_box;

const ROUNDS: usize = 15;
const QUERIES: usize = 1 << 17;
const RATE: f64 = 0.01;

/// Counts the queries that it finds.
type Counter<'a, K> = Box<dyn Fn(&[K]) -> usize + 'a>;

fn counter<'a, K>(contains: impl Fn(&K) -> bool + 'a) -> Counter<'a, K> {
    Box::new(move |queries| queries.iter().filter(|query| contains(query)).count())
}

fn main() {
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    let words = bench_sets::words();
    let others: Vec<String> = words.iter().map(|word| format!("{word}~")).collect();
    let [words, others] = [&words, &others].map(|list| fks_bench::end_to_end(list));
    race("English words", &words, &others, rng);

    let numbers: Vec<u64> = (0..200_000).map(|_| rng.next_u64()).collect();
    let (keys, others) = numbers.split_at(100_000);
    race("random u64s", keys, others, rng);
}

fn maps<'a, K: Copy + Hash + Eq + 'a>(keys: &[K]) -> Vec<(&'static str, Counter<'a, K>)> {
    macro_rules! filled {
        ($name:expr, $map:ty) => {{
            let map: $map = keys.iter().copied().zip(0..).collect();
            ($name, counter(move |key| map.get(key).is_some()))
        }};
    }
    macro_rules! with_each_family {
        ($($map:ident)*) => {
            vec![
                filled!("std HashMap", std::collections::HashMap<K, u32>),
                filled!("hashbrown", hashbrown::HashMap<K, u32>),
                $(
                    filled!(concat!(stringify!($map), ", mod-prime"), $map<K, u32, ModPrime>),
                    filled!(concat!(stringify!($map), ", matrix"), $map<K, u32, Matrix>),
                    filled!(concat!(stringify!($map), ", tabulation"), $map<K, u32, Tabulation>),
                    filled!(concat!(stringify!($map), ", multiply-shift"), $map<K, u32, MultiplyShift>),
                )*
            ]
        };
    }
    with_each_family!(ChainedMap ProbingMap CuckooMap)
}

fn filters<'a, K: Hash + 'a>(keys: &[K]) -> Vec<(&'static str, Counter<'a, K>)> {
    let mut ours = BloomFilter::new(keys.len(), RATE).expect("the rate is in range");
    ours.extend(keys);
    let theirs = fastbloom::BloomFilter::with_false_pos(RATE).items(keys.iter());
    vec![
        ("fastbloom", counter(move |key| theirs.contains(key))),
        ("BloomFilter", counter(move |key| ours.contains(key))),
    ]
}

fn race<K: Copy + Hash + Eq>(name: &str, keys: &[K], others: &[K], rng: &mut ChaCha8Rng) {
    let loads = [keys, others]
        .map(|from| (0..QUERIES).map(|_| from[rng.random_range(..from.len())]).collect::<Vec<_>>());
    let heading = [&format!("{} {name}", keys.len()), "hit, ns", "miss, ns", "misses that pass"];
    let mut rows = vec![heading.map(str::to_owned).into()];

    for (field, is_exact) in [(maps(keys), true), (filters(keys), false)] {
        let [hits, misses] = loads.each_ref().map(|queries| {
            let job = |count: &Counter<'_, K>| _ = black_box(count(black_box(queries)));
            let mut jobs: Vec<_> = field.iter().map(|(_, count)| || job(count)).collect();
            interleaved(ROUNDS, &mut jobs)
        });
        for (at, (name, count)) in field.iter().enumerate() {
            let passed = count(others);
            assert!(count(keys) == keys.len() && !(is_exact && passed > 0), "{name} is wrong");
            let each = |seconds: f64| format!("{:.1}", seconds * 1e9 / QUERIES as f64);
            let rate = format!("{:.2}%", 100.0 * passed as f64 / others.len() as f64);
            let rate = if is_exact { String::new() } else { rate };
            rows.push(vec![name.to_string(), each(hits[at]), each(misses[at]), rate]);
        }
    }
    print_table(&rows);
}
