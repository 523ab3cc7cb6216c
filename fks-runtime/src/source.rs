//! This crate's own text. `fks runtime` copies every file that is listed here, and
//! `fks gen --standalone` what one table needs.
//!
//! The latter puts these files into one module, and follows names by their spelling. So they:
//! - use only `core` and each other, and are valid in every edition from 2018;
//! - name each other's items by a plain `use`, or by a path from `crate` or `super`;
//! - give no two free functions or constants one name, except in two formats;
//! - call a free function where they name it, as in `|key| tiny(key)`.

macro_rules! files {
    ($($path:literal)*) => { &[$(($path, include_str!(concat!($path, ".rs")))),*] };
}

/// The path of each file that a standalone file may need, without `.rs`, and its text.
///
/// A macro stands before its calls, and a type that other files import before any of the same name.
pub const SOURCE: &[(&str, &str)] = files!(
    "tables/iter" "tables/surface" "tables/arrays"
    "tables/bloom" "tables/map" "tables/ordered_map" "tables/ordered_set" "tables/set"
    "tables/str_map" "tables/str_set" "tables/const_lookups" "tables/str_column"
    "lookup/index/mod" "lookup/index/v2" "constructors/v1" "constructors/v2"
    "lookup/v1/fingerprint"
    "lookup/v2/table" "lookup/v2/fingerprint" "lookup/v2/layout"
    "lookup/slot/positions" "lookup/slot/textbook"
    "lookup/probe/mod" "lookup/probe/choice" "lookup/probe/listed" "lookup/probe/records"
    "lookup/probe/text"
    "lookup/hash/bytes" "lookup/hash/parts" "lookup/hash/scramble" "lookup/hash/universal"
    "lookup/hash/words"
    "key/traits" "key/tuple"
);

/// The files that a packed table needs. They are copied whole, and keep their folders.
pub const PACKED_SOURCE: &[(&str, &str)] = files!(
    "packed/mod" "packed/holder" "packed/iter" "packed/list" "packed/map" "packed/open" "packed/set"
    "packed/values"
    "lookup/packed/mod" "lookup/packed/cell" "lookup/packed/checksum" "lookup/packed/error"
    "lookup/packed/fields" "lookup/packed/file" "lookup/packed/find" "lookup/packed/find_grouped"
    "lookup/packed/groups"
    "lookup/packed/head" "lookup/packed/node" "lookup/packed/order" "lookup/packed/place"
    "lookup/packed/read" "lookup/packed/types" "lookup/packed/write"
    "lookup/v2/fingerprint" "lookup/v2/layout"
    "lookup/slot/positions" "lookup/slot/textbook" "lookup/probe/mod" "lookup/probe/choice"
    "lookup/hash/bytes" "lookup/hash/parts" "lookup/hash/universal" "lookup/hash/words"
    "key/traits" "key/tuple" "tables/iter" "tables/surface" "message"
);

/// The files that a range table needs, which are copied in the same way.
pub const RANGE_SOURCE: &[(&str, &str)] = files!(
    "ranges/mod" "ranges/const_lookups" "ranges/key" "ranges/range_map" "ranges/range_set"
    "ranges/v1/mod" "ranges/v1/constructors" "ranges/v1/index" "ranges/v1/search"
    "ranges/v1/stages" "ranges/v1/walk"
    "lookup/hash/bytes" "lookup/probe/choice" "tables/iter" "tables/surface" "proof"
);

/// The files that only `fks runtime` copies.
pub const OTHER_SOURCE: &[(&str, &str)] = files!(
    "lib" "names" "constructors/mod" "key/mod" "key/fmt_const" "tables/mod"
    "lookup/mod" "lookup/hash/mod" "lookup/slot/mod" "lookup/index/v1"
    "lookup/v1/mod" "lookup/v1/layout" "lookup/v1/table" "lookup/v2/mod"
);
