//! A program with one table, by each of the ways to make it, and the time of its rebuild.

use crate::options::Options;
use crate::project::{Profile, Project};
use crate::report::Costs;

/// The query of a table of strings.
pub const STRING: &str = "key.as_str()";

/// A program that declares `items`, among them `MAP`, and looks `query` up for each argument `key`.
pub fn with_items(name: &str, manifest: &str, items: &str, query: &str) -> Project {
    let project = Project::new(name, manifest);
    let lookup = format!("println!(\"{{:?}}\", MAP.get({query}));");
    let main = format!("fn main() {{ for key in std::env::args() {{ {lookup} }} }}");
    project.write("src/main.rs", &format!("{items}\n{main}\n"));
    project
}

pub fn with_strings(name: &str, manifest: &str, items: &str) -> Project {
    with_items(name, manifest, items, STRING)
}

/// A program whose items are written by `script`, to the path `out`.
pub fn with_script(
    name: &str,
    [runtime, generator]: &[String; 2],
    script: &str,
    query: &str,
) -> Project {
    let manifest = format!("{runtime}\n[build-dependencies]\n{generator}");
    let items = r#"include!(concat!(env!("OUT_DIR"), "/table.rs"));"#;
    let project = with_items(name, &manifest, items, query);
    let out = r#"let out = std::env::var("OUT_DIR").unwrap() + "/table.rs";"#;
    project.write("build.rs", &format!("fn main() {{\n{out}\n{script}\n}}\n"));
    project
}

/// A script that runs `fks gen` with these arguments.
pub fn generating(arguments: &[&str]) -> String {
    format!(
        "fks_gen::run([&[\"gen\", \"--name\", \"MAP\", \"-o\", &out][..], &{arguments:?}].concat()).unwrap();"
    )
}

/// The seconds of `cargo build` or `cargo check` for each program, with its dependencies built.
pub fn time_rebuilds(
    condition: &str,
    programs: &[(&'static str, Project)],
    (subcommand, profile): (&str, Profile),
    options: &Options,
) -> Costs {
    let prepare = |program: &Project| program.prepare(subcommand, profile);
    options.time_jobs(condition, programs, prepare, |program| program.rebuild(subcommand, profile))
}
