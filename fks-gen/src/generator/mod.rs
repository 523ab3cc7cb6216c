//! The generator: finds a perfect hash function for some keys, and writes the table.
//!
//! `construct` is the FKS construction. `emit` writes its result as Rust source, and `pack` as plain
//! bytes. `ranges` builds range tables. `builder` and `frozen` are the ways in from a program.

pub mod builder;
pub mod construct;
pub mod emit;
pub mod error;
pub mod frozen;
pub mod key;
pub mod pack;
pub mod ranges;
pub mod runtime_path;
