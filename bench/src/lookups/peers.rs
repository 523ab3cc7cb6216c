//! The other contenders. Each gets its keys in the way that its own documentation recommends.

use super::contender::{Contender, Lookup, Place, VISIBLE};
use crate::dependencies::{
    self, FASTBLOOM, FROZEN_COLLECTIONS, HASHBROWN, HASHIFY, QUICKPHF, STRUM,
};
use crate::sets::{Keys, Set};

pub fn phf(name: &str, features: &[&str], place: Place) -> Contender {
    let dependency = dependencies::phf("phf", &[&["macros"], features].concat());
    Contender::new(name, &dependency, move |set| place.get(set, &set.phf_map()))
}

/// `name` is that of the macro.
pub fn hashify(name: &'static str) -> Contender {
    Contender::new("hashify", HASHIFY, move |set| {
        let bytes = if set.is_text() { "key.as_bytes()" } else { "key.to_be_bytes()" };
        let lookup = match name {
            "fnc_map" => format!("hashify::fnc_map!({bytes}, {})", set.arms()),
            _ => format!("hashify::{name}! {{ {bytes}, u32, {} }}.copied()", set.entries()),
        };
        Lookup::new(String::new(), "", &lookup)
    })
}

pub fn quickphf() -> Contender {
    use quickphf_codegen::build_map;
    Contender::new("quickphf", QUICKPHF, |set| {
        let values: Vec<u32> = (0..).take(set.size()).collect();
        let table = match &set.keys {
            Keys::Text(keys) => {
                build_map(&keys.iter().map(String::as_str).collect::<Vec<_>>(), &values).to_string()
            }
            Keys::Integers("u32", keys) => {
                build_map(&keys.iter().map(|&key| key as u32).collect::<Vec<_>>(), &values)
                    .to_string()
            }
            Keys::Integers(_, keys) => build_map(keys, &values).to_string(),
        };
        Lookup::new(set.static_map("quickphf::PhfMap", &table), VISIBLE, "map.get(&key).copied()")
    })
}

pub fn frozen_collections() -> Contender {
    Contender::new("frozen-collections", FROZEN_COLLECTIONS, |set| {
        let items = format!(
            "#![allow(long_running_const_eval)]
            frozen_collections::fz_{}_map!(static MAP: Table<{}, u32>, {{ {} }});",
            if set.is_text() { "string" } else { "scalar" },
            set.key_type(),
            set.each(|key, value| format!("{key}: {value},\n")),
        );
        Lookup::new(items, VISIBLE, "map.get(&key).copied()")
    })
}

pub fn plain_match() -> Contender {
    let lookup =
        |set: &Set| Lookup::new(String::new(), "", &format!("match key {{ {} }}", set.arms()));
    Contender::new("match", "", lookup).only_on(Set::is_few_words)
}

pub fn hashbrown() -> Contender {
    Contender::collected("hashbrown", HASHBROWN, "hashbrown::HashMap<Key, u32>".into())
}

pub fn hash_map() -> Contender {
    Contender::collected("HashMap", "", "std::collections::HashMap<Key, u32>".into())
}

pub fn strum(name: &str, attribute: &'static str) -> Contender {
    let attributes = format!("#[derive(strum::EnumString)] {attribute}");
    Contender::new(name, STRUM, move |set| Lookup::parse(set, &attributes))
}

pub fn fastbloom() -> Contender {
    let build =
        "let mut filter = fastbloom::BloomFilter::with_false_pos(rate).expected_items(count);
        entries.for_each(|(key, _)| _ = filter.insert(&key));
        filter";
    Contender::filter("fastbloom", FASTBLOOM, "fastbloom::BloomFilter", build)
}
