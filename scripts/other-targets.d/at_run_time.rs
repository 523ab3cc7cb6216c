//! Lookups that only a running program makes. They are compiled to the target's machine code.

use fks::{BloomFilter, ChainedMap, CuckooMap, ProbingMap};

static PORTS: fks::Map<&str, u16> = fks::map! { "ssh" => 22, "http" => 80 };

pub fn port(service: &str) -> Option<u16> {
    PORTS.get(service).copied()
}

pub fn count(key: u16, maps: &mut (ChainedMap<u16, u8>, ProbingMap<u16, u8>, CuckooMap<u16, u8>)) {
    maps.0.insert(key, 1);
    maps.1.insert(key, 1);
    maps.2.insert(key, 1);
}

pub fn passes(filter: &BloomFilter, key: &str) -> bool {
    filter.contains(key)
}
