//! Builds each contender's timed loop as a library.

use super::contender::{Contender, Language};
use super::gperf;
use super::suite::Suite;
use crate::options::Options;
use crate::project::{Profile, Project, slug};
use crate::sets::Set;
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::PathBuf;

/// A contender's timed loop over one set, built. It exports `run(queries, count)`.
pub struct Library<'a> {
    pub contender: &'a Contender,
    pub set: String,
    pub path: PathBuf,
}

impl Contender {
    /// One for each set that suits it. They are built first, unless `--no-build` is given.
    pub fn libraries(&self, suite: &Suite, options: &Options) -> Vec<Library<'_>> {
        let sets: Vec<&Set> = suite.sets.iter().filter(|set| (self.suits)(set)).collect();
        let library = |set: &Set, path| Library { contender: self, set: set.label(), path };
        let Language::Rust { dependencies, lookup } = &self.language else {
            return sets.iter().filter_map(|set| Some(library(set, gperf::build(set)?))).collect();
        };

        let (name, labels) =
            (format!("{} {}", suite.name, self.name), sets.iter().map(|it| it.label()));
        let source = |at: usize| lookup(sets[at]).source(sets[at]);
        let paths = build(&name, dependencies, suite.profile, labels, source, options);
        sets.iter().zip(paths).map(|(set, path)| library(set, path)).collect()
    }
}

/// A library for each label, from the `source` for that label's place. Gives their paths.
pub fn build(
    name: &str,
    dependencies: &str,
    profile: Profile,
    labels: impl IntoIterator<Item = String>,
    source: impl Fn(usize) -> String,
    options: &Options,
) -> Vec<PathBuf> {
    let crates = Vec::from_iter(labels.into_iter().map(|label| slug(&format!("{name} {label}"))));
    let target = |name| format!("\n[[example]]\nname = {name:?}\ncrate-type = [\"cdylib\"]");
    let targets: String = crates.iter().map(target).collect();
    // Unless it is given this number, rustc joins small modules, and so shows each the other's statics.
    let apart = format!("[profile.release.package.{}]\ncodegen-units = 16", slug(name));
    let project = Project::new(name, &format!("{dependencies}{targets}\n{apart}"));
    if !options.no_build {
        for (at, name) in crates.iter().enumerate() {
            project.write(&format!("examples/{name}.rs"), &source(at));
        }
        project.build_examples(profile, &crates);
    }
    let file = |name| match profile {
        Profile::Wasm => format!("{name}.wasm"),
        _ => format!("{DLL_PREFIX}{name}{DLL_SUFFIX}"),
    };
    crates.iter().map(|name| project.examples(profile).join(file(name))).collect()
}
