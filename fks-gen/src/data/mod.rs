//! Data files: from the bytes of a word list, a CSV or a JSON file to a table.

pub mod dataset;
pub mod input;
pub mod literals;
pub mod options;
pub mod read;
pub mod rows;
