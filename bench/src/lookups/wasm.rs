//! Has Node check and time wasm32 modules.

use super::library::Library;
use super::loads::Load;
use crate::project::{repository, run, scratch, write};
use crate::sets::Keys;
use crate::timing::median;
use std::process::Command;

/// The median seconds that each module takes for the whole load.
pub fn race(field: &[&Library], load: &Load, rounds: usize) -> Vec<f64> {
    let Keys::Text(queries) = &load.queries else { panic!("race.mjs takes only strings") };
    let lines =
        queries.iter().zip(&load.answers).map(|(query, answer)| format!("{answer}\t{query}"));
    let file = scratch().join("data/queries.tsv");
    write(&file, &lines.collect::<Vec<_>>().join("\n"));

    let mut node = Command::new("node");
    // Without Liftoff, the code is optimised from the first call, as a hot loop soon is.
    node.arg("--no-liftoff").arg(repository().join("bench/programs/race.mjs"));
    node.arg(file).arg(rounds.to_string()).args(field.iter().map(|library| &library.path));
    let figures = |line: &str| line.split(' ').map(|time| time.parse().expect("seconds")).collect();
    run(&mut node).lines().map(figures).map(median).collect()
}
