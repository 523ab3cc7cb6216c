//! Cuts a file's text into rows of cells, exactly as it is told to.
//!
//! The macros run all this unoptimised, so the loops that touch every byte are plain `while` loops.

pub mod columns;
mod decode;
mod disputed;
pub mod json;
pub mod lines;
pub mod list;
pub mod names;
pub mod row;
mod scan;
pub mod selection;
pub mod source;
pub mod table;
