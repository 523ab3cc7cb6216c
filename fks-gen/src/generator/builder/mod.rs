//! The builders for build scripts, in the form of `phf_codegen`'s.

mod entries;
mod exact;
mod integers;
pub mod ranges;

pub use exact::{DisplayMap, DisplayOrderedMap, DisplayOrderedSet, DisplaySet};
pub use exact::{Map, OrderedMap, OrderedSet, Set};
