//! The files as the compiler opens them. `scripts/other-targets` builds this for other targets too.

use fks::{List, PackedMap, PackedSet};

type Numbers = (bool, i8, u16, i32, u64, u128, f32, f64);
type Nested<'a> = (Option<&'a str>, List<'a, List<'a, &'a str>>, &'a [u8], Option<Option<char>>);

pub static WORDS: PackedMap<&str, u32> = PackedMap::embed(include_bytes!("generated/words.fks"));
pub static TINY: PackedSet<&str> = PackedSet::embed(include_bytes!("generated/tiny.fks"));
pub static CASELESS: PackedSet<&str> = PackedSet::embed(include_bytes!("generated/caseless.fks"));
pub static TEXTBOOK: PackedMap<&str, &str> =
    PackedMap::embed(include_bytes!("generated/textbook.fks"));
pub static BYTES: PackedSet<&[u8]> = PackedSet::embed(include_bytes!("generated/bytes.fks"));
pub static EMPTY: PackedSet<&str> = PackedSet::embed(include_bytes!("generated/empty.fks"));
pub static DIRECT: PackedMap<i16, char> = PackedMap::embed(include_bytes!("generated/direct.fks"));
pub static WIDE: PackedSet<i128> = PackedSet::embed(include_bytes!("generated/wide.fks"));
pub static TYPES: PackedMap<(&str, char, i128), (Numbers, Nested)> =
    PackedMap::embed(include_bytes!("generated/types.fks"));

pub mod rows {
    include!("generated/rows.rs");
}

const _: () = assert!(WORDS.len() == 260 && TYPES.len() == 60 && rows::ROWS_BY_NUMBER.len() == 30);
