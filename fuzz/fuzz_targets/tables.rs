//! Construction and then lookup, against `BTreeMap`.

#![no_main]

use fks_gen::{FrozenOptions, PhfEq, PhfHash, Scheme};
use std::collections::BTreeMap;
use std::fmt::Debug;

/// Every other query is a key. Two keys are the same if `fold` makes them so.
fn check<K, T>(queries: &[K], options: FrozenOptions, lend: fn(&K) -> &T, fold: impl Fn(&K) -> K)
where
    K: PhfHash + PhfEq<T> + Ord + Clone + Debug,
    T: PhfHash + ?Sized,
{
    let entries: Vec<(K, usize)> = queries.iter().step_by(2).cloned().zip(0..).collect();
    let oracle: BTreeMap<K, usize> = entries.iter().map(|(key, at)| (fold(key), *at)).collect();
    if oracle.len() < entries.len() {
        let (first, second) = options.build(entries.clone()).unwrap_err().duplicate().unwrap();
        assert!(first < second && fold(&entries[first].0) == fold(&entries[second].0));
    }
    let table = options.build(oracle.values().map(|&at| entries[at].clone())).unwrap();
    for query in queries {
        assert_eq!(table.get(lend(query)), oracle.get(&fold(query)), "{query:?}");
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, seed, count, data @ ..] = data else { return };
    let scheme = [Scheme::Fast, Scheme::Textbook, Scheme::Compact][usize::from(choice % 3)];
    let options = FrozenOptions::new().scheme(scheme).seed((*seed).into());
    let mut texts: Vec<Vec<u8>> = data.split(|&byte| byte == b'\n').map(Vec::from).collect();
    let number =
        |bytes: &Vec<u8>| bytes.iter().fold(0_i128, |sum, &byte| sum << 8 | i128::from(byte));
    let mut numbers: Vec<i128> = texts.iter().map(number).collect();

    // Regular keys, and enough of them for a second level.
    for n in 0..usize::from(*count) * 4 {
        let mut text = texts[0].clone();
        text.splice(text.len() / 2..text.len() / 2, n.to_le_bytes()[..2].to_vec());
        texts.push(text);
        numbers.push(
            numbers[0].wrapping_mul(n as i128).wrapping_add(numbers[numbers.len().min(2) - 1]),
        );
    }

    match (choice / 3) % 8 {
        0 | 1 => check(&texts, options, Vec::as_slice, Vec::clone),
        2 | 3 => check(&texts, options.ignore_ascii_case(true), Vec::as_slice, |key| {
            key.to_ascii_lowercase()
        }),
        4 => check(&numbers, options, |key| key, |key| *key),
        5 => check(
            &Vec::from_iter(numbers.iter().map(|&n| n as u64)),
            options,
            |key| key,
            |key| *key,
        ),
        6 => check(
            &Vec::from_iter(numbers.iter().map(|&n| n as i16)),
            options,
            |key| key,
            |key| *key,
        ),
        _ => {
            let cut = |text: &Vec<u8>| {
                let (left, right) = text.split_at(usize::from(*seed) % (text.len() + 1));
                (left.to_vec(), right.to_vec(), text.len() as u8)
            };
            check(&Vec::from_iter(texts.iter().map(cut)), options, |key| key, Clone::clone);
        }
    }
});
