//! The runtime's path, for manifests on disk and environments as cargo sets them.

use super::{Environment, Lookup, look_up_in, path_of_fks_in};
use std::cell::RefCell;
use std::fs;
use std::path::{Path, PathBuf};

const BUILD_SCRIPT: &str = "OUT_DIR=out HOST=host TARGET=x86_64-unknown-linux-gnu CARGO_CFG_UNIX= \
    CARGO_CFG_TARGET_OS=linux CARGO_CFG_TARGET_FEATURE=fxsr,sse2 CARGO_CFG_FEATURE=on";
const WORKSPACE: &str = "[workspace.dependencies]\nphf = { package = 'fks' }\nfks-runtime = '0.1'";
const INHERITS: &str = "[dependencies]\nphf.workspace = true";

/// The lookup for the package in `crates/member`, and the files that it watches. `manifests` are
/// by folder, and `variables` are words of the form `NAME=VALUE`.
fn look_up(manifests: &[(&str, &str)], variables: &str) -> (Lookup, Vec<PathBuf>) {
    let root = tempfile::tempdir().unwrap();
    for (folder, text) in manifests {
        fs::create_dir_all(root.path().join(folder)).unwrap();
        fs::write(root.path().join(folder).join("Cargo.toml"), text).unwrap();
    }
    let variables = variables.split_whitespace().map(|word| word.split_once('=').unwrap());
    let mut variables: Vec<_> = variables.map(|(name, text)| (name.into(), text.into())).collect();
    variables.push(("CARGO_MANIFEST_DIR".into(), root.path().join("crates/member").into()));

    let watched = RefCell::new(Vec::new());
    let watch = |file: &Path| watched.borrow_mut().push(file.strip_prefix(&root).unwrap().into());
    let lookup = look_up_in(&Environment(variables), &watch);
    (lookup, watched.into_inner())
}

/// The path in a build script, unless that comes with a warning.
fn certain_path(manifests: &[(&str, &str)], variables: &str) -> Option<String> {
    let (Lookup { path, warning }, _) = look_up(manifests, &format!("{BUILD_SCRIPT} {variables}"));
    assert!(warning.as_ref().is_none_or(|warning| warning.contains("`runtime_path`")));
    warning.is_none().then_some(path)
}

#[test]
fn every_spelling_of_a_dependency_is_read() {
    for (member, expected) in [
        ("[dependencies]\nfks = \"0.1\"", Some("::fks")),
        ("[dependencies]\nfks-runtime = { path = \"../a#b\" }", Some("::fks_runtime")),
        ("[dependencies]\nphf = { features = [\n'a', # ]\n], package = \"fks\" }", Some("::phf")),
        ("\u{feff}[dependencies.phf]\r\nversion = '1'\r\npackage = 'fks'\r\n", Some("::phf")),
        ("dependencies.\"my-phf\".package = 'fks'", Some("::my_phf")),
        (INHERITS, Some("::phf")),
        ("[dependencies]\nfks-runtime = { workspace = true }", Some("::fks_runtime")),
        ("[package]\nworkspace = '../..'\n[dependencies.phf]\nworkspace = true", Some("::phf")),
        ("[dev-dependencies]\nfks = '1'\n[dependencies]\nfks-runtime = '1'", Some("::fks_runtime")),
        ("[[bin]]\nname = 'a'\n[dev-dependencies]\nt = { package = 'fks' }", Some("::t")),
        ("[dev_dependencies]\nt = { package = 'fks' }", Some("::t")),
        ("a = [{ b = [1.5] }, [2]]\n[dependencies]\nz.package = 'fks'", Some("::z")),
        ("[package]\nd = '''a''''\ne = \"\\\"\"\n[dependencies]\nz.package = 'fks'", Some("::z")),
        ("[dependencies]\nphf = '0.14'\nfks = { package = 'other' }", None),
        ("[build-dependencies]\nfks = '1'\n# [dependencies]\n# fks = '1'", None),
        ("[package]\ndescription = \"\"\"\n[dependencies]\nfks = \"1\"\"\"\"", None),
        ("[dependencies]\nnew.package = 'fks'\nold.package = 'fks'", None),
    ] {
        let path = certain_path(&[("", WORKSPACE), ("crates/member", member)], "");
        assert_eq!(path.as_deref(), expected, "{member}");
    }
}

