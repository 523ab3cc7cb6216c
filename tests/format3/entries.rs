//! The entries that the files in `generated/` were made from. These may not change either.

#[path = "../format1/keys.rs"]
mod earlier;
pub use earlier::{letter, text, wide};

/// The keys of `screened.fks`: enough for headers of eight bytes.
pub const MANY: u32 = (1 << 16) + 1;

pub fn sparse(n: u32) -> u32 {
    n * 61
}

/// Texts that often have under 4 bytes, and that their ends tell apart.
pub fn square(n: usize) -> String {
    (n * n).to_string()
}

pub fn tuple(n: usize) -> (String, char, i128) {
    (text(n % 7), letter(n), -3 - ((n as i128) << 70))
}

pub fn numbers(n: usize) -> (bool, i8, u16, i32, u64, u128, f32, f64) {
    let (n, real) = (n as u8, n as f32);
    let big = (u64::MAX / (u64::from(n) + 1), u128::MAX >> n);
    (
        n % 2 == 0,
        -(n as i8),
        1000 + u16::from(n),
        -70_000 * i32::from(n),
        big.0,
        big.1,
        real / 4.0,
        (-real).into(),
    )
}

type Nested = (Option<String>, Vec<Vec<String>>, Vec<u8>, Option<Option<char>>);

/// Each of the columns repeats some cells.
pub fn nested(n: usize) -> Nested {
    let texts = (0..n % 4).map(|len| (0..len).map(|at| text(20 + (n + at) % 3)).collect());
    let maybe = [None, Some(None), Some(Some('é'))][n % 3];
    ((n % 5 > 0).then(|| text(30 + n % 6)), texts.collect(), vec![0xff; n % 9], maybe)
}
