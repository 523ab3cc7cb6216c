//! How `fks gen -o` names the runtime, by the package that it writes into.

use crate::Sandbox;
use std::fs;

const RENAMED: &str = "dependencies.phf.package = 'fks'\n";

/// The runtime's path in what `fks gen -o OUTPUT` writes, among these files.
fn path_in(output: &str, files: &[(&str, &str)]) -> String {
    let sandbox = Sandbox::new();
    for (name, text) in files.iter().chain(&[(output, "")]) {
        fs::create_dir_all(sandbox.path(name).parent().unwrap()).unwrap();
        sandbox.write(name, text);
    }
    sandbox.succeeds(&format!("gen words.txt -o {output}"));
    sandbox.succeeds(&format!("gen words.txt -o {output} --check"));

    let source = sandbox.read(output);
    let command = source.lines().nth(1).unwrap().strip_prefix("// fks ").unwrap();
    assert_eq!(sandbox.succeeds(command), source, "the header's command gives the same file");
    let (_, declaration) = source.split_once("static TABLE: ").unwrap();
    declaration.split_once("::StrSet").unwrap().0.to_owned()
}

#[test]
fn the_nearest_manifest_gives_the_name() {
    let workspace = "workspace.members = ['a']\nworkspace.dependencies.my-phf.package = 'fks'\n";
    let member = "dependencies.my-phf.workspace = true";
    let files = [("Cargo.toml", &*format!("{workspace}{RENAMED}")), ("a/Cargo.toml", member)];
    assert_eq!(path_in("a/src/deep/t.rs", &files), "::my_phf");
    assert_eq!(path_in("a/../src/t.rs", &files), "::phf");
    assert_eq!(
        path_in("t.rs", &[("Cargo.toml", "dependencies.fks-runtime = '1'")]),
        "::fks_runtime"
    );
}

#[test]
fn the_default_stays_wherever_it_may_compile() {
    for more in [
        "dependencies.fks.package = 'facade'",
        "dev-dependencies.fks = '1'",
        "build-dependencies.fks = '1'",
        "package.name = 'fks'",
        "lib.name = 'fks'",
        "lib.path = 'aliased.rs'",
        "workspace.members = ['a']",
    ] {
        let manifest = format!("{RENAMED}{more}");
        let files = [("Cargo.toml", &*manifest), ("aliased.rs", "extern crate phf as fks;")];
        assert_eq!(path_in("generated/t.rs", &files), "::fks", "{more}");
    }
    let aliased = [("Cargo.toml", RENAMED), ("src/main.rs", "extern crate phf as fks;")];
    assert_eq!(path_in("src/t.rs", &aliased), "::fks");
    assert_eq!(path_in("a/t.rs", &[("Cargo.toml", RENAMED), ("a/Cargo.toml", "")]), "::fks");
    assert_eq!(path_in("t.rs", &[]), "::fks");
}
