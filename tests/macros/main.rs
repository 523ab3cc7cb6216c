//! The macros for keys written in code, used as a program would use them.

#![cfg(feature = "macros")]
#![deny(warnings, clippy::pedantic)]

mod api;
mod caseless;
mod cfg;
mod constants;
#[cfg(feature = "derive")]
mod derived_forms;
#[cfg(feature = "derive")]
mod derived_keys;
mod fragments;
mod include;
#[allow(clippy::needless_borrow, clippy::useless_vec, clippy::type_complexity)]
// Odd forms are the point.
mod keys;
#[cfg(feature = "derive")]
mod names;
mod ranges;
mod switch;
mod values;
