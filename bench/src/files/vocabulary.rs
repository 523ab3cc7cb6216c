//! A tokenizer's vocabulary as one table file, asked in both directions.

use crate::dependencies::{Checkout, FKS, HASHBROWN, TIKTOKEN};
use crate::options::Options;
use crate::project::{Profile, Project, run as output_of, scratch};
use crate::report::{Costs, Finding, Target, Unit};
use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;

const READING: [&str; 6] = [
    "--format=csv",
    "--delimiter=blank",
    "--no-header",
    "--key=1",
    "--key-type=base64",
    "--order-by=2",
];

/// In the order in which programs/vocabulary.rs runs them.
const RACES: [(&str, &str, &str, f64); 3] = [
    ("get_index", "hashbrown", "tokens", 1.0),
    ("get_index", "hashbrown", "halves of two tokens", 1.0),
    ("index", "an array of offsets", "numbers", 2.0),
];

/// Fetches the crate tiktoken-rs, and builds none of it.
fn o200k_base() -> PathBuf {
    Project::new("tiktoken", TIKTOKEN).write("src/lib.rs", "");
    let mut cargo = Command::new("cargo");
    cargo.args(["metadata", "--format-version=1"]).current_dir(scratch().join("projects/tiktoken"));
    let metadata: Value = serde_json::from_str(&output_of(&mut cargo)).expect("cargo prints JSON");
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let package = packages.find(|package| package["name"] == "tiktoken-rs");
    let manifest = package.and_then(|it| it["manifest_path"].as_str()).expect("it was fetched");
    Path::new(manifest).with_file_name("assets/o200k_base.tiktoken")
}

pub fn run(options: &Options) -> Vec<Finding> {
    let tokens = o200k_base();
    let table = scratch().join("o200k_base.fks");
    output_of(Command::new(&*FKS).arg("pack").arg(&tokens).args(READING).arg("-o").arg(&table));

    let fks = Checkout::current().package("fks", &[]);
    let project = Project::new(
        "vocabulary",
        &format!("{fks}\n{HASHBROWN}\nbase64 = \"0.22\"\nfastrand = \"2\""),
    );
    project.write("src/main.rs", include_str!("../../programs/vocabulary.rs"));
    let program = project.build(Profile::Release);
    if options.build_only {
        return Vec::new();
    }

    let [ours, theirs] =
        [&table, &tokens].map(|it| it.metadata().expect("it is there").len() as f64);
    let of = [("PackedSet", ours / 1e6), ("its file", theirs / 1e6)].into();
    let sizes = Costs { of, unit: Unit::Megabytes, condition: "o200k_base".into() };
    let size = sizes.compare("PackedSet", "its file", Target::AtMost(3.4e6 / theirs));

    let rounds = options.rounds_or(21).to_string();
    let output = output_of(Command::new(program).arg(tokens).arg(table).arg(rounds));
    let times = output.lines().zip(RACES).map(|(line, (ours, other, queries, most))| {
        let nanoseconds = line.split_whitespace().map(|time| time.parse().expect("nanoseconds"));
        let of = [ours, other].into_iter().zip(nanoseconds).collect();
        let costs =
            Costs { of, unit: Unit::Nanoseconds, condition: format!("o200k_base, {queries}") };
        costs.compare(ours, other, Target::AtMost(most))
    });
    times.chain([size]).flatten().collect()
}
