//! Builds static perfect-hash tables for fks, and writes them as Rust source.
//!
//! In a build script, fill a [`Map`], [`Set`], [`OrderedMap`] or [`OrderedSet`] and write it out:
//!
//! ```no_run
//! use std::{env, fs, path::Path};
//!
//! let mut keywords = fks_gen::Map::new();
//! keywords.entry("loop", "Keyword::Loop").entry("fn", "Keyword::Fn");
//!
//! let source = format!("static KEYWORDS: fks::Map<&str, Keyword> = {};", keywords.try_build()?);
//! fs::write(Path::new(&env::var("OUT_DIR")?).join("keywords.rs"), source)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`RangeMap`] and [`RangeSet`] take ranges as keys. For a data file, `run` is the command line
//! `fks`, in process. [`FrozenMap`] is for keys that are known only at run time, and [`pack()`] writes
//! a table file.
//!
//! The default feature `cli` brings in clap and the file readers. The builders need neither, so
//! `default-features = false` gives a quicker build. Add the feature `run` for `run(["gen", …])`.

#[cfg(feature = "files")]
mod data;
mod generator;
#[cfg(feature = "run")]
mod program;

pub use fks_runtime::{FmtConst, PhfBorrow, PhfEq, PhfHash, RangeKey};
pub use generator::builder::ranges::{
    DisplayRangeMap, DisplayRangeSet, IntoKeyRange, RangeMap, RangeSet,
};
pub use generator::builder::{
    DisplayMap, DisplayOrderedMap, DisplayOrderedSet, DisplaySet, Map, OrderedMap, OrderedSet, Set,
};
pub use generator::construct::Scheme;
pub use generator::error::Error;
pub use generator::frozen::{FrozenMap, FrozenOptions};
pub use generator::pack::{PackOptions, pack, pack_set};
#[cfg(feature = "run")]
pub use program::{RunError, run};

/// What `fks-macro`, the program `fks` and our tests call. It changes without notice.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "files")]
    pub use crate::data::{
        dataset::Dataset,
        diagnostic::Diagnostic,
        input::{Input, read, read_as},
        options::{ReadOptions, Setting, Takes, caller::Caller},
        packing::PackedFile,
        ranges::RangeInput,
    };
    pub use crate::generator::construct::{
        BuildError, Duplicate, Options, Table, build, duplicates,
    };
    pub use crate::generator::emit::{Extremes, Home, IndexCode, ParametersCode, Slice, TableCode};
    pub use crate::generator::key::Key;
    pub use crate::generator::pack::schema::{variant_id, variant_ids};
    pub use crate::generator::ranges::{
        KeyNumber, RangeCode, RangeError, RangeKeys, RangeOptions, RangeRow, RangeTable,
        build_ranges,
    };
    pub use crate::generator::runtime_path::path_of_fks;
    #[cfg(feature = "run")]
    pub use crate::program::main;
    #[cfg(feature = "cli")]
    pub use crate::program::tools::migrate::{Migration, Problem, migrate};
    pub use fks_runtime::internal::Case;
}
