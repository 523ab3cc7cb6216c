//! Writes tables in format 4, which docs/formats/3-4-packed.md describes.
//!
//! Entries come as `columns`, of the type that a `schema` gives, and `hashing` decides their order.
//! `repeats` finds the cells that are worth storing only once, `body` stores the columns, and `file`
//! puts the `heads` in front. `entries` is the way in from a program.

mod body;
pub mod columns;
mod entries;
pub mod file;
pub mod hashing;
mod heads;
mod numbering;
mod repeats;
pub mod schema;

pub use entries::{PackOptions, pack, pack_set};
