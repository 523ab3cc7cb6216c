//! Statements that declare a random table, and hand it to a function of `package/main.rs`.

use super::keys::{KeyType, pick};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use std::collections::HashSet;

const MACROS: [(&str, &str); 4] =
    [("map", "Map"), ("set", "Set"), ("ordered_map", "OrderedMap"), ("ordered_set", "OrderedSet")];

/// Up to `size` keys, and then as many values that are not keys.
struct Sample {
    /// Defines the array `ALL` of both, and the constants that `keys` name.
    items: String,
    /// Each key as an entry has it: a literal, a name or an expression. The first is a name.
    keys: Vec<String>,
}

fn sample(rng: &mut ChaCha8Rng, key_type: &KeyType, size: usize) -> Sample {
    let dense = size.ilog2() + 2;
    let (spread, mut seen) = (pick(rng, &[dense, dense + 8, 128]), HashSet::new());
    let values = (0..20 * size).map(|_| key_type.value(rng, spread));
    let all: Vec<_> = values.filter(|value| seen.insert(value.clone())).take(2 * size).collect();

    let name = key_type.name();
    let mut items = format!("static ALL: [{name}; {}] = [{}];\n", all.len(), all.join(", "));
    let mut keys = Vec::new();
    for (at, value) in all[..all.len().div_ceil(2)].iter().enumerate() {
        keys.push(match (key_type, rng.random_range(0..3)) {
            (_, form) if form == 0 || at == 0 => {
                items += &format!("const KEY{at}: {name} = {value};\n");
                format!("KEY{at}")
            }
            (KeyType::Integer(_), 1) => format!("{value} ^ 1 << 1 ^ (2 | 0)"),
            (KeyType::Str, 1) => format!("concat!({value}, \"\")"),
            _ => value.clone(),
        });
    }
    Sample { items, keys }
}

fn options(rng: &mut ChaCha8Rng) -> String {
    let scheme = pick(rng, &["fast", "fast", "compact", "textbook"]);
    format!("#![scheme = {scheme:?}] #![seed = {}]", rng.random::<u64>())
}

/// A table from each key to its place in `ALL`.
pub fn table(rng: &mut ChaCha8Rng, key_type: &KeyType, size: usize) -> String {
    let (Sample { items, keys }, (call, table)) = (sample(rng, key_type, size), pick(rng, &MACROS));
    let (is_map, options, name, n) =
        (call.ends_with("map"), options(rng), key_type.name(), keys.len());
    let entry = |(at, key)| if is_map { format!("{key} => {at},") } else { format!("{key},") };
    let entries: String = keys.iter().enumerate().map(entry).collect();
    let query = if matches!(key_type, KeyType::Str | KeyType::Bytes | KeyType::Shorts) {
        "*key"
    } else {
        "key"
    };
    let (values, place) = match call {
        "set" => (
            "",
            format!(
                "TABLE.get_key({query}).map(|found| ALL.iter().position(|one| one == found).unwrap())"
            ),
        ),
        "ordered_set" => ("", format!("TABLE.get_index({query})")),
        _ => (", usize", format!("TABLE.get({query}).copied()")),
    };
    format!(
        "{{ {items}static TABLE: renamed::{table}<{name}{values}> = renamed::{call}! {{ {options} {entries} }};
        assert_eq!(TABLE.len(), {n});
        check(&ALL, {n}, |key| {place}); }}\n"
    )
}

/// A `switch!` from each key to its place in `ALL`. Some keys stand first in an arm that declines.
pub fn switch(rng: &mut ChaCha8Rng, size: usize) -> String {
    let (Sample { items, keys }, options) = (sample(rng, &KeyType::Str, size), options(rng));
    let (mut arms, n) = (String::new(), keys.len());
    for (at, key) in keys.iter().enumerate() {
        match rng.random_range(0..16) {
            0 => arms += &format!("{key} if key.len() > 100 => None,"),
            1 => arms += &format!("#[cfg(any())] {key} => None,"),
            _ => {}
        }
        arms += &format!("{key} => Some({at}),");
    }
    format!(
        "{{ {items}check(&ALL, {n}, |key| renamed::switch!(key, {{ {options} {arms} _ => None }})); }}\n"
    )
}
