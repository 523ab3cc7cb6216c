//! Random types of keys, and random values of them as Rust source.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

const INTEGERS: [&str; 10] = ["u8", "u16", "u32", "u64", "u128", "i8", "i16", "i32", "i64", "i128"];

pub enum KeyType {
    Integer(&'static str),
    Char,
    Str,
    Bytes,
    Shorts,
    /// The derived enum of that name, with this type as its argument.
    Token(Box<KeyType>),
    Tuple(Vec<KeyType>),
}

impl KeyType {
    pub fn random(rng: &mut ChaCha8Rng, depth: u32) -> Self {
        match rng.random_range(0..if depth == 0 { 7 } else { 11 }) {
            0..3 => Self::Integer(pick(rng, &INTEGERS)),
            3 => Self::Char,
            4 => Self::Str,
            5 => Self::Bytes,
            6 => Self::Shorts,
            7 | 8 => Self::Token(Self::random(rng, depth - 1).into()),
            _ => Self::Tuple(
                (0..rng.random_range(1..4)).map(|_| Self::random(rng, depth - 1)).collect(),
            ),
        }
    }

    pub fn name(&self) -> String {
        match self {
            Self::Integer(name) => (*name).into(),
            Self::Char => "char".into(),
            Self::Str => "&'static str".into(),
            Self::Bytes => "&'static [u8]".into(),
            Self::Shorts => "&'static [u16]".into(),
            Self::Token(inner) => format!("Token<'static, {}>", inner.name()),
            Self::Tuple(parts) => tuple(parts.iter().map(Self::name)),
        }
    }

    /// A value, which has no other spelling here. Numbers have up to `spread` bits.
    pub fn value(&self, rng: &mut ChaCha8Rng, spread: u32) -> String {
        match self {
            Self::Integer(name) => {
                let unused = 128 - spread.min(name[1..].parse().unwrap());
                match name.starts_with('i') {
                    true => (rng.random::<i128>() >> unused).to_string(),
                    false => (rng.random::<u128>() >> unused).to_string(),
                }
            }
            Self::Char => format!("'\\u{{{:x}}}'", rng.random_range(0..1 << spread.min(15))),
            Self::Str => format!("{:?}", text(rng)),
            Self::Bytes => format!("b{:?}", text(rng)),
            Self::Shorts => {
                let len = rng.random_range(0..4);
                let items: Vec<_> = (0..len).map(|_| rng.random_range(254..262)).collect();
                format!("&{items:?}")
            }
            Self::Token(inner) => match rng.random_range(0..8) {
                0 => "Token::End".into(),
                1..4 => format!("Token::Word({:?})", text(rng)),
                4..6 => format!("Token::Other({})", inner.value(rng, spread)),
                _ => format!("Token::Both {{ line: 1, other: {} }}", inner.value(rng, spread)),
            },
            Self::Tuple(parts) => tuple(parts.iter().map(|part| part.value(rng, spread))),
        }
    }
}

pub fn pick<T: Copy>(rng: &mut ChaCha8Rng, choices: &[T]) -> T {
    choices[rng.random_range(..choices.len())]
}

/// Mostly one letter, so that strings differ in few places, at lengths around each way to read them.
fn text(rng: &mut ChaCha8Rng) -> String {
    let len = pick(rng, &[0, 1, 2, 3, 4, 5, 7, 8, 9, 11, 12, 15, 16, 17, 31, 32, 33, 70]);
    (0..len)
        .map(|_| if rng.random_range(0..len) < 2 { pick(rng, &['b', 'c', 'd', '-']) } else { 'a' })
        .collect()
}

fn tuple(parts: impl Iterator<Item = String>) -> String {
    format!("({})", parts.map(|part| part + ",").collect::<String>())
}
