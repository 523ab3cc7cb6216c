//! The files as the compiler opens them. `scripts/other-targets` builds this for other targets too.

use fks::{List, PackedMap, PackedSet};

pub static WORDS: PackedMap<&str, u32> = PackedMap::embed(include_bytes!("generated/words.fks"));
pub static TINY: PackedSet<&str> = PackedSet::embed(include_bytes!("generated/tiny.fks"));
pub static CASELESS: PackedSet<&str> = PackedSet::embed(include_bytes!("generated/caseless.fks"));
pub static TOKENS: PackedSet<&[u8]> = PackedSet::embed(include_bytes!("generated/tokens.fks"));
pub static CONSECUTIVE: PackedMap<i16, char> =
    PackedMap::embed(include_bytes!("generated/consecutive.fks"));
pub static WIDE: PackedSet<i128> = PackedSet::embed(include_bytes!("generated/wide.fks"));
pub static FLAT: PackedMap<&str, (&[u8], u8)> = PackedMap::embed(FLAT_FILE);
pub static FLAT_AS_LISTS: PackedMap<&str, (List<u8>, u8)> = PackedMap::embed(FLAT_FILE);
const FLAT_FILE: &[u8] = include_bytes!("generated/flat.fks");

pub mod indexed {
    include!("generated/indexed.rs");
}

const _: () = assert!(WORDS.len() == 960 && TOKENS.len() == 280 && CONSECUTIVE.len() == 20);
