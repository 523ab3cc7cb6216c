//! The steps from a fingerprint to an entry that every format takes alike.
//!
//! Generated files rest on what these functions return, so that may never change.

pub mod positions;
pub mod textbook;
