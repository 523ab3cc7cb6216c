//! The command line: which benchmarks run, and on what.

use crate::report::Figures;
use crate::sets::Set;
use crate::timing::in_turns;
use clap::{Parser, ValueEnum};

#[derive(Clone, Copy, ValueEnum)]
pub enum Part {
    /// Lookups
    Lookups,
    /// Lookups that ignore case
    Caseless,
    /// `switch!`
    Switch,
    /// Lookups in a table whose keys are constants
    ConstKeys,
    /// From a name to an enum's variant
    Names,
    /// Lookups in a debug build
    Debug,
    /// Lookups in wasm32, under Node
    Wasm,
    /// Dynamic tables and Bloom filters
    Dynamic,
    /// Size of the code
    Code,
    /// Size of the data
    Data,
    /// Debug builds from nothing
    Cold,
    /// Rebuilds of a big table
    Rebuild,
    /// `cargo check` with constants as keys
    ConstCheck,
    /// Typed rows from a data file
    Rows,
    /// Construction
    Construction,
    /// Millions of keys
    Scaling,
}

/// Measures fks beside its peers. A part first builds what has changed, under bench/target.
#[derive(Parser)]
#[command(name = "bench/run", after_help = ENVIRONMENT)]
pub struct Options {
    /// The benchmarks to run; by default, all
    pub parts: Vec<Part>,
    /// Leaves out the big sets, and the contenders that no target names
    #[arg(long)]
    pub quick: bool,
    /// Builds what a part of lookups needs, and times nothing
    #[arg(long)]
    pub build_only: bool,
    /// Times the lookups that were last built, and calls no compiler
    #[arg(long, conflicts_with = "build_only")]
    pub no_build: bool,
    /// Only the sets whose names contain one of these
    #[arg(long, value_delimiter = ',')]
    sets: Vec<String>,
    /// Only the contenders of exactly these names
    #[arg(long, value_delimiter = ',')]
    only: Vec<String>,
    /// No contender whose name contains one of these
    #[arg(long, value_delimiter = ',')]
    skip: Vec<String>,
    /// Only these loads of queries
    #[arg(long, value_delimiter = ',', default_value = "hits,mixed,misses")]
    pub loads: Vec<Mix>,
    /// How many timings each median is of; by default 15 for lookups and 3 for what is slow
    #[arg(long)]
    rounds: Option<std::num::NonZeroUsize>,
    /// Also measures this git revision of fks, and compares with it
    #[arg(long, value_name = "REVISION")]
    pub baseline: Option<String>,
}

const ENVIRONMENT: &str = "Environment:
  FKS_BENCH_WORDS       a word list, in place of that of Debian's wamerican
  FKS_BENCH_UNICODE     UnicodeData.txt, in place of that of Debian's unicode-data
  FKS_BENCH_WASM_CARGO  the command that builds for wasm32, in place of cargo";

/// How many of a load's queries are keys.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Mix {
    Hits,
    Mixed,
    Misses,
}

impl Mix {
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

impl Options {
    pub fn wants_set(&self, set: &Set) -> bool {
        let named = self.sets.is_empty() || self.sets.iter().any(|part| set.label().contains(part));
        named && !(self.quick && set.is_big())
    }

    pub fn wants(&self, contender: &str) -> bool {
        (self.only.is_empty() || self.only.iter().any(|name| name == contender))
            && !self.skip.iter().any(|part| contender.contains(part))
    }

    /// A slow measure of each named contender that is wanted.
    pub fn medians<T>(
        &self,
        contenders: impl IntoIterator<Item = (&'static str, T)>,
        measure: impl Fn(&T) -> f64,
    ) -> Figures {
        let (names, contenders): (Vec<_>, Vec<_>) =
            contenders.into_iter().filter(|(name, _)| self.wants(name)).unzip();
        names.into_iter().zip(in_turns(self.slow_rounds(), &contenders, measure)).collect()
    }

    pub fn fast_rounds(&self) -> usize {
        self.rounds.map_or(15, usize::from)
    }

    pub fn slow_rounds(&self) -> usize {
        self.rounds.map_or(3, usize::from)
    }
}
