//! The benchmarks. Each writes small programs as a user would, builds them, and prints ratios.

mod builds;
mod dependencies;
mod files;
mod lookups;
mod options;
mod project;
mod ranges;
mod report;
mod sets;
mod sizes;
mod timing;

use clap::{Parser, ValueEnum};
use lookups::suites;
use options::{Options, Part};
use report::Finding;
use std::process::ExitCode;
use std::time::Instant;

fn main() -> ExitCode {
    let options = &Options::parse();
    let parts = if options.parts.is_empty() { Part::value_variants() } else { &options.parts };
    let (mut findings, mut failed) = (Vec::new(), Vec::new());
    for &part in parts {
        let start = Instant::now();
        let value = part.to_possible_value().expect("no part is hidden");
        println!("## {}\n", value.get_help().expect("each part is described"));
        // A part that lacks a tool should not cost the figures of the others.
        match std::panic::catch_unwind(|| measure(part, options)) {
            Ok(found) => {
                report::print(&found);
                findings.extend(found);
            }
            Err(_) => failed.push(value.get_name().to_owned()),
        }
        eprintln!("{} took {:.0?}", value.get_name(), start.elapsed());
    }

    if options.record {
        report::manual::record(&findings);
    }
    findings.retain(Finding::misses);
    if parts.len() > 1 && !findings.is_empty() {
        println!("## Targets missed\n");
        report::print(&findings);
    }
    if failed.is_empty() {
        return ExitCode::SUCCESS;
    }
    eprintln!("these parts failed: {}", failed.join(", "));
    ExitCode::FAILURE
}

fn measure(part: Part, options: &Options) -> Vec<Finding> {
    match part {
        Part::Lookups => lookups::run(suites::get(options), options),
        Part::Caseless => lookups::run(suites::caseless(), options),
        Part::Wrappers => lookups::run(suites::wrappers(options), options),
        Part::Frozen => lookups::run(suites::frozen(), options),
        Part::Switch => lookups::run(suites::switch(), options),
        Part::ConstKeys => lookups::run(suites::const_keys(), options),
        Part::Names => lookups::run(suites::names(), options),
        Part::Debug => lookups::run(suites::debug(options), options),
        Part::OptZ => lookups::run(suites::opt_z(options), options),
        Part::Wasm => lookups::run(suites::wasm(), options),
        Part::Dynamic => lookups::run(suites::dynamic(), options),
        Part::Code => sizes::code::run(options),
        Part::Data => sizes::data::run(options),
        Part::Cold => builds::cold::run(options),
        Part::Rebuild => builds::rebuild::run(options),
        Part::ConstCheck => builds::const_keys::run(options),
        Part::Rows => builds::rows::run(options),
        Part::Construction => builds::construction::run(options),
        Part::Scaling => builds::scaling::run(options),
        Part::Ranges => ranges::run(options),
        Part::RangeRebuild => Vec::from_iter(ranges::rebuild(options)),
        Part::PackedData => sizes::packed::run(options),
        Part::PackedLookups => lookups::run(lookups::packed::rows(), options),
        Part::PackedRebuild => builds::packed::run(options),
        Part::Files => files::run(options),
        Part::FileLookups => lookups::run(lookups::packed::files(), options),
        Part::Pack => builds::pack::run(options),
    }
}
