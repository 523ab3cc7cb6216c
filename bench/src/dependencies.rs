//! The manifest lines by which the measured programs name fks and its peers.

use crate::project::{Profile, Project, repository, run, scratch};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

pub const CASE_WRAPPERS: &str = "uncased = \"0.9\"\nunicase = \"2.8\"";
pub const FASTBLOOM: &str = r#"fastbloom = "0.17""#;
pub const FROZEN_COLLECTIONS: &str = r#"frozen-collections = { version = "0.9", default-features = false, features = ["macros", "std"] }"#;
pub const FST: &str = r#"fst = "0.4""#;
pub const HASHBROWN: &str = r#"hashbrown = "0.17""#;
pub const HASHIFY: &str = r#"hashify = "0.3""#;
pub const ICU_PROPERTIES: &str = r#"icu_properties = "2""#;
pub const PRECOMPUTED_MAP: &str = "foldhash = \"0.2\"\nprecomputed-map = \"0.2\"";
pub const QUICKPHF: &str = "quickphf = \"0.1\"";
pub const RKYV: &str = r#"rkyv = "0.8""#;
pub const STRUM: &str = r#"strum = { version = "0.28", features = ["derive", "phf"] }"#;
pub const TIKTOKEN: &str = r#"tiktoken-rs = "0.12""#;
pub const UCD_TRIE: &str = r#"ucd-trie = "0.1""#;
pub const UNICODE_GENERAL_CATEGORY: &str = r#"unicode-general-category = "1""#;
pub const UNICODE_IDENT: &str = r#"unicode-ident = "1""#;
pub const UNICODE_SCRIPT: &str = r#"unicode-script = "0.5""#;

/// One of phf's crates.
pub fn phf(package: &str, features: &[&str]) -> String {
    format!("{package} = {{ version = \"0.14\", features = {features:?} }}")
}

/// The same, with its default features off.
pub fn bare_phf(package: &str) -> String {
    phf(package, &[]).replace("features", "default-features = false, features")
}

/// A copy of the source of fks.
pub struct Checkout(PathBuf);

impl Checkout {
    pub fn current() -> Self {
        Self(repository().to_owned())
    }

    /// Exports the revision that `--baseline` names, if it is given and the clone has it.
    pub fn baseline(revision: &Option<String>) -> Option<Self> {
        let revision = revision.as_deref()?;
        let git =
            |arguments: &[&str]| run(Command::new("git").args(arguments).current_dir(repository()));
        let commit = git(&["rev-parse", "--revs-only", &format!("{revision}^{{commit}}")]);
        if commit.is_empty() {
            eprintln!("this clone has no revision {revision}, so it is left out");
            return None;
        }
        let (commit, folder) = (commit.trim(), scratch().join("baselines"));
        if !folder.join(commit).exists() {
            std::fs::create_dir_all(&folder).expect("the target folder is writable");
            let archive = folder.join("last.tar");
            let [prefix, output] =
                [format!("--prefix={commit}/"), format!("--output={}", archive.display())];
            git(&["archive", &prefix, &output, commit]);
            run(Command::new("tar").arg("-xf").arg(archive).current_dir(&folder));
        }
        Some(Self(folder.join(commit)))
    }

    /// One of its packages, with only these features.
    pub fn package(&self, name: &str, features: &[&str]) -> String {
        let path = if name == "fks" { self.0.clone() } else { self.0.join(name) };
        format!("{name} = {{ path = {path:?}, default-features = false, features = {features:?} }}")
    }

    /// The macros, with the same features for nearly all programs so that they are built once.
    pub fn macros(&self) -> String {
        self.package("fks", &["files"])
    }

    /// Builds its command line as a program of this name.
    pub fn command(&self, name: &str) -> PathBuf {
        let program = Project::new(name, &self.package("fks-gen", &["cli"]));
        let main = "fn main() { fks_gen::run(std::env::args().skip(1)).unwrap(); }";
        program.write("src/main.rs", main);
        program.build(Profile::Release)
    }
}

/// The command line of the current source.
pub static FKS: LazyLock<PathBuf> = LazyLock::new(|| Checkout::current().command("command"));

/// What `fks gen` writes with these flags: a static `MAP`, for a program that depends on `fks`.
pub fn generate(input: &Path, flags: &[&str]) -> String {
    let output = input.with_extension("rs");
    let mut command = Command::new(&*FKS);
    command.arg("gen").arg(input).args(["--name=MAP", "--runtime-path=fks"]).args(flags);
    run(command.arg("-o").arg(&output));
    std::fs::read_to_string(output).expect("fks wrote it")
}
