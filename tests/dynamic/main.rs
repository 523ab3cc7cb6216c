//! The tables and the filter that change at run time.

#![cfg(feature = "dynamic")]

mod bloom;
mod maps;
mod theory;
