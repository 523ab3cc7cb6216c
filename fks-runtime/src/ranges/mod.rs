//! The tables whose keys come in ranges.

pub mod key;
pub mod range_map;
pub mod range_set;
pub mod v1;

// Last, so that its many methods follow `get` in the API pages.
mod const_lookups;
