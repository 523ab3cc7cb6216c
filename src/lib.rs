//! Static maps and sets with O(1) worst-case lookups, built at compile time.
//!
//! ```
//! const PORTS: fks::Map<&str, u16> = fks::map! {
//!     "ssh" => 22,
//!     "http" | "www" => 80,
//! };
//!
//! assert_eq!(PORTS.get("www"), Some(&80));
//! assert_eq!(PORTS.get("gopher"), None);
//! ```
//!
//! | you have | use |
//! |---|---|
//! | keys written in code | [`map!`], [`set!`], [`ordered_map!`], [`ordered_set!`] |
//! | ranges of integers or of `char` | [`range_map!`], [`range_set!`] |
//! | a `match` on a string | [`switch!`] |
//! | an enum or struct as a key | [`Key`] |
//! | an enum to find by name | [`Names`] |
//! | keys in a data file | [`include_map!`], [`include_set!`], or the command `fks gen` |
//! | many rows with text or lists, a vocabulary, or a table that ships as a file | [`PackedMap`], [`PackedSet`] |
//! | keys that a build script computes | the crate `fks-gen` |
//!
//! To replace phf, write `phf = { package = "fks", … }` in Cargo.toml.
//!
//! **The [manual]** has the rest: macros, derives, data files, ranges, packed tables, build scripts, the
//! command line, moving from phf, and performance. It is the folder `docs` of this package.
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `std` (default) | `String`, `Vec` and other owned types in queries |
//! | `macros` (default) | the macros for keys written in code |
//! | `derive` | [`Key`], [`Names`] and `Packed` |
//! | `files` | [`include_map!`] and [`include_set!`] |
//! | `dynamic` | hash tables and a Bloom filter that change at run time |
//! | `serde` | `Serialize` for the tables |
//! | `unicase`, `uncased` | those crates' case-insensitive strings as keys |
//!
// The manual is not among these pages, so the link leads to wherever the package's files are.
#![cfg_attr(docsrs, doc = concat!(
    "[manual]: https://docs.rs/crate/fks/", env!("CARGO_PKG_VERSION"), "/source/docs/"
))]
#![cfg_attr(all(doc, not(docsrs)), doc = concat!(
    "[manual]: <file://", env!("CARGO_MANIFEST_DIR"), "/docs/>"
))]
// The link to an item whose feature is off leads to the table of features.
#![cfg_attr(not(feature = "derive"), doc = "[`Key`]: #features\n[`Names`]: #features")]
#![cfg_attr(
    not(feature = "files"),
    doc = "[`include_map!`]: #features\n[`include_set!`]: #features"
)]
#![cfg_attr(
    not(feature = "macros"),
    doc = "[`map!`]: #features\n[`set!`]: #features\n[`ordered_map!`]: #features\n\
           [`ordered_set!`]: #features\n[`range_map!`]: #features\n\
           [`range_set!`]: #features\n[`switch!`]: #features"
)]
#![no_std]

#[cfg(feature = "derive")]
mod derives;
#[cfg(feature = "macros")]
mod macros;
#[cfg(feature = "macros")]
mod tokens;

#[cfg(feature = "derive")]
pub use derives::{Key, Names, Packed};
pub use fks_runtime::*;

/// What the macros expand to. It changes without notice.
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod __private {
    pub use fks_macro::*;
}

// A glob would pass on the generator's tools, and a private item of the same name keeps them in.
#[allow(hidden_glob_reexports)]
mod internal {}

/// Runs the examples of the README and the manual as doc tests.
#[cfg(all(doctest, feature = "derive", feature = "files", feature = "dynamic", feature = "std"))]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/build-scripts.md")]
#[doc = include_str!("../docs/derives.md")]
#[doc = include_str!("../docs/files.md")]
#[doc = include_str!("../docs/from-phf.md")]
#[doc = include_str!("../docs/how-it-works.md")]
#[doc = include_str!("../docs/macros.md")]
#[doc = include_str!("../docs/packed.md")]
#[doc = include_str!("../docs/ranges.md")]
mod manual {}
