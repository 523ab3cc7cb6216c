//! The command line: which benchmarks run, and on what.

use crate::report::{Costs, Unit};
use crate::sets::Set;
use crate::timing::in_turns;
use clap::{Parser, ValueEnum};
use std::collections::HashMap;

/// The seconds after which a slow job is not timed again.
const PATIENCE: f64 = 6.0;

#[derive(Clone, Copy, ValueEnum)]
pub enum Part {
    /// Lookups
    Lookups,
    /// Lookups that ignore case
    Caseless,
    /// Keys of the types `UniCase`, `Ascii` and `UncasedStr`
    Wrappers,
    /// A `FrozenMap` of up to 4 million strings
    Frozen,
    /// `switch!`
    Switch,
    /// Lookups in a table whose keys are constants
    ConstKeys,
    /// From a name to an enum's variant
    Names,
    /// Lookups in a debug build
    Debug,
    /// Lookups at opt-level z
    OptZ,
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
    /// Range tables: lookups and size
    Ranges,
    /// Rebuilds of a big range table
    RangeRebuild,
    /// Size of packed tables
    PackedData,
    /// Lookups in packed tables
    PackedLookups,
    /// Rebuilds of packed tables
    PackedRebuild,
    /// Table files: their size, and opening them
    Files,
    /// Lookups in table files
    FileLookups,
    /// `fks pack` on millions of rows
    Pack,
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
    /// Builds what the timings need, and times nothing
    #[arg(long)]
    pub build_only: bool,
    /// Times the lookups that were last built, and calls no compiler
    #[arg(long, conflicts_with = "build_only")]
    pub no_build: bool,
    /// Writes the figures into docs/performance.md, and the chart into docs/lookups.svg
    #[arg(long, conflicts_with_all = ["quick", "build_only", "sets", "loads", "baseline"])]
    pub record: bool,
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
    /// How many timings each median is of; by default 11 for lookups and up to 3 for builds
    #[arg(long)]
    rounds: Option<std::num::NonZeroUsize>,
    /// The git revision that is measured too, as "baseline"
    #[arg(long, value_name = "REVISION")]
    pub baseline: Option<String>,
}

const ENVIRONMENT: &str = "Environment:
  FKS_BENCH_WORDS       a word list, in place of that of Debian's wamerican
  FKS_BENCH_ALL_WORDS   a longer one, in place of that of Debian's wamerican-insane
  FKS_BENCH_CMUDICT     CMUdict, in place of that of Debian's pocketsphinx-en-us
  FKS_BENCH_LANGUAGES   iso_639-3.json, in place of that of Debian's iso-codes
  FKS_BENCH_MIME        mime.types, in place of that of Debian's media-types
  FKS_BENCH_UNICODE     UnicodeData.txt, in place of that of Debian's unicode-data
  FKS_BENCH_UCD         the Unicode Character Database's folder, in place of that package's
  FKS_BENCH_GEOIP       the folder of geoip and geoip6, in place of that of Debian's tor-geoipdb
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
        self.wants_keys(&set.label(), set.is_big())
    }

    pub fn wants_keys(&self, label: &str, is_big: bool) -> bool {
        let named = self.sets.is_empty() || self.sets.iter().any(|part| label.contains(part));
        named && !(self.quick && is_big)
    }

    pub fn wants(&self, contender: &str) -> bool {
        (self.only.is_empty() || self.names(contender))
            && !self.skip.iter().any(|part| contender.contains(part))
    }

    pub fn names(&self, contender: &str) -> bool {
        self.only.iter().any(|name| name == contender)
    }

    pub fn rounds_or(&self, default: usize) -> usize {
        self.rounds.map_or(default, usize::from)
    }

    /// The median seconds of each job that is wanted, once `prepare` has built what it needs.
    pub fn time_jobs<T>(
        &self,
        condition: &str,
        jobs: &[(&'static str, T)],
        prepare: impl Fn(&T),
        measure: impl Fn(&T) -> f64,
    ) -> Costs {
        let jobs: Vec<_> = jobs.iter().filter(|(name, _)| self.wants(name)).collect();
        jobs.iter().for_each(|(_, job)| prepare(job));
        let mut of = HashMap::new();
        if !self.build_only {
            let patience = if self.rounds.is_some() { f64::INFINITY } else { PATIENCE };
            let seconds = in_turns(self.rounds_or(3), patience, &jobs, |(_, job)| measure(job));
            of.extend(jobs.iter().map(|(name, _)| *name).zip(seconds));
        }
        Costs { of, unit: Unit::Seconds, condition: condition.into() }
    }
}
