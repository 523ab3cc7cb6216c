use fks::{PhfEq, PhfHash};
use fks_gen::{FrozenOptions, Scheme};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeMap;
use std::fmt::Debug;

pub const SCHEMES: [Scheme; 3] = [Scheme::Fast, Scheme::Compact, Scheme::Textbook];

pub fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

/// Under each scheme, a table of `keys` answers as a `BTreeMap` does, for each key and its neighbours.
pub fn check<K, T>(
    keys: impl IntoIterator<Item = K>,
    query: fn(&K) -> &T,
    near: impl Fn(&K) -> Vec<K>,
) where
    K: PhfHash + PhfEq<T> + Ord + Clone + Debug,
    T: PhfHash + ?Sized,
{
    let oracle: BTreeMap<K, usize> = keys.into_iter().zip(0..).collect();
    for scheme in SCHEMES {
        let options = FrozenOptions::new().scheme(scheme).seed(oracle.len() as u64);
        let table = options.build(oracle.clone()).unwrap();
        assert_eq!(table.iter().collect::<BTreeMap<_, _>>(), oracle.iter().collect());
        for key in oracle.keys().flat_map(|key| near(key).into_iter().chain([key.clone()])) {
            assert_eq!(table.get(query(&key)), oracle.get(&key), "{scheme}: {key:?}");
            assert_eq!(table.get_or(query(&key), usize::MAX), *oracle.get(&key).unwrap_or(&!0));
        }
    }
}

/// Every prefix, an added NUL at either end, and a changed byte at each position.
pub fn near_bytes(key: &[u8]) -> Vec<Vec<u8>> {
    let mut near = vec![[key, &[0]].concat(), [&[0], key].concat()];
    for at in 0..key.len() {
        near.push(key[..at].to_vec());
        near.push([&key[..at], &[key[at] ^ 1 << (at % 8)], &key[at + 1..]].concat());
    }
    near
}

pub fn check_bytes(keys: impl IntoIterator<Item = Vec<u8>>) {
    check(keys, Vec::as_slice, |key| near_bytes(key));
}

pub fn check_u64(keys: impl IntoIterator<Item = u64>) {
    let steps = [1, u64::MAX, 1 << 32, 1 << 63, (1 << 61) - 1];
    check(keys, |key| key, |key| steps.map(|step| key.wrapping_add(step)).into());
}
