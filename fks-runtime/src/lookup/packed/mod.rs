//! Reads the packed tables of formats 3 and 4, which docs/formats/3-4-packed.md describes.
//!
//! Users store these bytes and commit code that names what is exported here, as `v3`, so nothing
//! may change its signature or its meaning. The bytes may be damaged, so no read may panic: out of
//! range, it gives zero or nothing.

pub(crate) mod cell;
pub(crate) mod checksum;
pub(crate) mod error;
pub(crate) mod fields;
pub(crate) mod file;
pub(crate) mod find;
mod find_grouped;
pub(crate) mod groups;
pub(crate) mod head;
pub(crate) mod node;
pub(crate) mod order;
pub(crate) mod place;
pub(crate) mod read;
pub(crate) mod types;
pub(crate) mod write;

pub use cell::Cell;
pub use types::Type;
pub use write::Writer;
