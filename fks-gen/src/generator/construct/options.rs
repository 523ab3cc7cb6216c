//! The choices that shape a table.

use fks_runtime::internal::Case;
use std::fmt;
use std::str::FromStr;

/// Which hash family and storage the FKS construction uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scheme {
    /// Multiply-shift, with the secondary tables overlaid. Small and dense sets get a single level.
    #[default]
    Fast,
    /// `((a·x + b) mod p) mod m`, with 2n buckets and X² cells for each. For study and comparison.
    Textbook,
    /// As `Fast`, in the least space: fewer buckets, no empty slot, and no second copy of a key.
    Compact,
}

impl Scheme {
    const ALL: [Self; 3] = [Self::Fast, Self::Compact, Self::Textbook];

    fn name(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Textbook => "textbook",
            Self::Compact => "compact",
        }
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Scheme {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = Self::ALL.into_iter().find(|scheme| scheme.name() == name);
        found.ok_or_else(|| {
            let [first, second, third] = Self::ALL.map(Self::name);
            format!("unknown scheme {name:?}; use {first:?}, {second:?} or {third:?}")
        })
    }
}

/// All that decides a table besides its keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    /// The hash family and storage.
    pub scheme: Scheme,
    /// Seeds the random generator.
    pub seed: u64,
    /// Whether string keys match in either ASCII case.
    pub case: Case,
    /// Whether the entries stay in the order given.
    pub ordered: bool,
    /// Whether the table will have an array of its keys, in which strings can be compared.
    pub listed: bool,
    /// Whether long strings get records too under `fast`, which take more room and stop misses sooner.
    pub long_records: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            scheme: Scheme::Fast,
            seed: 0,
            case: Case::Exact,
            ordered: false,
            listed: false,
            long_records: false,
        }
    }
}
