//! The builders for build scripts, in the form of `phf_codegen`'s.

mod entries;
mod integers;
mod map;
mod ordered_map;
mod ordered_set;
mod set;

pub use map::{DisplayMap, Map};
pub use ordered_map::{DisplayOrderedMap, OrderedMap};
pub use ordered_set::{DisplayOrderedSet, OrderedSet};
pub use set::{DisplaySet, Set};
