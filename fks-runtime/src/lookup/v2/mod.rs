//! The arithmetic of table format 2, which may never change.

pub mod fingerprint;
pub mod layout;
pub mod shape;
pub mod table;
