//! Static maps and sets with O(1) worst-case lookups, built at compile time.

#![no_std]

pub use fks_runtime::*;
