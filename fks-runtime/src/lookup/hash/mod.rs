//! Reading a key as integers, and the arithmetic that more than one format or table hashes them with.
//!
//! Generated files rest on what these functions return, so that may never change.

pub mod bytes;
pub mod parts;
pub mod scramble;
pub mod universal;
pub mod words;
