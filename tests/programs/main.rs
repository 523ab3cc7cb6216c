//! Programs that use the macros, compiled as a user's and then run.

#![cfg(feature = "derive")]

mod cargo;
mod composed;
mod constants;
mod refused;
mod rustc;
mod surroundings;
