//! Data files: from the bytes of a word list, a CSV or a JSON file to a table.
//!
//! `input` leads a row all the way: `read` cuts it from the text, `rows` types its cells into a
//! `dataset`, and a back end such as `literals` writes that. `ranges` takes over from `input`
//! where the keys are ranges.
//!
//! Beside that way stand `guesses`, which settle what the `options` leave open, `warnings`, which
//! only watch, `refusals`, which stop a sure misreading, and `hints`, which word an error's remedy.

mod context;
pub mod dataset;
pub mod diagnostic;
mod guesses;
mod hints;
pub mod input;
mod limits;
pub mod literals;
pub mod options;
pub mod packing;
pub mod ranges;
pub mod read;
mod refusals;
pub mod rows;
pub mod syntax;
mod warnings;
