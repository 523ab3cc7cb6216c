//! This crate's own text, which `fks gen --standalone` copies into the files that it writes.
//!
//! The modules named here therefore use only `core` and each other, and are valid in every edition
//! from 2018.

macro_rules! files {
    ($($path:literal)*) => { &[$(($path, include_str!(concat!($path, ".rs")))),*] };
}

/// The path of each file that a standalone file may need, without `.rs`, and its text.
pub const SOURCE: &[(&str, &str)] = files!(
    "compare/mod" "compare/records" "compare/text"
    "hash/mod" "hash/bytes" "hash/parts" "hash/universal" "hash/words"
    "index"
    "key/traits"
    "slot/mod" "slot/positions" "slot/textbook"
    "tables/mod" "tables/bloom" "tables/const_lookups" "tables/iter" "tables/map" "tables/ordered_map"
    "tables/ordered_set" "tables/packed" "tables/set" "tables/str_map" "tables/str_set" "tables/traits"
    "v1/mod" "v1/fingerprint" "v1/layout" "v1/table"
    "v2/mod" "v2/fingerprint" "v2/layout" "v2/table"
);
