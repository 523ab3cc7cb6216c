//! Writes tables in format 3, as plain bytes. docs/format-3.md describes them.
//!
//! Entries come as `columns`, of the type that a `schema` gives. `repeats` finds the cells that are worth storing only once, `body`
//! stores the columns, and `file` puts the heads in front. `entries` is the way in from a program.

mod body;
pub mod columns;
mod entries;
pub mod file;
mod numbering;
mod repeats;
pub mod schema;

pub use entries::{PackOptions, pack, pack_set};
