//! Packed tables and table files, as a program makes and reads them.

mod checksum;
mod damage;
#[cfg(feature = "derive")]
mod derived;
#[cfg(all(feature = "derive", feature = "files"))]
mod included;
mod layouts;
mod numbers;
mod refusals;
mod round_trips;
