//! Every type of table has the same methods and traits, and they behave alike.

#![cfg(all(feature = "files", feature = "serde"))]

#[macro_use]
mod checks;
mod exact;
mod ranges;
