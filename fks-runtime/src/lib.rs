//! The runtime of fks: hashing, and lookups in static tables.
//!
//! Most programs depend on `fks`, which re-exports this crate and adds the macros. Depend on this
//! one alone when all your tables come from a build script or from `fks gen`.
//!
//! The static tables do no work at start-up, and need neither `std` nor an allocator. Only the
//! feature `unicase` needs an allocator to link, as that crate does.

#![no_std]

#[cfg(any(feature = "std", feature = "dynamic"))]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(any(feature = "unicase", feature = "uncased"))]
mod caseless;
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod constant;
mod constructors;
#[cfg(feature = "dynamic")]
pub mod dynamic;
mod key;
mod lookup;
mod message;
mod names;
pub mod packed;
#[doc(hidden)]
pub mod proof;
mod ranges;
mod rules;
#[cfg(feature = "serde")]
mod serde;
mod source;
mod tables;

#[doc(hidden)]
pub use self::constructors::{v1, v2};
#[cfg(feature = "dynamic")]
pub use self::dynamic::{BloomFilter, ChainedMap, CuckooMap, ProbingMap};
pub use self::key::{FmtConst, PhfBorrow, PhfEq, PhfHash};
#[doc(hidden)]
pub use self::lookup::packed as v3;
pub use self::map::Map;
pub use self::names::UnknownName;
pub use self::ordered_map::OrderedMap;
pub use self::ordered_set::OrderedSet;
pub use self::packed::{List, Packed, PackedMap, PackedSet};
pub use self::range_map::RangeMap;
pub use self::range_set::RangeSet;
#[doc(hidden)]
pub use self::ranges::v1::constructors as ranges_v1;
pub use self::ranges::{key::RangeKey, range_map, range_set};
pub use self::set::Set;
pub use self::str_map::StrMap;
pub use self::str_set::StrSet;
pub use self::tables::bloom::Bloom;
pub use self::tables::{map, ordered_map, ordered_set, set, str_map, str_set};

/// What `fks-gen` builds tables with. It changes without notice: that crate pins this one's version.
#[doc(hidden)]
pub mod internal {
    pub use crate::key::{ByteLiteral, StrLiteral};
    pub use crate::lookup::hash::parts::PartHash;
    pub use crate::lookup::hash::universal::{ModPrime, PRIME};
    pub use crate::lookup::hash::words::{BLOCK, Block, Case, TINY, Words, is_long};
    pub use crate::lookup::lengths::Lengths;
    pub use crate::lookup::packed::checksum::xxh64;
    pub use crate::lookup::packed::error::DAMAGED;
    pub use crate::lookup::packed::fields::{Section, mask};
    pub use crate::lookup::packed::file::{MAGIC, Parts, Preamble, Text as PartsText};
    pub use crate::lookup::packed::find::Search;
    pub use crate::lookup::packed::groups::{Bucket, Group, Groups};
    pub use crate::lookup::packed::head::{Arrangement, Head};
    pub use crate::lookup::packed::node::{Node, Strip};
    pub use crate::lookup::packed::place::Place;
    pub use crate::lookup::packed::types::Description;
    pub use crate::lookup::packed::write::{Sink, entry};
    pub use crate::lookup::probe::{Probe, listed::Plain, records::Records, text::Text};
    pub use crate::lookup::slot::{positions::Positions, textbook::Secondary};
    pub use crate::lookup::v1::fingerprint::Seeds;
    pub use crate::lookup::v2::fingerprint::Fingerprint;
    pub use crate::lookup::v2::layout::{Header, Layout, Levels, Window};
    pub use crate::lookup::v2::shape::{InRecords, OneLevel, Reach, Reading, Shape, TwoLevel};
    pub use crate::lookup::v2::table::{Stored, Table};
    pub use crate::rules::{CASE_WITHOUT_STRINGS, OUT_OF_DRAWS, SQUARES_PER_KEY};
    pub use crate::source::{OTHER_SOURCE, PACKED_SOURCE, RANGE_SOURCE, SOURCE};
    pub use crate::tables::bloom::KeyBits;
    pub use crate::tables::bloom_size::{BloomError, BloomSize};

    /// The layouts of range tables.
    pub mod ranges {
        pub use crate::ranges::v1::index::{Index, Layout};
        pub use crate::ranges::v1::search::{Node, Search, in_u64};
        pub use crate::ranges::v1::stages::Stages;
    }
}
