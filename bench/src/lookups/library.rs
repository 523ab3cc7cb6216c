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

        let name = format!("{} {}", suite.name, self.name);
        let crates: Vec<_> =
            sets.iter().map(|set| slug(&format!("{name} {}", set.label()))).collect();
        let target = |name| format!("\n[[example]]\nname = {name:?}\ncrate-type = [\"cdylib\"]");
        let targets: String = crates.iter().map(target).collect();
        // Unless it is given this number, rustc joins small modules, and so shows each the other's statics.
        let apart = format!("[profile.release.package.{}]\ncodegen-units = 16", slug(&name));
        let project = Project::new(&name, &format!("{dependencies}{targets}\n{apart}"));
        if !options.no_build {
            for (set, name) in sets.iter().zip(&crates) {
                project.write(&format!("examples/{name}.rs"), &lookup(set).source(set));
            }
            project.build_examples(suite.profile, &crates);
        }
        let folder = project.examples(suite.profile);
        let file = |name| match suite.profile {
            Profile::Wasm => format!("{name}.wasm"),
            _ => format!("{DLL_PREFIX}{name}{DLL_SUFFIX}"),
        };
        sets.iter().zip(&crates).map(|(set, name)| library(set, folder.join(file(name)))).collect()
    }
}
