//! The time and memory of the command line, and how they grow with its input.

use crate::dependencies::FKS;
use crate::options::Options;
use crate::project::{peak_megabytes, run, scratch, watched, write};
use crate::report::{Costs, Finding, Target, Unit};
use crate::timing::seconds;
use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Ten times, with room for the caches that the larger input outgrows.
pub const ABOUT_TENFOLD: Target = Target::AtMost(13.0);
pub const TENTH: &str = "a tenth of them";

/// One call of a command line.
pub struct Call {
    command: Command,
    output: PathBuf,
    megabytes: Cell<f64>,
}

impl Call {
    pub fn new(fks: &Path, subcommand: &str, input: &Path, flags: &[&str]) -> Self {
        let (mut command, output) = (Command::new(fks), input.with_extension("out"));
        command.arg(subcommand).arg(input).args(flags).arg("-o").arg(&output);
        Self { command, output, megabytes: Cell::new(0.0) }
    }

    fn seconds(&self) -> f64 {
        let seconds = seconds(|| _ = run(&mut watched(&self.command)));
        self.megabytes.set(peak_megabytes());
        std::fs::remove_file(&self.output).expect("fks wrote it");
        seconds
    }
}

/// The seconds of each call, and its peak memory.
pub fn time_calls(input: &str, calls: &[(&'static str, Call)], options: &Options) -> [Costs; 2] {
    let seconds = options.time_jobs(input, calls, |_| (), Call::seconds);
    let timed = calls.iter().filter(|(name, _)| seconds.of.contains_key(name));
    let of = timed.map(|(name, call)| (*name, call.megabytes.get())).collect();
    [seconds, Costs { of, unit: Unit::Megabytes, condition: format!("{input}, peak memory") }]
}

pub fn file_of(rows: usize, row: impl Fn(usize) -> String) -> PathBuf {
    let path = scratch().join(format!("data/{rows}_rows.txt"));
    write(&path, &(0..rows).map(|at| row(at) + "\n").collect::<String>());
    path
}

/// Runs `fks gen` with `flags` on a file of `rows` rows, and on `input`, which has ten times as many.
pub fn tenfold(
    input: &str,
    rows: usize,
    row: impl Fn(usize) -> String,
    flags: &[&str],
    options: &Options,
) -> Vec<Finding> {
    let calls = [("fks gen", 10 * rows), (TENTH, rows)]
        .map(|(name, count)| (name, Call::new(&FKS, "gen", &file_of(count, &row), flags)));
    time_calls(input, &calls, options)
        .iter()
        .filter_map(|costs| costs.compare("fks gen", TENTH, ABOUT_TENFOLD))
        .collect()
}
