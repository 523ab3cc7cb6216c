//! JSON and JSON Lines.

pub mod pointer;
pub mod record;
pub mod syntax;
pub mod walk;
