//! The queries: in random order, with misses that resemble keys and never repeat.

use crate::data::dataset::Texts;
use fks_runtime::{PhfEq, PhfHash};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::HashSet;
use std::fmt::Debug;
use std::hash::Hash;
use std::ops::{BitXor, Shl};

/// Too many for a branch predictor to learn.
const QUERIES: usize = 1 << 16;
/// Long keys get fewer queries, which keeps time and memory bounded.
const QUERY_BYTES: usize = 8 << 20;

/// What every structure can hold.
pub trait Key: Copy + Ord + Hash + Debug + PhfHash + PhfEq<Self::Query> {
    /// What a static table is asked with.
    type Query: PhfHash + ?Sized;

    fn query(&self) -> &Self::Query;

    /// The bytes that the key points to.
    fn text_bytes(&self) -> usize {
        self.fks_bytes().map_or(0, <[u8]>::len)
    }
}

macro_rules! keys {
    ($($key:ty => $query:ty),*) => {$(
        impl Key for $key {
            type Query = $query;

            #[inline(always)]
            fn query(&self) -> &$query {
                self
            }
        }
    )*};
}

keys!(&str => str, u64 => u64, u128 => u128);

pub struct Workload<K> {
    /// At least one. A key's value is its place here.
    pub keys: Vec<K>,
    pub hits: Vec<K>,
    pub misses: Vec<K>,
    pub seed: u64,
}

impl<K: Key + From<u8> + Shl<usize, Output = K> + BitXor<Output = K>> Workload<K> {
    /// `None` if there are no keys.
    pub fn of_integers(keys: Vec<K>, seed: u64) -> Option<Self> {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let hits = draw_hits(&keys, rng)?;
        let mut taken: HashSet<K> = keys.iter().copied().collect();
        let miss = |&(mut query): &K| {
            // Each flip is a step of a random walk, which soon leaves the few values taken.
            while !taken.insert(query) {
                query = query ^ (K::from(1) << rng.random_range(..8 * size_of::<K>()));
            }
            query
        };
        let misses = hits.iter().map(miss).collect();
        Some(Self { keys, hits, misses, seed })
    }
}

impl<'a> Workload<&'a str> {
    /// `None` if there are no keys. The queries' text goes end to end in `buffers`, as a program's
    /// input would, so that no hit shares its bytes with the key.
    pub fn of_strings(keys: Vec<&'a str>, buffers: &'a mut [Texts; 2], seed: u64) -> Option<Self> {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let [hits, misses] = buffers;
        let known: HashSet<&str> = keys.iter().copied().collect();
        let mut taken = HashSet::new();
        for hit in draw_hits(&keys, rng)? {
            let mut miss = hit.to_owned();
            while known.contains(&*miss) || taken.contains(&miss) {
                misspell(&mut miss, rng);
            }
            hits.push(hit);
            misses.push(&miss);
            taken.insert(miss);
        }
        Some(Self { keys, hits: hits.iter().collect(), misses: misses.iter().collect(), seed })
    }
}

fn draw_hits<K: Key>(keys: &[K], rng: &mut ChaCha8Rng) -> Option<Vec<K>> {
    let (mut hits, mut bytes) = (Vec::new(), 0);
    while !keys.is_empty() && hits.len() < QUERIES && bytes < QUERY_BYTES {
        let hit = keys[rng.random_range(..keys.len())];
        bytes += hit.text_bytes();
        hits.push(hit);
    }
    (!hits.is_empty()).then_some(hits)
}

/// Changes a character, or adds one. Repeated, it must leave any finite set, since the text grows.
fn misspell(text: &mut String, rng: &mut ChaCha8Rng) {
    let start = rng.random_range(..=text.len());
    let at = (start..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len());
    if at < text.len() && rng.random_ratio(3, 4) {
        text.remove(at);
    }
    text.insert(at, rng.random_range('a'..='z'));
}
