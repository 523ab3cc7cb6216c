//! Finds bytes in a text, eight at a time.

const LOW_BITS: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x8080_8080_8080_8080;

/// The first place from `at` on that has `one` or `other`, or else the length.
#[inline]
pub fn next_of(bytes: &[u8], mut at: usize, one: u8, other: u8) -> usize {
    while let Some(word) = bytes[at..].first_chunk() {
        let word = u64::from_le_bytes(*word);
        let (left, right) = (word ^ (LOW_BITS * one as u64), word ^ (LOW_BITS * other as u64));
        // A byte of zero borrows, and gains its high bit. That can only mislead about later bytes.
        let zeros = left.wrapping_sub(LOW_BITS) & !left | right.wrapping_sub(LOW_BITS) & !right;
        if zeros & HIGH_BITS != 0 {
            return at + (zeros & HIGH_BITS).trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    while at < bytes.len() && bytes[at] != one && bytes[at] != other {
        at += 1;
    }
    at
}

#[test]
fn finds_what_a_plain_search_finds() {
    for filler in 0..=u8::MAX {
        for place in 0..20 {
            let mut bytes = [filler; 20];
            bytes[place] = b'\r';
            for (at, other) in [(0, b'\n'), (3, 0), (9, 0xff), (20, b'\r')] {
                let plain = (at..20).find(|&at| [b'\r', other].contains(&bytes[at]));
                assert_eq!(next_of(&bytes, at, b'\r', other), plain.unwrap_or(20), "{bytes:?}");
            }
        }
    }
}
