//! Small programs that are written, built and measured under the target folder.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{fmt, fs};

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if let Self::Debug = self { "debug" } else { "release" })
    }
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("bench/ is in the repository")
}

pub fn scratch() -> PathBuf {
    repository().join("bench/target/builds")
}

/// The standard output of a command that must succeed.
pub fn run(command: &mut Command) -> String {
    let output = command.env_remove("CARGO_TARGET_DIR").output();
    let output = output.unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// The seconds that a command takes, and its peak memory in bytes.
#[expect(clippy::zombie_processes, reason = "wait4 reaps it")]
pub fn time_and_peak(command: &mut Command) -> [f64; 2] {
    let start = Instant::now();
    let child = command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let mut status = -1;
    // SAFETY: all zeros is a valid `rusage`, and both pointers are to live locals.
    let usage = unsafe {
        let mut usage = std::mem::zeroed();
        libc::wait4(child.id() as libc::pid_t, &mut status, 0, &mut usage);
        usage
    };
    assert_eq!(status, 0, "{command:?} failed");
    [start.elapsed().as_secs_f64(), usage.ru_maxrss as f64 * 1024.0]
}

pub struct Project {
    directory: PathBuf,
}

impl Project {
    pub fn new(name: &str, dependencies: &str, main: &str) -> Self {
        let project = Self { directory: scratch().join(name) };
        fs::create_dir_all(project.directory.join("src")).expect("the target folder is writable");
        let package = "[workspace]\n[package]\nname = \"program\"\nedition = \"2024\"\n[profile.release]\nstrip = true";
        project.write("Cargo.toml", &format!("{package}\n[dependencies]\n{dependencies}\n"));
        project.write("src/main.rs", main);
        project.cargo(&["fetch"]);
        project
    }

    pub fn write(&self, file: &str, text: &str) {
        fs::write(self.directory.join(file), text).expect("the target folder is writable");
    }

    fn cargo(&self, arguments: &[&str]) -> f64 {
        let start = Instant::now();
        run(Command::new("cargo").args(arguments).current_dir(&self.directory));
        start.elapsed().as_secs_f64()
    }

    /// The seconds that a build takes.
    pub fn build(&self, profile: Profile) -> f64 {
        self.cargo(if let Profile::Debug = profile { &["build"] } else { &["build", "--release"] })
    }

    /// Builds the program anew, with no incremental cache, on dependencies that are already built.
    pub fn rebuild(&self, profile: Profile) -> f64 {
        let name = if let Profile::Debug = profile { "dev" } else { "release" };
        self.cargo(&["clean", "--package", "program", "--profile", name]);
        self.build(profile)
    }

    pub fn cold_build(&self) -> f64 {
        self.cargo(&["clean"]);
        self.build(Profile::Debug)
    }

    pub fn binary(&self, profile: Profile) -> PathBuf {
        self.directory.join(format!("target/{profile}/program"))
    }

    pub fn binary_size(&self) -> u64 {
        fs::metadata(self.binary(Profile::Release)).expect("it was built").len()
    }

    /// The bytes of the release binary's constants and of their relocations.
    pub fn data_size(&self) -> u64 {
        let sections = run(Command::new("size").arg("-A").arg(self.binary(Profile::Release)));
        let size = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [".rodata" | ".data.rel.ro" | ".data" | ".rela.dyn", size, _] => {
                size.parse::<u64>().ok()
            }
            _ => None,
        };
        sections.lines().filter_map(size).sum()
    }

    pub fn relocations(&self) -> usize {
        run(Command::new("readelf").arg("--relocs").arg(self.binary(Profile::Release)))
            .matches(" R_")
            .count()
    }
}
