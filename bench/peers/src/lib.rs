//! The other static tables, each beside its timed loop.

// frozen-collections takes that long on the word list.
#![allow(long_running_const_eval)]

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
