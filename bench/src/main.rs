//! The benchmarks. Each writes small programs as a user would, builds them, and prints ratios.

mod builds;
mod dependencies;
mod lookups;
mod options;
mod project;
mod report;
mod sets;
mod sizes;
mod timing;

use clap::{Parser, ValueEnum};
use lookups::suites;
use options::{Options, Part};
use std::time::Instant;

fn main() {
    let options = &Options::parse();
    let parts = if options.parts.is_empty() { Part::value_variants() } else { &options.parts };
    for part in parts {
        let start = Instant::now();
        let value = part.to_possible_value().expect("no part is hidden");
        println!("## {}\n", value.get_help().expect("each part is described"));
        match part {
            Part::Lookups => lookups::run_and_draw(suites::get(options), options),
            Part::Caseless => _ = lookups::run(suites::caseless(), options),
            Part::Switch => _ = lookups::run(suites::switch(), options),
            Part::ConstKeys => _ = lookups::run(suites::const_keys(), options),
            Part::Names => _ = lookups::run(suites::names(), options),
            Part::Debug => _ = lookups::run(suites::debug(), options),
            Part::Wasm => _ = lookups::run(suites::wasm(), options),
            Part::Dynamic => _ = lookups::run(suites::dynamic(), options),
            Part::Code => sizes::code::run(options),
            Part::Data => sizes::data::run(options),
            Part::Cold => builds::cold::run(options),
            Part::Rebuild => builds::rebuild::run(options),
            Part::ConstCheck => builds::const_keys::run(options),
            Part::Rows => builds::rows::run(options),
            Part::Construction => builds::construction::run(options),
            Part::Scaling => builds::scaling::run(options),
        }
        eprintln!("{} took {:.0?}", value.get_name(), start.elapsed());
    }
}
