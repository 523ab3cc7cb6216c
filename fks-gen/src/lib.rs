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
//! For a data file, `run` is the command line `fks`, in process. For keys that are known only at
//! run time, there is [`FrozenMap`].
//!
//! The default feature `cli` brings in clap and the file readers. The builders need neither, so
//! `default-features = false` gives a quicker build. Add the feature `run` for `run(["gen", …])`.

#[cfg(feature = "run")]
mod bloom;
mod builder;
#[cfg(feature = "run")]
mod cli;
#[cfg(feature = "cli")]
mod compare;
mod construct;
#[cfg(feature = "files")]
mod dataset;
mod emit;
mod error;
#[cfg(feature = "cli")]
mod explain;
mod frozen;
#[cfg(feature = "files")]
mod input;
#[cfg(feature = "cli")]
mod migrate;
#[cfg(feature = "files")]
mod read;
#[cfg(feature = "files")]
mod rows;
mod runtime_path;
#[cfg(feature = "run")]
#[cfg_attr(not(feature = "cli"), allow(unused, reason = "only `migrate` needs all of it"))]
mod tokens;

pub use builder::{
    DisplayMap, DisplayOrderedMap, DisplayOrderedSet, DisplaySet, Map, OrderedMap, OrderedSet, Set,
};
#[cfg(feature = "run")]
pub use cli::{RunError, run};
pub use construct::Scheme;
pub use error::Error;
pub use fks_runtime::{FmtConst, PhfBorrow, PhfEq, PhfHash};
pub use frozen::{FrozenMap, FrozenOptions};

/// What `fks-macro`, the program `fks` and our tests call. It changes without notice.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "run")]
    pub use crate::cli::main;
    pub use crate::construct::{BuildError, Duplicate, Options, Table, build, duplicates};
    pub use crate::emit::{IndexCode, ParametersCode, Slice, TableCode};
    #[cfg(feature = "cli")]
    pub use crate::migrate::migrate;
    #[cfg(feature = "files")]
    pub use crate::{
        dataset::Dataset,
        input::{Input, read, read_as},
        read::options::{ReadOptions, Setting, Takes},
        read::{Diagnostic, caller::Caller},
    };
    pub use fks_runtime::internal::Case;
}
