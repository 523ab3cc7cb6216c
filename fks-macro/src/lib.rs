//! The procedural macros of `fks`.
