//! A package's dependencies, and which of them is the runtime in this build.

use super::environment::{Environment, Role};
use super::manifest::Manifest;
use super::{platform, workspace};
use std::fmt::{self, Display, Formatter};
use std::path::Path;

/// The packages that hold the runtime, the better first.
const RUNTIMES: [&str; 2] = ["fks", "fks-runtime"];

/// Why the runtime's name is only a guess.
pub enum Doubt {
    NoManifest,
    NoRuntime,
    Several,
}

impl Display for Doubt {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoManifest => "there is no Cargo.toml to read",
            Self::NoRuntime => "Cargo.toml shows no dependency on fks or fks-runtime",
            Self::Several => "Cargo.toml has the runtime under several names",
        })
    }
}

pub struct Dependencies {
    manifest: Manifest,
    /// Only read if the manifest inherits from it.
    workspace: Option<Manifest>,
}

/// The table of a manifest in which a dependency stands.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Normal,
    Tests,
    Build,
}

impl Section {
    /// Those of the package's own code, as against its build script.
    pub const OWN: [Self; 2] = [Self::Normal, Self::Tests];
}

struct Dependency<'a> {
    name: &'a str,
    package: &'a str,
    section: Section,
    is_optional: bool,
    platform: Option<&'a str>,
}

impl Dependencies {
    /// Reads the manifests of the package in `directory`, and calls `watch` with each.
    #[inline]
    pub fn read(directory: &Path, watch: &dyn Fn(&Path)) -> Option<Self> {
        let manifest = Manifest::read(directory)?;
        let inherits = manifest.paths().any(|path| matches!(path[..], [_, _, .., "workspace"]));
        let workspace = if inherits { workspace::root(directory) } else { None };
        [&manifest].into_iter().chain(&workspace).for_each(|manifest| watch(&manifest.file));
        Some(Self { manifest, workspace })
    }

    /// The runtime's name. One that this build leaves out is the last resort: the generated code is
    /// then likely to be left out with it.
    #[inline]
    pub fn runtime(&self, environment: &Environment) -> (Option<&str>, Option<Doubt>) {
        let ranked = self.all(&Section::OWN).filter_map(|dependency| {
            let rank = (
                environment.role() == Role::BuildScript && !self.is_built(&dependency, environment),
                dependency.section,
                dependency.is_optional,
                dependency.platform.is_some(),
                RUNTIMES.iter().position(|&runtime| runtime == dependency.package)?,
            );
            Some((rank, dependency.name))
        });
        let ranked: Vec<_> = ranked.collect();
        let Some(&(best, name)) = ranked.iter().min() else {
            return (None, Some(Doubt::NoRuntime));
        };
        let (is_left_out, ..) = best;
        let has_rival = ranked.iter().any(|&(rank, other)| rank == best && other != name);
        (Some(name), (has_rival && !is_left_out).then_some(Doubt::Several))
    }

    /// The name of the package `fks`, unless `::fks` means something already. A macro is not told
    /// the features or the target, so a dependency that is always there comes first.
    #[inline]
    pub fn name_of_fks(&self, sections: &[Section]) -> Option<&str> {
        if self.all(sections).any(|known| known.name == "fks") {
            return None;
        }
        let ours = self.all(sections).filter(|known| known.package == "fks");
        let best = ours.min_by_key(|one| (one.section, one.is_optional, one.platform.is_some()));
        best.map(|best| best.name)
    }

    /// Whether the package has our crates under phf's names, so that its code expects `::phf`.
    #[inline]
    pub fn stand_in_for_phf(&self) -> bool {
        let has = |name, packages: &[&str]| {
            self.all(&Section::OWN)
                .any(|known| known.name == name && packages.contains(&known.package))
        };
        has("phf", &RUNTIMES) && has("phf_codegen", &["fks-gen"])
    }

    /// The dependencies in these sections. Each comes once for every key that it has.
    #[inline]
    fn all(&self, sections: &[Section]) -> impl Iterator<Item = Dependency<'_>> {
        self.manifest.paths().filter_map(|path| {
            let (target, rest) = path.split_at_checked(if path[0] == "target" { 2 } else { 0 })?;
            let &[table, name, ..] = rest else { return None };
            let section = match table {
                "dependencies" => Section::Normal,
                "dev-dependencies" | "dev_dependencies" => Section::Tests,
                "build-dependencies" | "build_dependencies" => Section::Build,
                _ => return None,
            };
            let field = |field| self.manifest.get(&[target, &[table, name, field]].concat());
            let package = match field("workspace") {
                Some("true") => {
                    self.workspace.as_ref()?.get(&["workspace", "dependencies", name, "package"])
                }
                _ => field("package"),
            };
            sections.contains(&section).then_some(Dependency {
                name,
                package: package.unwrap_or(name),
                section,
                is_optional: field("optional") == Some("true"),
                platform: target.get(1).copied(),
            })
        })
    }

    #[inline]
    fn is_built(&self, dependency: &Dependency<'_>, environment: &Environment) -> bool {
        dependency.platform.is_none_or(|platform| platform::applies(platform, environment))
            && (!dependency.is_optional || self.is_turned_on(dependency.name, environment))
    }

    /// Whether a feature that is on asks for the optional dependency `name`.
    #[inline]
    fn is_turned_on(&self, name: &str, environment: &Environment) -> bool {
        let asks = |item: &str| {
            item.strip_prefix("dep:").or(item.split_once('/').map(|(name, _)| name)) == Some(name)
        };
        let is_asked_for = self.manifest.paths().any(|path| {
            matches!(path[..], ["features", feature] if environment.has_feature(feature))
                && self.manifest.items(&path).any(asks)
        });
        // Cargo makes a feature of the dependency's name, unless the manifest has one.
        let is_implied = !self.manifest.has(&["features", name]);
        is_asked_for || is_implied && environment.has_feature(name)
    }
}

/// What `for_output` asks.
#[cfg(feature = "run")]
impl Dependencies {
    /// Whether `fks` is the name of a dependency, or of the package's own library.
    pub fn name_a_crate_fks(&self) -> bool {
        let own = self.manifest.get(&["lib", "name"]).or(self.manifest.get(&["package", "name"]));
        own == Some("fks")
            || self
                .all(&[Section::Normal, Section::Tests, Section::Build])
                .any(|known| known.name == "fks")
    }

    pub fn is_workspace(&self) -> bool {
        self.manifest.has(&["workspace", "members"])
    }

    pub fn library_root(&self) -> Option<&str> {
        self.manifest.get(&["lib", "path"])
    }
}
