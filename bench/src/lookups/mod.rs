//! Lookups, side by side. Each contender is built for each set as a library of its own, so that
//! all are timed in one process and only what has changed is built again.

mod chart;
mod comparison;
pub mod contender;
mod gperf;
pub mod library;
pub mod loads;
pub mod native;
mod ours;
pub mod packed;
mod peers;
mod suite;
pub mod suites;
mod timings;
mod wasm;
mod wrappers;

use crate::options::Options;
use crate::project::{Profile, scratch, write};
use crate::report::{Finding, manual};
use library::Library;
use loads::{Load, QUERIES};
use suite::Suite;
use timings::{Cell, Timings};

pub fn run(mut suite: Suite, options: &Options) -> Vec<Finding> {
    suite.sets.retain(|set| options.wants_set(set));
    suite.others.retain(|other| !options.quick || options.names(&other.name));
    suite.contenders.append(&mut suite.others);
    suite.contenders.retain(|contender| options.wants(&contender.name));
    let libraries: Vec<Library> = (suite.contenders.iter())
        .flat_map(|contender| contender.libraries(&suite, options))
        .collect();
    if options.build_only {
        return Vec::new();
    }

    let (mut cells, rounds) = (Vec::new(), options.rounds_or(suite.rounds));
    for set in &suite.sets {
        let field: Vec<&Library> = libraries.iter().filter(|one| one.set == set.label()).collect();
        for &mix in &options.loads {
            let load = Load::draw(set, mix, suite.any_case);
            let seconds = match suite.profile {
                Profile::Wasm => wasm::race(&field, &load, rounds),
                _ => native::race(&field, &load, rounds),
            };
            cells.extend(field.iter().zip(seconds).map(|(library, seconds)| Cell {
                contender: library.contender.name.clone(),
                set: set.label(),
                mix,
                nanoseconds: seconds * 1e9 / QUERIES as f64,
            }));
        }
    }

    let contenders = suite.contenders.iter().map(|contender| contender.name.clone()).collect();
    let timings = Timings { contenders, sets: suite.sets, cells };
    timings.print(&options.loads);
    if suite.is_charted {
        let chart = chart::draw(&timings);
        write(&scratch().join("lookups.svg"), &chart);
        if options.record && chart::is_whole(&timings) {
            manual::record_chart(&chart);
        }
    }
    suite.comparisons.iter().filter_map(|one| one.finding(&timings, suite.condition)).collect()
}
