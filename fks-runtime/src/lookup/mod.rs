//! The lookup: hash the query, find its slot, compare one key.
//!
//! `hash`, `slot` and `probe` are those three steps. Each frozen format puts them together in its
//! own way, and `index` is what a table holds to reach its format.

pub mod hash;
pub mod index;
pub mod lengths;
pub mod packed;
pub mod probe;
pub mod slot;
pub mod v1;
pub mod v2;
