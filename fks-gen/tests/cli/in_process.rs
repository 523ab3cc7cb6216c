use crate::{Sandbox, succeeds};
use std::env;
use std::ffi::OsString;
use std::process::Command;

#[test]
fn run_takes_any_strings_and_returns_its_errors() {
    let sandbox = Sandbox::new();
    let (input, out) = (sandbox.path("words.txt"), sandbox.path("out.rs"));
    fks_gen::run([OsString::from("gen"), input.into(), "-o".into(), out.into()]).unwrap();
    assert_eq!(sandbox.read("out.rs"), sandbox.succeeds("gen words.txt"));

    let usage = fks_gen::run(["gen", "--bogus"]).unwrap_err();
    assert_eq!(usage.exit_status(), 2);
    let input = fks_gen::run(vec![String::from("gen"), String::from("missing.txt")]).unwrap_err();
    assert_eq!(input.exit_status(), 1);
    assert!(format!("{input:?}").starts_with("cannot read the input"), "{input:?}");
}

/// Runs itself a second time, in the environment that cargo gives a build script.
#[test]
fn a_build_script_talks_to_cargo() {
    if env::var_os("FKS_TEST_AS_BUILD_SCRIPT").is_some() {
        return fks_gen::run(["gen", "words.txt", "-o", "out.rs"]).unwrap();
    }
    let sandbox = Sandbox::new();
    sandbox.write("words.txt", "a\u{a0}b\n");
    sandbox.write("Cargo.toml", "[dependencies]\nphf = { package = \"fks\" }\n");
    let variables = ["FKS_TEST_AS_BUILD_SCRIPT", "CARGO_MANIFEST_DIR", "OUT_DIR", "TARGET", "HOST"];
    let variables = variables.map(|name| (name, sandbox.path("")));

    let mut script = Command::new(env::current_exe().unwrap());
    script.arg("a_build_script_talks_to_cargo").current_dir(sandbox.path(""));
    let said = succeeds(script.envs(variables.clone()));
    assert!(said.contains("cargo:rerun-if-changed=words.txt\n"), "{said}");
    assert!(said.contains("\ncargo:warning=the key `a\\u{a0}b` has a no-break space"), "{said}");
    assert!(sandbox.read("out.rs").contains("pub static TABLE: ::phf::StrSet"));

    // The program's standard output is the table, even when a build script starts it.
    assert!(!succeeds(sandbox.command("gen ports.csv").envs(variables)).contains("cargo:"));
}
