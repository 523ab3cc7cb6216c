//! What a build script tells cargo about the runtime's name.

use crate::{Sandbox, succeeds};
use std::env;
use std::process::Command;

/// Set when the test runs as the script, to the way in which that makes its table.
const SCRIPT: &str = "FKS_TEST_SCRIPT";

/// Runs the test again, in the environment that cargo gives a build script.
fn said_by(script: &str, sandbox: &Sandbox) -> String {
    let variables = ["CARGO_MANIFEST_DIR", "OUT_DIR", "TARGET", "HOST"];
    let mut command = Command::new(env::current_exe().unwrap());
    command.arg("cargo_hears_of_the_manifest_or_of_its_lack").current_dir(sandbox.path(""));
    succeeds(command.env(SCRIPT, script).envs(variables.map(|name| (name, sandbox.path("")))))
}

#[test]
fn cargo_hears_of_the_manifest_or_of_its_lack() {
    match env::var(SCRIPT).as_deref() {
        Ok("builder") => return (0..2).for_each(|key| _ = fks_gen::Set::from_iter([key]).build()),
        Ok(line) => return fks_gen::run(line.split(' ')).unwrap(),
        Err(_) => {}
    }
    let sandbox = Sandbox::new();
    let (run, told) = ("gen words.txt -o out.rs", "gen words.txt -o out.rs --runtime-path a");
    for script in ["builder", run] {
        let said = said_by(script, &sandbox);
        assert_eq!(said.matches("cargo:warning=there is no Cargo.toml").count(), 1, "{said}");
        assert!(said.contains("`runtime_path`") && !said.contains("Cargo.toml\n"), "{said}");
    }
    assert!(!said_by(told, &sandbox).contains("cargo:warning"));

    sandbox.write("Cargo.toml", "[dependencies]\nfks = '1'\n");
    let watch = format!("cargo:rerun-if-changed={}\n", sandbox.path("Cargo.toml").display());
    assert!(said_by(run, &sandbox).contains(&watch));
    // That would stop cargo from watching the package's other files.
    assert!(!said_by("builder", &sandbox).contains("cargo:"));
}
