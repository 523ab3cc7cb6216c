//! Text as a number, a character or Rust source. An error says what is wrong with the text.

pub mod float;
pub mod integer;
pub mod rust;
pub mod scalar;
