//! The contenders of fks.

use super::contender::{Contender, LAZY, Lookup, Place};
use crate::dependencies::Checkout;
use crate::sets::Set;

fn with_macros(name: &str, lookup: impl Fn(&Set) -> Lookup + 'static) -> Contender {
    Contender::new(name, &Checkout::current().macros(), lookup)
}

/// `options` are the macro's inner attributes.
pub fn map(name: &str, options: &'static str, place: Place) -> Contender {
    with_macros(name, move |set| place.get(set, &set.fks_map(options)))
}

pub fn baseline(name: &str, checkout: &Checkout, place: Place) -> Contender {
    Contender::new(name, &checkout.macros(), move |set| place.get(set, &set.fks_map("")))
}

pub fn str_map(name: &str, place: Place) -> Contender {
    with_macros(name, move |set| place.get(set, &set.str_map("fast"))).only_on(Set::is_text)
}

/// What `fks gen` writes with these flags.
pub fn generated(name: &str, flags: &'static [&str], place: Place) -> Contender {
    with_macros(name, move |set| place.get(set, &set.generated(flags)))
}

pub fn frozen_map(name: &str, checkout: &Checkout) -> Contender {
    Contender::new(name, &checkout.package("fks-gen", &[]), |set| {
        let build = "fks_gen::FrozenMap::new(entries).unwrap()";
        Lookup::get(set, set.lazy("fks_gen::FrozenMap<Key, u32>", build), LAZY)
    })
}

pub fn get_or(name: &str, place: Place) -> Contender {
    with_macros(name, move |set| {
        let answer = format!("u64::from(map.get_or({}, u32::MAX).wrapping_add(1))", set.query());
        place.lookup(&set.fks_map(""), answer)
    })
}

pub fn switch() -> Contender {
    with_macros("switch!", |set| {
        Lookup::new(String::new(), "", &format!("fks::switch!(key, {{ {} }})", set.arms()))
    })
}

pub fn const_keys(name: &str, place: Place) -> Contender {
    with_macros(name, move |set| place.get(set, &set.const_key_map()))
}

pub fn names() -> Contender {
    let dependency = Checkout::current().package("fks", &["derive"]);
    Contender::new("Names", &dependency, |set| Lookup::parse(set, "#[derive(fks::Names)]"))
}

fn dynamic_runtime() -> String {
    Checkout::current().package("fks-runtime", &["std", "dynamic"])
}

/// Each dynamic map with each family of hash functions.
pub fn dynamic_maps() -> impl Iterator<Item = Contender> {
    ["ChainedMap", "ProbingMap", "CuckooMap"].into_iter().flat_map(|map| {
        ["ModPrime", "Matrix", "Tabulation", "MultiplyShift"].map(|family| {
            let table = format!("fks_runtime::{map}<Key, u32, fks_runtime::dynamic::{family}>");
            Contender::collected(&format!("{map} {family}"), &dynamic_runtime(), table)
        })
    })
}

pub fn bloom_filter() -> Contender {
    let build = "let mut filter = fks_runtime::BloomFilter::new(count, rate).unwrap();
        filter.extend(&entries.map(|(key, _)| key).collect::<Vec<_>>());
        filter";
    Contender::filter("BloomFilter", &dynamic_runtime(), "fks_runtime::BloomFilter", build)
}
