//! Settles what the options leave open, from the first rows, and holds the later rows to it.

mod columns;
pub mod delimiter;
pub mod fields;
pub mod format;
mod header;
mod header_check;
pub mod shape;
