//! Static maps and sets with O(1) worst-case lookups, built at compile time.
//!
//! ```
//! static PORTS: fks::Map<&str, u16> = fks::map! {
//!     "ssh" => 22,
//!     "http" | "www" => 80,
//! };
//!
//! assert_eq!(PORTS.get("www"), Some(&80));
//! assert_eq!(PORTS.get("gopher"), None);
//! ```
//!
//! | for | use |
//! |---|---|
//! | keys written in code | [`map!`], [`set!`], [`ordered_map!`], [`ordered_set!`] |
//! | a `match` on a string | [`switch!`] |
//! | an enum or struct as a key | [`Key`] |
//! | from a string to an enum, and back | [`Names`] |
//! | keys in a data file | [`include_map!`], [`include_set!`], or the command `fks gen` |
//! | keys that a build script computes | the crate `fks-gen` |
//!
//! To replace phf, write `phf = { package = "fks", … }` in Cargo.toml.
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `std` (default) | `String`, `Vec` and other owned types in queries |
//! | `macros` (default) | the macros for keys written in code |
//! | `derive` | [`Key`] and [`Names`] |
//! | `files` | [`include_map!`] and [`include_set!`] |
//! | `dynamic` | hash tables and a Bloom filter that change at run time |
//! | `serde` | `Serialize` for the tables |
//! | `unicase`, `uncased` | those crates' case-insensitive strings as keys |

#![no_std]

#[cfg(feature = "derive")]
mod derives;
#[cfg(feature = "macros")]
mod macros;

#[cfg(feature = "derive")]
pub use derives::{Key, Names};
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
mod manual {}
