//! What cargo tells a process through its environment.

use std::env;
use std::ffi::{OsStr, OsString};

pub struct Environment(pub Vec<(OsString, OsString)>);

/// What the process is to cargo.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    BuildScript,
    /// The compiler, running a procedural macro.
    Macro,
    /// A program or a test, or nothing that cargo knows of.
    Program,
}

impl Environment {
    #[inline]
    pub fn of_process() -> Self {
        Self(env::vars_os().collect())
    }

    #[inline]
    pub fn get(&self, name: &str) -> Option<&OsStr> {
        self.0.iter().find(|(known, _)| known == name).map(|(_, value)| &**value)
    }

    #[inline]
    pub fn role(&self) -> Role {
        // `cargo run` and `cargo test` set OUT_DIR too, but not the other two.
        if ["OUT_DIR", "TARGET", "HOST"].iter().all(|name| self.get(name).is_some()) {
            Role::BuildScript
        } else if self.get("CARGO_CRATE_NAME").is_some() {
            Role::Macro
        } else {
            Role::Program
        }
    }

    /// Whether a feature of the package is on. Only a build script is told.
    #[inline]
    pub fn has_feature(&self, feature: &str) -> bool {
        self.get(&variable("CARGO_FEATURE", feature)).is_some()
    }

    /// The target's values for a `cfg` key, with commas between them. Only a build script is told.
    #[inline]
    pub fn cfg(&self, key: &str) -> Option<&str> {
        self.get(&variable("CARGO_CFG", key))?.to_str()
    }
}

#[inline]
fn variable(prefix: &str, name: &str) -> String {
    format!("{prefix}_{}", name.to_uppercase().replace('-', "_"))
}
