//! What generated source calls to put a table together, in each format.
//!
//! Users commit that source, so nothing here may change its name, its signature or its meaning.

pub mod v1;
pub mod v2;
