//! UnicodeData.txt as a table of structs: its rebuild, and how `fks gen` copes with ten times the rows.

use super::growth::tenfold;
use super::programs::{generating, time_rebuilds, with_items, with_script};
use crate::dependencies::{Checkout, phf};
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Finding, Target};
use crate::sets;
use std::collections::BTreeSet;

const FILE: &str = "UnicodeData.txt";
const QUERY: &str = "&key.parse::<u32>().unwrap_or(0)";
const ROW: &str = r#"Character { name: str = "2", category: enum:Category = "3", lower: Option<hex:char> = "14" }"#;
const SETTINGS: [(&str, &str); 5] =
    [("format", "csv"), ("delimiter", ";"), ("key", "1"), ("key-type", "hex:u32"), ("row", ROW)];

const INDEXED: &str = "with an index";
const INDEX: [&str; 2] = ["--index=BY_NAME=2", "--on-duplicate=first"];
/// It asks the index too, since no code is generated for a static that is not used.
const BY_NAME: &str = "&BY_NAME.get(&key).and_then(|row| row.lower).map_or(0, u32::from)";

pub fn run(options: &Options) -> Vec<Finding> {
    let (fks, data) = (Checkout::current(), sets::unicode_data());
    let flags = SETTINGS.map(|(name, value)| format!("--{name}={value}"));
    let flags: Vec<&str> = flags.iter().map(String::as_str).chain(["--no-header"]).collect();

    let types = types(&data);
    let phf_script = include_str!("../../programs/unicode_phf.rs");
    let phf_script = &format!("const TYPES: &str = {types:?};\n{phf_script}");
    let phf_crates = ["phf", "phf_codegen"].map(|name| phf(name, &[]));
    let script = generating(&[&[FILE], &flags[..]].concat());
    let indexed = generating(&[&[FILE], &flags[..], &INDEX].concat());
    let crates = [fks.package("fks", &[]), fks.package("fks-gen", &["run"])];
    let programs = [
        ("phf_codegen", with_script("rows phf", &phf_crates, phf_script, QUERY)),
        ("fks_gen::run", with_script("rows run", &crates, &script, QUERY)),
        (INDEXED, with_script("rows index", &crates, &indexed, BY_NAME)),
        ("include_map!", with_items("rows include", &fks.macros(), &included(&types), QUERY)),
    ];
    for (_, program) in &programs {
        program.write(FILE, &data);
    }
    let mut findings = Vec::new();
    for profile in [Profile::Debug, Profile::Release] {
        let condition = format!("UnicodeData, {} rebuild", profile.folder());
        let seconds = time_rebuilds(&condition, &programs, ("build", profile), options);
        for ours in ["fks_gen::run", "include_map!"] {
            findings.extend(seconds.compare(ours, "phf_codegen", Target::AtMost(0.5)));
        }
        findings.extend(seconds.compare(INDEXED, "fks_gen::run", Target::None));
    }

    // Each further copy of the file has its number before the six digits of the code points.
    let lines: Vec<_> = data.lines().filter_map(|line| line.split_once(';')).collect();
    let row = |at: usize| {
        let (code, rest) = lines[at % lines.len()];
        format!("{}{code:0>6};{rest}", at / lines.len())
    };
    findings.extend(tenfold("10 × UnicodeData", lines.len(), row, &flags, options));
    findings
}

/// What `fks gen` defines by itself.
fn types(data: &str) -> String {
    let categories: BTreeSet<_> = data.lines().filter_map(|line| line.split(';').nth(2)).collect();
    format!(
        "#[derive(Debug, Clone, Copy, PartialEq)]
        pub enum Category {{ {} }}
        #[derive(Debug, Clone, Copy, PartialEq)]
        pub struct Character {{ pub name: &'static str, pub category: Category, pub lower: Option<char> }}",
        Vec::from_iter(categories).join(", "),
    )
}

fn included(types: &str) -> String {
    let settings = SETTINGS.map(|(name, value)| format!("{} = {value:?}", name.replace('-', "_")));
    let table = format!("fks::include_map!({FILE:?}, no_header, {})", settings.join(", "));
    format!("{types}\nstatic MAP: fks::Map<u32, Character> = {table};")
}
