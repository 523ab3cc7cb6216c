//! The runtime of fks: hashing, and lookups in static tables.
//!
//! Most programs depend on `fks`, which re-exports this crate and adds the macros. Depend on this
//! one alone when all your tables come from a build script or from `fks gen`.
//!
//! The static tables need neither `std` nor an allocator, and do no work at start-up.

#![no_std]

#[cfg(any(feature = "std", feature = "dynamic"))]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod bloom;
mod bloom_size;
mod bytes;
mod fingerprint;
mod index;
mod iter;
mod key;
mod layout;
mod methods;
mod packed;
mod records;
#[cfg(feature = "serde")]
mod serde;
mod source;
mod universal;
mod words;

#[cfg(feature = "dynamic")]
pub mod dynamic;
pub mod map;
pub mod ordered_map;
pub mod ordered_set;
pub mod set;
pub mod str_map;
pub mod str_set;
#[doc(hidden)]
pub mod v1;

pub use self::bloom::Bloom;
#[cfg(feature = "dynamic")]
pub use self::dynamic::{BloomFilter, ChainedMap, CuckooMap, ProbingMap};
pub use self::key::{FmtConst, PhfBorrow, PhfEq, PhfHash};
pub use self::map::Map;
pub use self::ordered_map::OrderedMap;
pub use self::ordered_set::OrderedSet;
pub use self::set::Set;
pub use self::str_map::StrMap;
pub use self::str_set::StrSet;

/// What `fks-gen` builds tables with. It changes without notice: that crate pins this one's version.
#[doc(hidden)]
pub mod internal {
    pub use super::bloom::KeyBits;
    pub use super::bloom_size::{BloomError, BloomSize};
    pub use super::fingerprint::Seeds;
    pub use super::index::{Index, assemble, candidate, find, find_bytes};
    pub use super::key::{ByteLiteral, StrLiteral};
    pub use super::layout::{Layout, Positions, Secondary, Shape, Window, top_level};
    pub use super::records::Records;
    pub use super::source::SOURCE;
    pub use super::universal::{ModPrime, PRIME};
    pub use super::words::{Block, Case, is_long};
}
