//! The entries that the files in `generated/` were made from. These may not change either.

/// Texts of 4 to 37 bytes, with some lengths left out, in both cases and not all ASCII.
pub fn text(n: usize) -> String {
    let len = if (17..23).contains(&(n % 32)) { 0 } else { n % 32 };
    let mut text = format!("{n:04}");
    text.extend("The quick brown fox; @[`{ LAZY é".chars().take(len + usize::from(len == 31)));
    text
}

/// Texts that often have under 4 bytes.
pub fn square(n: usize) -> String {
    (n * n).to_string()
}

/// Byte strings that are no text, the first of them empty.
pub fn token(n: usize) -> Vec<u8> {
    [n as u8, 0xff, (n >> 8) as u8].repeat(if n == 0 { 0 } else { 1 + n % 3 })
}

pub fn letter(n: usize) -> char {
    char::from_u32(0x3b1 + n as u32).unwrap()
}

pub fn wide(n: usize) -> i128 {
    n as i128 - 5
}
