//! Finds a perfect hash function for a set of keys. Start at [`search`].

mod buckets;
mod by_length;
mod direct;
pub mod duplicates;
mod error;
pub mod fks;
mod keys;
mod one_level;
mod options;
mod overlaid;
mod placement;
pub mod random;
mod shortcuts;
mod strings;
mod table;
mod textbook;
mod vacancies;

pub use by_length::ByLength;
pub use duplicates::duplicates;
pub use error::{BuildError, Duplicate, MAX_KEYS};
pub use options::{Options, Scheme};
#[cfg(feature = "cli")]
pub use placement::Statistics;
pub use table::{KeyKind, Table};

use fks_runtime::PhfHash;
use fks_runtime::internal::Case;
use keys::KeySet;
use placement::Placement;
use textbook::Textbook;

/// Each fails with probability about 1/4 at most.
const TEXTBOOK_DRAWS: u32 = 64;

/// Builds the table of `keys`, and looks each of them up in it with the runtime's own code.
///
/// Unless `options.ordered`, the result does not depend on the order of `keys`.
pub fn build<K: PhfHash + Eq>(keys: &[K], options: &Options) -> Result<Table, BuildError> {
    let table = search(keys, options)?;
    table.verify(0, keys)?;
    Ok(table)
}

/// The first half of [`build`]. The caller owes the table a [`Table::verify`] of all keys.
pub fn search<K: PhfHash + Eq>(keys: &[K], options: &Options) -> Result<Table, BuildError> {
    if keys.len() > MAX_KEYS {
        return Err(BuildError::TooLarge);
    }
    let mut key_set = KeySet::new(keys, options);
    if options.case == Case::IgnoreAscii && key_set.lengths.is_none() && !keys.is_empty() {
        return Err(BuildError::CaseWithoutStrings);
    }
    let placement = place(&mut key_set, options)?;
    Table::new(&key_set, placement, options)
}

/// Tries the layouts from the quickest to look up in to the surest to exist.
fn place<K: PhfHash + Eq>(
    keys: &mut KeySet<'_, K>,
    options: &Options,
) -> Result<Placement, BuildError> {
    let scheme = options.scheme;
    if let Some(placement) = direct::place(keys, scheme).or_else(|| one_level::place(keys, options))
    {
        return Ok(placement);
    }
    for (family, draws) in overlaid::attempts(keys.len(), scheme) {
        if let Some(placement) = fks::construct(keys, family, draws)? {
            return Ok(placement);
        }
    }
    fks::construct(keys, Textbook::new(keys.len()), TEXTBOOK_DRAWS)?.ok_or(BuildError::OutOfDraws)
}
