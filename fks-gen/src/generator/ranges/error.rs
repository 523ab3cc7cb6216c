//! The ways in which building a range table fails.

use super::number::KeyNumber;
use crate::generator::construct::{Duplicate, MAX_KEYS};
use std::fmt;

/// Why no range table was built. Rows are named by their place in the input, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RangeError {
    /// This row ends before it starts.
    Reversed(usize),
    /// Two rows share keys.
    Overlap {
        /// The earlier row, and the later.
        rows: Duplicate,
        /// The least key that they share.
        key: KeyNumber,
    },
    /// No type holds the keys of both rows.
    NoCommonType {
        /// It has a negative key.
        negative: usize,
        /// It has a key above `i128::MAX`.
        huge: usize,
    },
    /// That scheme is a way to hash, and range tables do not hash.
    Textbook,
    /// The rows are too many for the format's 32-bit numbers.
    TooLarge,
    /// The finished table did not give back its input.
    Lost,
}

impl fmt::Display for RangeError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Reversed(row) => write!(
                f,
                "the range of entry {} has no key; write its least key first, or remove it",
                row + 1,
            ),
            Self::Overlap { rows: Duplicate { first, second }, .. } => write!(
                f,
                "the ranges of entries {} and {} overlap; shorten or remove one",
                first + 1,
                second + 1,
            ),
            Self::NoCommonType { negative, huge } => write!(
                f,
                "entry {} has a negative key, and entry {} one that only `u128` holds; use two tables",
                negative + 1,
                huge + 1,
            ),
            Self::Textbook => {
                f.write_str("a range table has no scheme \"textbook\"; use \"fast\" or \"compact\"")
            }
            Self::TooLarge => {
                write!(f, "a table holds at most {MAX_KEYS} ranges; split it in several")
            }
            Self::Lost => f.write_str(
                "the finished table differs from its ranges; this is a bug in fks, so please report it",
            ),
        }
    }
}

impl std::error::Error for RangeError {}
