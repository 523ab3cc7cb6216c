//! Cargo packages that are written and built under bench/target.

use crate::timing::seconds;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const PEAK: &str = "peak.txt";

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("bench/ is in the repository")
}

pub fn scratch() -> PathBuf {
    repository().join("bench/target")
}

/// The standard output of a command that must succeed.
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// The same command under GNU time, which notes its memory for `peak_megabytes`.
pub fn watched(command: &Command) -> Command {
    let mut time = Command::new("time");
    time.args(["--format=%M", "--output"]).arg(scratch().join(PEAK));
    time.arg(command.get_program()).args(command.get_args());
    time.envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
    time.current_dir(command.get_current_dir().unwrap_or(Path::new(".")));
    time
}

/// The memory of the largest process of the last command that was `watched`.
pub fn peak_megabytes() -> f64 {
    let kibibytes = fs::read_to_string(scratch().join(PEAK)).expect("time wrote it");
    kibibytes.trim().parse::<f64>().expect("a number") * 1024.0 / 1e6
}

/// Leaves a file alone that has this text already, so that cargo does not build it again.
pub fn write(path: &Path, text: &str) {
    if !fs::read_to_string(path).is_ok_and(|old| old == text) {
        fs::create_dir_all(path.parent().expect("a file is in a folder"))
            .and_then(|()| fs::write(path, text))
            .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    }
}

/// A name that will do for a file, a package or a crate.
pub fn slug(name: &str) -> String {
    name.to_lowercase().replace(|character: char| !character.is_ascii_alphanumeric(), "_")
}

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Debug,
    Release,
    /// Release, with `opt-level = "z"`.
    Small,
    /// Release, for wasm32.
    Wasm,
}

const WASM: &str = "wasm32-unknown-unknown";

impl Profile {
    fn flags(self) -> &'static [&'static str] {
        match self {
            Self::Debug => &[],
            Self::Release => &["--release"],
            Self::Small => &["--profile", "small"],
            Self::Wasm => &["--release", "--target", WASM],
        }
    }

    pub fn folder(self) -> String {
        match self {
            Self::Debug => "debug".into(),
            Self::Release => "release".into(),
            Self::Small => "small".into(),
            Self::Wasm => format!("{WASM}/release"),
        }
    }
}

#[derive(Clone)]
pub struct Project {
    name: String,
    directory: PathBuf,
    /// Shared with the other projects, so that each dependency is built once.
    target: PathBuf,
}

impl Project {
    /// `manifest` is what follows the line `[dependencies]`.
    pub fn new(name: &str, manifest: &str) -> Self {
        let name = slug(name);
        let text = format!(
            "[workspace]\n[package]\nname = {name:?}\nedition = \"2024\"\n\
             [profile.small]\ninherits = \"release\"\nopt-level = \"z\"\n\
             [dependencies]\n{manifest}\n"
        );
        let directory = scratch().join("projects").join(&name);
        write(&directory.join("Cargo.toml"), &text);
        Self { name, directory, target: scratch().join("built") }
    }

    pub fn write(&self, file: &str, text: &str) {
        write(&self.directory.join(file), text);
    }

    fn cargo(&self, subcommand: &str, profile: Profile) -> Command {
        let for_wasm = env::var_os("FKS_BENCH_WASM_CARGO").filter(|_| profile == Profile::Wasm);
        let mut cargo = Command::new(for_wasm.unwrap_or("cargo".into()));
        cargo.arg(subcommand).args(profile.flags());
        cargo.current_dir(&self.directory).env("CARGO_TARGET_DIR", &self.target);
        // Cargo's default, which many a local configuration turns off.
        cargo.env("CARGO_PROFILE_DEV_DEBUG", "true");
        cargo
    }

    /// Builds `src/main.rs`, and gives the binary.
    pub fn build(&self, profile: Profile) -> PathBuf {
        run(&mut self.cargo("build", profile));
        self.binary(profile)
    }

    pub fn binary(&self, profile: Profile) -> PathBuf {
        self.target.join(profile.folder()).join(&self.name)
    }

    /// Runs `cargo build` or `cargo check` on the dependencies, by way of an empty example.
    pub fn prepare(&self, subcommand: &str, profile: Profile) {
        self.write("examples/empty.rs", "fn main() {}");
        run(self.cargo(subcommand, profile).args(["--example", "empty"]));
    }

    /// The seconds that the same takes after `prepare`, for all of this package and with no
    /// incremental cache.
    pub fn rebuild(&self, subcommand: &str, profile: Profile) -> f64 {
        run(self.cargo("clean", profile).args(["--package", &self.name]));
        seconds(|| _ = run(&mut self.cargo(subcommand, profile)))
    }

    /// The megabytes that rustc takes for such a build.
    pub fn rebuild_peak(&self, profile: Profile) -> f64 {
        run(self.cargo("clean", profile).args(["--package", &self.name]));
        run(&mut watched(&self.cargo("build", profile)));
        peak_megabytes()
    }

    pub fn fetch(&self) {
        run(&mut self.cargo("fetch", Profile::Debug));
    }

    /// The seconds of a debug build after `fetch`, with nothing built.
    pub fn cold_build(&self) -> f64 {
        let alone = Self { target: self.directory.join("target"), ..self.clone() };
        run(&mut alone.cargo("clean", Profile::Debug));
        seconds(|| _ = alone.build(Profile::Debug))
    }

    /// Builds these files of `examples/`, each by itself.
    pub fn build_examples(&self, profile: Profile, examples: &[String]) {
        if !examples.is_empty() {
            eprintln!("building {}", self.name);
            let flags = examples.iter().flat_map(|example| ["--example", example]);
            run(self.cargo("build", profile).args(flags));
        }
    }

    /// The folder of the built examples.
    pub fn examples(&self, profile: Profile) -> PathBuf {
        self.target.join(profile.folder()).join("examples")
    }
}
