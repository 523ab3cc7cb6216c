//! Reads keys, and has either the macro or the compiler index them.

pub mod constant;
pub mod literal;
pub mod text_index;
pub mod wrapper;
pub mod written;
