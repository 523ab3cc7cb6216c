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

mod compare;
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod constant;
mod construct;
#[cfg(feature = "dynamic")]
pub mod dynamic;
mod hash;
mod index;
mod key;
mod names;
mod slot;
mod source;
mod tables;
#[doc(hidden)]
pub mod v1;
#[doc(hidden)]
pub mod v2;

#[cfg(feature = "dynamic")]
pub use self::dynamic::{BloomFilter, ChainedMap, CuckooMap, ProbingMap};
pub use self::key::{FmtConst, PhfBorrow, PhfEq, PhfHash};
pub use self::map::Map;
pub use self::names::UnknownName;
pub use self::ordered_map::OrderedMap;
pub use self::ordered_set::OrderedSet;
pub use self::set::Set;
pub use self::str_map::StrMap;
pub use self::str_set::StrSet;
pub use self::tables::bloom::Bloom;
pub use self::tables::{map, ordered_map, ordered_set, set, str_map, str_set};

/// What `fks-gen` builds tables with. It changes without notice: that crate pins this one's version.
#[doc(hidden)]
pub mod internal {
    pub use crate::compare::{Probe, listed::Plain, records::Records, text::Text};
    pub use crate::construct::{CASE_WITHOUT_STRINGS, Lengths, OUT_OF_DRAWS, SQUARES_PER_KEY};
    pub use crate::hash::parts::PartHash;
    pub use crate::hash::universal::{ModPrime, PRIME};
    pub use crate::hash::words::{BLOCK, Block, Case, TINY, Words, is_long};
    pub use crate::key::{ByteLiteral, StrLiteral};
    pub use crate::slot::{positions::Positions, textbook::Secondary};
    pub use crate::source::SOURCE;
    pub use crate::tables::bloom::KeyBits;
    pub use crate::tables::bloom_size::{BloomError, BloomSize};
    pub use crate::v1::fingerprint::Seeds;
    pub use crate::v2::fingerprint::Fingerprint;
    pub use crate::v2::layout::{Layout, Levels, Window};
    pub use crate::v2::table::{Stored, Table};
}
