//! Table format 3: index, keys and values as plain bytes. docs/format-3.md describes it.
//!
//! Users store these bytes and commit code that names what is exported here, so nothing may change
//! its signature or its meaning. The bytes may be damaged, so no read may panic: out of range, it
//! gives zero or nothing.

pub(crate) mod cell;
pub(crate) mod error;
pub(crate) mod fields;
pub(crate) mod file;
pub(crate) mod find;
pub(crate) mod head;
pub(crate) mod node;
pub(crate) mod read;
pub(crate) mod types;
pub(crate) mod write;

pub use cell::Cell;
pub use types::Type;
pub use write::Writer;
