//! Builds static perfect-hash tables for `fks`.
