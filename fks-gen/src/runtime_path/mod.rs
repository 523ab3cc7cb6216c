//! The name under which the package being built knows the runtime.

mod manifest;

use manifest::Manifest;
use std::env;
use std::path::Path;

/// What generated code says when no manifest says otherwise.
pub const DEFAULT: &str = "::fks";

/// The packages that hold the runtime, the better first.
const PACKAGES: [&str; 2] = ["fks", "fks-runtime"];
/// Where a dependency may be declared, the better first.
const SECTIONS: [&str; 2] = ["dependencies", "dev-dependencies"];

/// Whether cargo is running this process as a build script.
pub fn in_build_script() -> bool {
    // `cargo run` and `cargo test` set OUT_DIR too, but not the other two.
    ["OUT_DIR", "TARGET", "HOST"].into_iter().all(|name| env::var_os(name).is_some())
}

/// The runtime's path: as the manifest has it in a build script or a procedural macro.
pub fn find() -> String {
    let in_compiler = env::var_os("CARGO_CRATE_NAME").is_some();
    env::var_os("CARGO_MANIFEST_DIR")
        .filter(|_| in_build_script() || in_compiler)
        .and_then(|package| dependency_name(Path::new(&package)))
        .map_or_else(|| DEFAULT.to_owned(), |name| format!("::{}", name.replace('-', "_")))
}

fn dependency_name(directory: &Path) -> Option<String> {
    let manifest = Manifest::read(directory)?;
    let workspace = match manifest.get(&["package", "workspace"]) {
        Some(root) => Manifest::read(&directory.join(root)),
        None => directory.ancestors().filter_map(Manifest::read).find(|root| root.has("workspace")),
    };

    let candidates = manifest.paths().filter_map(|path| {
        let (target, rest) = path.split_at_checked(if path[0] == "target" { 2 } else { 0 })?;
        let &[section, name, ..] = rest else { return None };
        let field = |field| manifest.get(&[target, &[section, name, field]].concat());
        let package = match field("workspace") {
            Some("true") => {
                workspace.as_ref()?.get(&["workspace", "dependencies", name, "package"])
            }
            _ => field("package"),
        };
        let rank = (
            SECTIONS.iter().position(|&known| known == section)?,
            field("optional") == Some("true"),
            !target.is_empty(),
            PACKAGES.iter().position(|&known| known == package.unwrap_or(name))?,
        );
        Some((rank, name))
    });
    candidates.min().map(|(_, name)| name.to_owned())
}

#[cfg(test)]
mod tests {
    use super::dependency_name;
    use std::fs;

    fn name_in(workspace: &str, member: &str) -> Option<String> {
        let root = tempfile::tempdir().unwrap();
        let package = root.path().join("crates/member");
        fs::create_dir_all(&package).unwrap();
        fs::write(root.path().join("Cargo.toml"), workspace).unwrap();
        fs::write(package.join("Cargo.toml"), member).unwrap();
        dependency_name(&package)
    }

    #[test]
    fn every_spelling_of_a_dependency_is_read() {
        let workspace = "[workspace.dependencies]\nphf = { package = 'fks' }\nfks-runtime = '0.1'";
        for (member, expected) in [
            ("[dependencies]\nfks = \"0.1\"", Some("fks")),
            ("[dependencies]\nfks-runtime = { path = \"../a#b\" }", Some("fks-runtime")),
            ("[dependencies]\nphf = { features = [\n'a', # ]\n], package = \"fks\" }", Some("phf")),
            ("\u{feff}[dependencies.phf]\r\nversion = '1'\r\npackage = 'fks'\r\n", Some("phf")),
            ("dependencies.\"my-phf\".package = 'fks'", Some("my-phf")),
            ("[target.'cfg(any(a = \"b.c\"))'.dependencies]\nx = { package = 'fks' }", Some("x")),
            ("[dependencies]\nphf.workspace = true", Some("phf")),
            ("[dependencies]\nfks-runtime = { workspace = true }", Some("fks-runtime")),
            ("[package]\nworkspace = '../..'\n[dependencies.phf]\nworkspace = true", Some("phf")),
            (
                "[dev-dependencies]\nfks = '1'\n[dependencies]\nfks-runtime = '1'",
                Some("fks-runtime"),
            ),
            ("[dependencies]\nfks = { optional = true }\nfks-runtime = '1'", Some("fks-runtime")),
            ("[[bin]]\nname = 'a'\n[dev-dependencies]\nt = { package = 'fks' }", Some("t")),
            ("[dependencies]\nphf = '0.14'\nfks = { package = 'other' }", None),
            ("[build-dependencies]\nfks = '1'\n# [dependencies]\n# fks = '1'", None),
            ("[package]\ndescription = \"\"\"\n[dependencies]\nfks = \"1\"\"\"\"", None),
            ("[package]\nd = '''a''''\ne = \"\\\"\"\n[dependencies]\nz.package = 'fks'", Some("z")),
        ] {
            assert_eq!(name_in(workspace, member).as_deref(), expected, "{member}");
        }
    }
}
