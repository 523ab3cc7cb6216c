//! Bytes in base64, with the standard alphabet and padding of RFC 4648.

use base64::DecodeError;
use base64::prelude::{BASE64_STANDARD, Engine};

pub fn decode(text: &str) -> Result<Vec<u8>, String> {
    BASE64_STANDARD.decode(text).map_err(|error| {
        let is_digit = |c: char| c.is_ascii_alphanumeric() || matches!(c, '+' | '/' | '=');
        let why = match error {
            _ if !text.chars().all(is_digit) => "it may have only A-Z, a-z, 0-9, `+`, `/` and `=`",
            DecodeError::InvalidLastSymbol { .. } => {
                "its last digit has bits to spare that are not 0"
            }
            _ => "it is not groups of four digits, with `=` only to fill the last",
        };
        why.to_owned()
    })
}

pub fn encode(bytes: &[u8]) -> String {
    BASE64_STANDARD.encode(bytes)
}
