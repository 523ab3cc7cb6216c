//! Finds a perfect hash function for a set of keys. Every way into fks ends up in [`build`].

mod buckets;
mod direct;
mod duplicates;
mod fast;
mod fks;
mod keys;
mod one_level;
mod options;
mod placement;
mod table;
mod textbook;
mod vacancies;

pub use duplicates::{Duplicate, duplicates};
pub use options::{Options, Scheme};
pub use table::Table;
#[cfg(feature = "cli")]
pub use {
    direct::DIRECT_SLOTS_PER_KEY, duplicates::check_distinct, fks::SQUARES_PER_KEY,
    keys::random_seeds, one_level::ONE_LEVEL_MAX_KEYS,
};

use fast::Fast;
use fks_runtime::PhfHash;
use fks_runtime::internal::Case;
use keys::KeySet;
use placement::Placement;
use std::fmt;
use textbook::Textbook;

/// The most keys in a table: 6n slots must be countable in 32 bits.
const MAX_KEYS: usize = 500_000_000;
/// How often `fast` doubles its buckets before it gives way to `textbook`.
const FAST_DOUBLINGS: u32 = 2;
/// The top-level draws of `fast` at each number of buckets.
const FAST_DRAWS: u32 = 4;
/// Each fails with probability about 1/4 at most.
const TEXTBOOK_DRAWS: u32 = 64;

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
            Self::CaseWithoutStrings => f.write_str(
                "only plain string and byte-string keys can ignore ASCII case; remove the option",
            ),
            Self::TooLarge => write!(
                f,
                "a table holds at most {MAX_KEYS} keys and 4 GiB of key text; split it in several",
            ),
            Self::Lost(key) => write!(
                f,
                "the key of entry {} was not found in the finished table; \
                 make sure that its `PhfHash` always writes the same",
                key + 1,
            ),
            Self::OutOfDraws => f.write_str("no draw gave a perfect hash; try another seed"),
        }
    }
}

impl std::error::Error for BuildError {}

/// Builds the table of `keys`, and looks each of them up in it with the runtime's own code.
///
/// Unless `options.ordered`, the result does not depend on the order of `keys`.
pub fn build<K: PhfHash + Eq>(keys: &[K], options: &Options) -> Result<Table, BuildError> {
    if keys.len() > MAX_KEYS {
        return Err(BuildError::TooLarge);
    }
    let mut key_set = KeySet::new(keys, options);
    if options.case == Case::IgnoreAscii && !key_set.are_strings() {
        return Err(BuildError::CaseWithoutStrings);
    }
    let placement = place(&mut key_set, options.scheme)?;
    let table = Table::new(keys, placement, options)?;
    table.verify(keys)?;
    Ok(table)
}

/// Tries the layouts from the quickest to look up in to the surest to exist.
fn place<K: PhfHash + Eq>(
    keys: &mut KeySet<'_, K>,
    scheme: Scheme,
) -> Result<Placement, BuildError> {
    if scheme == Scheme::Fast {
        if let Some(placement) = direct::place(keys).or_else(|| one_level::place(keys)) {
            return Ok(placement);
        }
        for doublings in 0..=FAST_DOUBLINGS {
            let fast = Fast::new(keys.len(), doublings);
            if let Some(placement) = fks::construct(keys, fast, FAST_DRAWS)? {
                return Ok(placement);
            }
        }
    }
    fks::construct(keys, Textbook::new(keys.len()), TEXTBOOK_DRAWS)?.ok_or(BuildError::OutOfDraws)
}
