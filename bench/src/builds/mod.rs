//! What building a table costs, in time and memory.

pub mod cold;
pub mod const_keys;
pub mod construction;
mod growth;
pub mod pack;
pub mod packed;
pub mod programs;
pub mod rebuild;
pub mod rows;
pub mod scaling;
