//! Calls the compiler directly. The runtime has no dependencies, so this is far quicker than cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

pub const EDITIONS: [&str; 3] = ["2018", "2021", "2024"];

/// Programs take the same lookups as these tests do: those of debug builds, or those that users ship.
const ASSERTIONS: &str =
    if cfg!(debug_assertions) { "-Cdebug-assertions=on" } else { "-Cdebug-assertions=off" };

static RUNTIME: LazyLock<PathBuf> = LazyLock::new(|| {
    let library = Path::new(env!("CARGO_TARGET_TMPDIR")).join("libfks_runtime.rlib");
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("fks-runtime/src/lib.rs");
    let mut rustc = Command::new("clippy-driver");
    rustc.args([
        "--edition=2024",
        "--crate-type=rlib",
        "--crate-name=fks_runtime",
        "--cap-lints=allow",
        ASSERTIONS,
    ]);
    run(rustc.arg(source).arg("-o").arg(&library)).unwrap();
    library
});

fn run(command: &mut Command) -> Result<(), String> {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    if output.status.success() {
        Ok(())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into_owned())
    }
}

/// Compiles `items` and a `main` with this `body`, under pedantic clippy with warnings denied, and
/// runs it. `runtime` is the name under which the program gets the runtime, if it does.
pub fn try_program(
    items: &str,
    body: &str,
    edition: &str,
    runtime: Option<&str>,
) -> Result<(), String> {
    build_and_run(items, body, &["--edition", edition, ASSERTIONS], runtime).map(drop)
}

/// The same with any `flags` of the compiler. It gives the program's bytes.
pub fn build_and_run(
    items: &str,
    body: &str,
    flags: &[&str],
    runtime: Option<&str>,
) -> Result<Vec<u8>, String> {
    let directory = tempfile::tempdir().unwrap();
    let (source, program) = (directory.path().join("main.rs"), directory.path().join("program"));
    let text = format!(
        "//! A test.\n#![forbid(unsafe_code)]\n#![deny(warnings, missing_docs, clippy::pedantic)]\n{items}\n\
         #[allow(clippy::all, clippy::pedantic)]\nfn main() {{\n{body}\n}}\n"
    );
    fs::write(&source, text).unwrap();
    let mut clippy = Command::new("clippy-driver");
    clippy.args(flags).arg(source).arg("-o").arg(&program);
    if let Some(name) = runtime {
        clippy.arg("--extern").arg(format!("{name}={}", RUNTIME.display()));
    }
    run(&mut clippy)?;
    run(&mut Command::new(&program))?;
    Ok(fs::read(program).unwrap())
}

#[track_caller]
pub fn assert_passes(items: &str, body: &str, edition: &str, runtime: Option<&str>) {
    if let Err(message) = try_program(items, body, edition, runtime) {
        panic!("edition {edition}:\n{message}");
    }
}
