//! What a table and its lookups add to a release binary.

pub mod code;
pub mod data;
mod program;
