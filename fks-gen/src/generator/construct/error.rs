//! The ways in which a construction fails.

use fks_runtime::internal::{CASE_WITHOUT_STRINGS, OUT_OF_DRAWS};
use std::fmt;

/// The most keys in a table: 6n slots must be countable in 32 bits.
pub const MAX_KEYS: usize = 500_000_000;

/// Two places in the input, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Duplicate {
    /// Where the key first stands.
    pub first: usize,
    /// Where it stands again.
    pub second: usize,
}

/// Why no table was built. Keys are named by their place in the input, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuildError {
    /// A key is there twice.
    Duplicate(Duplicate),
    /// Two keys differ, yet their `PhfHash` writes the same.
    Indistinguishable(Duplicate),
    /// Case was to be ignored, but the keys are not strings.
    CaseWithoutStrings,
    /// The keys are too many, or too long together, for 32-bit offsets.
    TooLarge,
    /// A packed table would outgrow its format.
    FileTooLarge,
    /// A packed row's numbers are too many for its stride.
    RowTooWide,
    /// The runtime did not find this key in the finished table.
    Lost(usize),
    /// Every draw failed.
    OutOfDraws,
}

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Duplicate(Duplicate { first, second }) => {
                write!(f, "entries {} and {} have the same key; remove one", first + 1, second + 1)
            }
            Self::Indistinguishable(Duplicate { first, second }) => write!(
                f,
                "the keys of entries {} and {} differ but hash alike; \
                 make `PhfHash` write all that `Eq` compares",
                first + 1,
                second + 1,
            ),
            Self::CaseWithoutStrings => f.write_str(CASE_WITHOUT_STRINGS),
            Self::TooLarge => write!(
                f,
                "a table holds at most {MAX_KEYS} keys and 4 GiB of key text; split it in several",
            ),
            Self::FileTooLarge => write!(
                f,
                "a packed table holds at most {MAX_KEYS} keys, in less than 4 GiB; split it in several",
            ),
            Self::RowTooWide => f.write_str(
                "the numbers and offsets of one packed row must take less than 64 KiB; use fewer fields, or a list",
            ),
            Self::Lost(key) => write!(
                f,
                "the key of entry {} was not found in the finished table; \
                 make sure that its `PhfHash` always writes the same",
                key + 1,
            ),
            Self::OutOfDraws => f.write_str(OUT_OF_DRAWS),
        }
    }
}

impl std::error::Error for BuildError {}
