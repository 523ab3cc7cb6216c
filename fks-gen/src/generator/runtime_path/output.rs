//! The runtime's path for a file that a program writes into some package.

use super::dependencies::Dependencies;
use super::environment::{Environment, Role};
use super::path_of;
use std::fs;
use std::path::{self, Path};

/// The runtime's path in the package that holds `file`, unless `::fks` may be right there.
///
/// A build script or a macro is told its package, so it gets none.
pub fn for_output(file: &Path) -> Option<String> {
    let environment = Environment::of_process();
    if environment.role() != Role::Program {
        return None;
    }
    let folder = path::absolute(file).ok()?.parent()?.canonicalize().ok()?;
    let package = folder.ancestors().find(|folder| folder.join("Cargo.toml").is_file())?;
    let dependencies = Dependencies::read(package, &|_| {})?;
    let may_serve_a_member =
        dependencies.is_workspace() && !folder.starts_with(package.join("src"));
    if may_serve_a_member || dependencies.name_a_crate_fks() || has_alias(package, &dependencies) {
        return None;
    }
    dependencies.runtime(&environment).0.map(path_of)
}

/// Whether a crate root may have `extern crate … as fks`. A false alarm only keeps the default.
fn has_alias(package: &Path, dependencies: &Dependencies) -> bool {
    let roots = dependencies.library_root().into_iter().chain(["src/lib.rs", "src/main.rs"]);
    let mut sources = roots.filter_map(|root| fs::read_to_string(package.join(root)).ok());
    sources.any(|source| source.contains(" as fks;"))
}
