//! Stops at rows that fit the options, but would surely be misread.

pub mod swallowed;
pub mod twins;
