//! Lookups that only a running program makes. They are compiled to the target's machine code.

use fks::{BloomFilter, ChainedMap, CuckooMap, PackedMap, PackedSet, ProbingMap};

static PORTS: fks::Map<&str, u16> = fks::map! { "ssh" => 22, "http" => 80 };

pub fn port(service: &str) -> Option<u16> {
    PORTS.get(service).copied()
}

static MIME: PackedMap<&str, &str> =
    fks::include_map!("mime.csv", key = "extension", value = "type", packed);

pub fn media_type(extension: &str) -> Option<&'static str> {
    MIME.get(extension)
}

pub fn rank(file: &[u8], word: &str) -> Option<u32> {
    PackedMap::<&str, u32, _>::open(file).ok()?.verified().ok()?.get(word)
}

pub fn round_trip(file: &[u8], token: &[u8]) -> Option<bool> {
    let tokens = PackedSet::<&[u8], _>::open(file).ok()?;
    Some(tokens.index(tokens.get_index(token)?)? == token)
}

pub fn in_ranges(character: char, wide: i128) -> bool {
    use crate::ranges::{MAP_SEARCH, SET_THREE_STAGES};
    SET_THREE_STAGES.contains(&character) && MAP_SEARCH.get_key(&wide).is_some()
}

pub fn count(key: u16, maps: &mut (ChainedMap<u16, u8>, ProbingMap<u16, u8>, CuckooMap<u16, u8>)) {
    maps.0.insert(key, 1);
    maps.1.insert(key, 1);
    maps.2.insert(key, 1);
}

pub fn passes(filter: &BloomFilter, key: &str) -> bool {
    filter.contains(key)
}
