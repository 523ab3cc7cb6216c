//! This crate's own text, which `fks gen --standalone` copies into the files that it writes.
//!
//! The modules named here therefore use only `core` and `super::` paths, have no feature gates,
//! and are valid in every edition from 2018.

/// A module's name and text.
type Module = (&'static str, &'static str);

/// The modules that a standalone file may need.
#[derive(Debug)]
pub struct Source {
    /// What every table needs.
    pub lookup: &'static [Module],
    /// What only some types of table need.
    pub tables: &'static [Module],
}

macro_rules! modules {
    ($($name:literal $(in $file:literal)?)*) => { &[$(($name, modules!(@text $($file)? $name))),*] };
    (@text $file:literal $($name:literal)?) => { include_str!(concat!($file, ".rs")) };
}

/// The text.
pub const SOURCE: Source = Source {
    lookup: modules!(
        "bloom" "bytes" "fingerprint" "index" "key" in "key/traits" "layout" "packed" "records" "universal" "v1"
        "words"
    ),
    tables: modules!("iter" "map" "methods" "set" "str_map" "str_set"),
};
