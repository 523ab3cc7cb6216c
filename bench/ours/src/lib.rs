//! Our tables, each beside its timed loop.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
