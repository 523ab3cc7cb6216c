//! CSV, TSV, and other text with a delimiter.

mod quoted;
pub mod record;
pub mod records;
