//! Filled in once the format is settled.
