//! The keys that the files in `generated/` were made from. These may not change either.

use core::hash::Hasher;
use fks::{PhfBorrow, PhfHash};

/// Texts of every length from 1 to 80 bytes, in both cases and not all ASCII.
pub fn text(n: usize) -> String {
    let filler =
        "The quick brown fox; jumps over @[`{ the LAZY dog, and 0123456789 é more times over!";
    let mut text = n.to_string();
    text.extend(filler.chars().take(n % 79));
    text
}

/// Integers that differ in their upper half alone, or in their lower.
pub fn wide(n: usize) -> i128 {
    if n % 2 == 0 { (n as i128) << 90 } else { -(n as i128) * 1_000_003 }
}

pub fn letter(n: usize) -> char {
    char::from_u32(0x3b1 + n as u32 * 3 / 2).unwrap()
}

/// A key that writes through each of `Hasher`'s methods.
#[derive(Debug, PartialEq, Eq)]
pub struct Custom(pub i8);

impl PhfHash for Custom {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        let n = self.0;
        state.write(&n.to_le_bytes());
        state.write_i8(n);
        state.write_i16(n.into());
        state.write_i32(n.into());
        state.write_i64(n.into());
        state.write_i128(n.into());
        state.write_isize(n.into());
        state.write_u8(n as u8);
        state.write_u16(n as u16);
        state.write_u32(n as u32);
        state.write_u64(n as u64);
        state.write_u128(n as u128);
        state.write_usize(usize::from(n as u8));
    }
}

impl PhfBorrow<Self> for Custom {
    fn borrow(&self) -> &Self {
        self
    }
}
