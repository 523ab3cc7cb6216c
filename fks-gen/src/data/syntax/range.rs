//! How a file writes the two ends of a range.

use super::integer::{IntegerType, Notation};

/// How a cell ends in the first of two rows that give a range, and in the last.
pub const FIRST: &str = ", First>";
pub const LAST: &str = ", Last>";

/// The ends of `A..B`, `A..=B` or `A-B`. A mark at the very start is a sign, or a character.
pub fn split(text: &str) -> Option<(&str, &str)> {
    let bytes = text.as_bytes();
    let at = (1..bytes.len()).find(|&at| matches!(bytes[at..], [b'-', ..] | [b'.', b'.', ..]))?;
    let last = match bytes[at..] {
        // As in `1 -5`, which is rather two numbers.
        [b'-', b'0'..=b'9', ..] if at > 1 && bytes[at - 1] == b' ' => return None,
        [b'-', ..] => &text[at + 1..],
        [_, _, b'=', _, ..] => &text[at + 3..],
        _ => &text[at + 2..],
    };
    Some((unpadded(&text[..at]), unpadded(last)))
}

/// A lone space is a character.
fn unpadded(end: &str) -> &str {
    if end.len() > 1 { end.trim_matches(' ') } else { end }
}

/// The first and the last address of a network such as `192.0.2.0/24`.
pub fn network(address: &str, prefix: &str, of_type: IntegerType) -> Result<[u128; 2], String> {
    let (first, bits) = (Notation::Ip.integer(address, of_type)?, of_type.bits);
    let prefix = prefix.parse::<u32>().ok().filter(|&prefix| prefix <= bits);
    let prefix = prefix.ok_or_else(|| format!("its prefix is no number from 0 to {bits}"))?;
    let hosts = u128::MAX.checked_shr(u128::BITS - bits + prefix).unwrap_or(0);
    if first & hosts != 0 {
        return Err("it is not the first address of its network".into());
    }
    Ok([first, first | hosts])
}
