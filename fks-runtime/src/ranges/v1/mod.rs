//! Format 1 of range tables, which docs/formats/ranges.md describes.
//!
//! A layout leads from a key's *offset*, its distance from the table's origin, to the *number* of
//! its value. A key in no range gets the number that follows those of the values.

pub mod constructors;
pub mod index;
pub mod search;
pub mod stages;
pub mod walk;
