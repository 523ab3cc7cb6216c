//! Settles what the options leave open, from the first rows, and holds the later rows to it.

pub mod columns;
pub mod delimiter;
pub mod fields;
pub mod format;
pub mod header;
pub mod shape;
pub mod twins;
