//! The macros for keys written in code, used as a program would use them.

#![cfg(feature = "macros")]
#![deny(warnings, clippy::pedantic)]

mod api;
mod caseless;
mod cfg;
mod include;
mod keys;
mod switch;
mod values;
