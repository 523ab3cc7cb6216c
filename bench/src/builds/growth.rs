//! How the time and memory of `fks gen` grow with its input.

use crate::dependencies::Checkout;
use crate::options::Options;
use crate::project::{Profile, Project, run, scratch, write};
use crate::report::{Costs, Finding, Target, Unit};
use crate::timing::seconds;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Ten times, with room for the caches that the larger input outgrows.
const ABOUT_TENFOLD: Target = Target::AtMost(13.0);
const TENTH: &str = "a tenth of them";

/// Runs it with `flags` on a file of `rows` rows, and on `input`, which has ten times as many.
pub fn tenfold(
    input: &str,
    rows: usize,
    row: impl Fn(usize) -> String,
    flags: &[&str],
    options: &Options,
) -> Vec<Finding> {
    let program = Project::new("command", &Checkout::current().package("fks-gen", &["cli"]));
    let main = "fn main() { fks_gen::run(std::env::args().skip(1)).unwrap(); }";
    program.write("src/main.rs", main);
    let fks = program.build(Profile::Release);

    let inputs = [("fks gen", 10 * rows), (TENTH, rows)].map(|(name, count)| {
        let path = scratch().join(format!("data/{count}_rows.txt"));
        write(&path, &(0..count).map(|at| row(at) + "\n").collect::<String>());
        (name, path)
    });
    let seconds = options.time_jobs(input, &inputs, |_| (), |path| generate(&fks, path, flags));
    let timed = inputs.iter().filter(|(name, _)| seconds.of.contains_key(name));
    let of = timed.map(|(name, path)| (*name, peak_megabytes(path))).collect();
    let peaks = Costs { of, unit: Unit::Megabytes, condition: format!("{input}, peak memory") };
    [seconds, peaks]
        .iter()
        .filter_map(|costs| costs.compare("fks gen", TENTH, ABOUT_TENFOLD))
        .collect()
}

/// The seconds that it takes. GNU time notes its memory, for `peak_megabytes`.
fn generate(fks: &Path, input: &Path, flags: &[&str]) -> f64 {
    let output = input.with_extension("rs");
    let mut command = Command::new("time");
    command.args(["--format=%M", "--output"]).arg(note(input));
    command.arg(fks).arg("gen").arg(input).args(flags).arg("-o").arg(&output);
    let seconds = seconds(|| _ = run(&mut command));
    std::fs::remove_file(output).expect("fks wrote it");
    seconds
}

fn peak_megabytes(input: &Path) -> f64 {
    let kibibytes = std::fs::read_to_string(note(input)).expect("time wrote it");
    kibibytes.trim().parse::<f64>().expect("a number") * 1024.0 / 1e6
}

fn note(input: &Path) -> PathBuf {
    input.with_extension("peak")
}
