//! The name under which the package being built knows the runtime.
//!
//! Of the macros, only the derives need this. Each function is `#[inline]`, so that only a crate
//! that calls it compiles it to machine code, which shortens the cold build of the rest.

mod dependencies;
mod environment;
mod manifest;
#[cfg(feature = "run")]
mod output;
mod platform;
#[cfg(test)]
mod tests;
mod workspace;

#[cfg(feature = "run")]
pub use output::for_output;

use dependencies::{Dependencies, Doubt, Section};
use environment::{Environment, Role};
use std::io::{self, Write};
use std::path::Path;
use std::sync::Once;

/// What generated code says when no manifest says otherwise.
pub const DEFAULT: &str = "::fks";

/// The runtime's path, as far as it can be known.
pub struct Lookup {
    pub path: String,
    /// In a build script, what to tell the user if the path is only a guess.
    pub warning: Option<String>,
}

/// Whether cargo is running this process as a build script.
#[cfg(feature = "run")]
#[inline]
pub fn in_build_script() -> bool {
    Environment::of_process().role() == Role::BuildScript
}

/// The runtime's path for a builder. Cargo is warned of a guess, once.
///
/// Cargo is not told to watch the manifest: a script that names no file runs again on any change
/// in its package, and naming one would end that.
#[inline]
pub fn find() -> String {
    static WARNED: Once = Once::new();
    let Lookup { path, warning } = look_up(&|_| {});
    if let Some(warning) = warning {
        WARNED.call_once(|| _ = writeln!(io::stdout(), "cargo:warning={warning}"));
    }
    path
}

/// The path of the crate `fks` in the crate that is being compiled. A derive has no `$crate`.
#[inline]
pub fn path_of_fks() -> String {
    path_of_fks_in(&Environment::of_process())
}

#[inline]
fn path_of_fks_in(environment: &Environment) -> String {
    let find = || {
        let is_build_script =
            environment.get("CARGO_CRATE_NAME")?.to_str()?.starts_with("build_script_");
        let sections: &[_] = if is_build_script { &[Section::Build] } else { &Section::OWN };
        let package = Path::new(environment.get("CARGO_MANIFEST_DIR")?);
        Dependencies::read(package, &|_| {})?.name_of_fks(sections).map(path_of)
    };
    find().unwrap_or_else(|| DEFAULT.to_owned())
}

#[inline]
fn path_of(dependency: &str) -> String {
    format!("::{}", dependency.replace('-', "_"))
}

/// Looks the runtime up, and calls `watch` with each manifest that the answer depends on.
#[inline]
pub fn look_up(watch: &dyn Fn(&Path)) -> Lookup {
    look_up_in(&Environment::of_process(), watch)
}

#[inline]
fn look_up_in(environment: &Environment, watch: &dyn Fn(&Path)) -> Lookup {
    let role = environment.role();
    let package = environment.get("CARGO_MANIFEST_DIR");
    let dependencies = package.and_then(|package| Dependencies::read(Path::new(package), watch));
    let (name, doubt) = match (&dependencies, role) {
        (None, _) => (None, Some(Doubt::NoManifest)),
        // Any other program may be writing for another package.
        (Some(known), Role::Program) => (known.stand_in_for_phf().then_some("phf"), None),
        (Some(known), Role::BuildScript | Role::Macro) => known.runtime(environment),
    };

    let path = name.map_or(DEFAULT.to_owned(), path_of);
    let warning = doubt.filter(|_| role == Role::BuildScript).map(|doubt| {
        format!(
            "{doubt}, so the generated code calls the runtime `{path}`; \
             set its path with `runtime_path` on the builder, or with `--runtime-path`"
        )
    });
    Lookup { path, warning }
}
