//! Users' packages. They share one folder and one set of features, so that fks is built once.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Package(PathBuf);

impl Package {
    /// It knows this crate as `renamed`, and its build script has that and `fks-gen`.
    pub fn new(name: &str, files: &[(&str, &str)]) -> Self {
        let repository = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs").join(name);
        let runtime = format!(
            "renamed = {{ package = 'fks', path = {repository:?}, default-features = false, \
             features = ['derive', 'unicase', 'uncased'] }}"
        );
        let generator = repository.join("fks-gen");
        let manifest = format!(
            "[workspace]\n[package]\nname = '{name}'\nedition = '2021'\n[profile.dev]\ndebug = false\n\
             [dependencies]\n{runtime}\nunicase = '2'\nuncased = {{ version = '0.9', default-features = false }}\n\
             [build-dependencies]\n{runtime}\n\
             fks-gen = {{ path = {generator:?}, default-features = false }}\n"
        );
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::copy(repository.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        for (name, text) in [("Cargo.toml", &*manifest)].iter().chain(files) {
            fs::write(folder.join(name), text).unwrap();
        }
        Self(folder)
    }

    /// Gives the output of a command, which must succeed with no warning.
    pub fn cargo(&self, arguments: &[&str]) -> String {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).args(["--quiet", "--offline", "--target-dir", "../target"]);
        let output = cargo.current_dir(&self.0).output().unwrap();
        let messages = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && messages.is_empty(), "in {:?}:\n{messages}", self.0);
        String::from_utf8(output.stdout).unwrap()
    }
}