#[test]
fn a_dependency_for_another_target_gives_way() {
    for (platform, applies) in [
        ("'cfg(unix)'", true),
        ("'cfg(windows)'", false),
        ("x86_64-unknown-linux-gnu", true),
        ("x86_64-pc-windows-msvc", false),
        (r#""cfg(target_os = \"linux\")""#, true),
        (r#"'cfg(target_os="lin")'"#, false),
        ("'cfg(target_os)'", false),
        (r#"'cfg( all( not(windows), any(a = "),", target_feature = "sse2",) ) )'"#, true),
        ("'cfg(all(unix, windows))'", false),
        ("'cfg(all())'", true),
        ("'cfg(any())'", false),
        ("'cfg(true)'", true),
        ("'cfg(debug_assertions)'", true),
        (r#"'cfg(feature = "on")'"#, false),
    ] {
        let member = format!(
            "[target.{platform}.dependencies]\nfks = '1'\n\
             [target.'cfg(not(windows))'.dependencies]\nfks-runtime = '1'"
        );
        let expected = if applies { "::fks" } else { "::fks_runtime" };
        assert_eq!(
            certain_path(&[("crates/member", &member)], "").unwrap(),
            expected,
            "{platform}"
        );
    }
}

#[test]
fn an_optional_dependency_counts_when_a_feature_turns_it_on() {
    for (features, on, expected) in [
        ("", "", "::tests"),
        ("", "CARGO_FEATURE_MY_FKS=1", "::my_fks"),
        ("a-b = ['c', 'dep:my-fks']", "CARGO_FEATURE_A_B=1", "::my_fks"),
        ("a = ['dep:my-fks']\nb = []", "CARGO_FEATURE_B=1", "::tests"),
        ("a = ['my-fks/std']", "CARGO_FEATURE_A=1", "::my_fks"),
        ("a = ['my-fks?/std']", "CARGO_FEATURE_A=1", "::tests"),
        ("my-fks = []\na = ['dep:my-fks']", "CARGO_FEATURE_MY_FKS=1", "::tests"),
    ] {
        let member = format!(
            "[features]\n{features}\n[dependencies]\nmy-fks = {{ package = 'fks', optional = true }}\n\
             [dev-dependencies]\ntests.package = 'fks-runtime'"
        );
        assert_eq!(
            certain_path(&[("crates/member", &member)], on).unwrap(),
            expected,
            "{features}"
        );
    }
    let only = "[dependencies]\nphf = { package = 'fks', optional = true }";
    assert_eq!(certain_path(&[("crates/member", only)], "").unwrap(), "::phf");
}

#[test]
fn the_workspace_is_the_one_that_cargo_finds() {
    for (root, between, expected) in [
        ("", "[workspace]\nexclude = ['member']", Some("::phf")),
        ("", "[workspace]\nexclude = ['.']\nmembers = ['*']", Some("::phf")),
        ("", "[workspace]\nexclude = ['.']\nmembers = ['member']", None),
        ("", "[workspace]\nexclude = ['mem']", None),
        ("", "[package]\nname = 'between'", Some("::phf")),
        ("elsewhere", "[package]\nworkspace = '../elsewhere'", Some("::phf")),
        ("elsewhere", "[package]\nname = 'between'", None),
    ] {
        let manifests = [(root, WORKSPACE), ("crates", between), ("crates/member", INHERITS)];
        assert_eq!(certain_path(&manifests, "").as_deref(), expected, "{between}");
    }
}

#[test]
fn the_manifests_that_decide_are_watched() {
    let watched = |member| look_up(&[("", WORKSPACE), ("crates/member", member)], BUILD_SCRIPT).1;
    let [own, root] = ["crates/member/Cargo.toml", "Cargo.toml"].map(Path::new);
    assert_eq!(watched("[dependencies]\nfks = '1'"), [own]);
    assert_eq!(watched(INHERITS), [own, root]);
}

#[test]
fn without_a_manifest_only_a_build_script_warns() {
    // Cargo would run the script every time for a file that is missing.
    let (Lookup { path, warning }, watched) = look_up(&[], BUILD_SCRIPT);
    assert_eq!((&*path, &*watched), ("::fks", &[][..]));
    assert!(warning.unwrap().starts_with("there is no Cargo.toml"));

    for variables in ["", "CARGO_CRATE_NAME=a"] {
        assert_eq!(look_up(&[], variables).0.warning, None);
    }
}

#[test]
fn a_program_follows_its_manifest_only_in_place_of_phf_codegen() {
    let path = |member: &str, variables| look_up(&[("crates/member", member)], variables).0.path;
    let runtime = "[dependencies]\nphf.package = 'fks'\n";
    assert_eq!(path(runtime, ""), "::fks");
    assert_eq!(path(runtime, "CARGO_CRATE_NAME=a"), "::phf");
    assert_eq!(path(&format!("{runtime}phf_codegen.package = 'fks-gen'"), ""), "::phf");
}

#[test]
fn a_derive_finds_fks_among_the_dependencies_of_its_own_crate() {
    let both = "dependencies.phf.package = 'fks'\nbuild-dependencies.my-fks.package = 'fks'";
    for (manifest, name, expected) in [
        (both, "library", "::phf"),
        (both, "build_script_build", "::my_fks"),
        ("dependencies.fks-runtime = '1'\ndev-dependencies.t.package = 'fks'", "test", "::t"),
        ("dependencies = { fks.package = 'facade', t.package = 'fks' }", "library", "::fks"),
        ("dependencies.fks-runtime = '1'", "library", "::fks"),
    ] {
        let package = tempfile::tempdir().unwrap();
        fs::write(package.path().join("Cargo.toml"), manifest).unwrap();
        let mut variables = vec![("CARGO_MANIFEST_DIR".into(), package.path().into())];
        // A compiler that cargo did not start may have inherited that from another package.
        assert_eq!(path_of_fks_in(&Environment(variables.clone())), "::fks");
        variables.push(("CARGO_CRATE_NAME".into(), name.into()));
        assert_eq!(path_of_fks_in(&Environment(variables)), expected, "{manifest}");
    }
}
