//! The values of a `FrozenMap` can change, though its keys cannot.

use fks_gen::FrozenMap;
use std::collections::BTreeMap;

fn counters() -> FrozenMap<String, usize> {
    FrozenMap::new((0..200).map(|key| (key.to_string(), 0))).unwrap()
}

#[test]
fn one_value_at_a_time() {
    let mut counts = counters();
    for word in "7 199 7 200 seven 7".split(' ') {
        if let Some(count) = counts.get_mut(word) {
            *count += 1;
        }
    }
    let seen = counts.iter().filter(|(_, count)| **count > 0);
    let seen: BTreeMap<_, _> = seen.map(|(word, count)| (word.as_str(), *count)).collect();
    assert_eq!(seen, [("199", 1), ("7", 3)].into());
}

#[test]
fn all_values_at_once() {
    let mut counts = counters();
    counts.iter_mut().for_each(|(key, value)| *value = key.parse().unwrap());
    counts.values_mut().for_each(|value| *value *= 2);
    assert!((0..200).all(|key: usize| counts[&key.to_string()] == 2 * key));
}
