//! Compiles one file against fks, which is far quicker than a package for each.

use crate::cargo::Package;
use serde_json::Value;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

pub const EDITIONS: [&str; 3] = ["2018", "2021", "2024"];

/// The flags that give a program `fks`, and `caseless` for the types of unicase and uncased.
static LIBRARIES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let package = Package::new(
        "caseless",
        &[("src/lib.rs", "pub use {uncased::UncasedStr, unicase::{Ascii, UniCase}};")],
    );
    let mut flags = Vec::new();
    for line in package.cargo(&["build", "--message-format=json"]).lines() {
        let artifact: Value = serde_json::from_str(line).unwrap();
        if let Some(name @ ("fks" | "caseless")) = artifact["target"]["name"].as_str() {
            let file = Path::new(artifact["filenames"][0].as_str().unwrap());
            flags.push(format!("--extern={name}={}", file.display()));
            flags.push(format!("-Ldependency={}", file.parent().unwrap().display()));
        }
    }
    flags
});

/// Compiles and runs `source`. The file stays in the target folder under this `name`.
pub fn run(name: &str, source: &str, flags: &[&str]) -> Result<(), String> {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let file = program.with_extension("rs");
    fs::write(&file, source).unwrap();
    let mut rustc = Command::new("rustc");
    rustc.args(&*LIBRARIES).args(flags).arg(file).arg("-o").arg(&program);
    for command in [&mut rustc, &mut Command::new(&program)] {
        let output = command.output().unwrap();
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into_owned());
        }
    }
    Ok(())
}
