//! The arithmetic of table format 1, which may never change.

pub mod fingerprint;
pub mod layout;
pub mod table;
