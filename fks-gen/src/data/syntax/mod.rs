//! Text as a number, a character, bytes or Rust source. An error says what is wrong with the text.

pub mod base64;
pub mod float;
pub mod integer;
pub mod range;
pub mod rust;
pub mod scalar;
