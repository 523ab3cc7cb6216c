//! How the time and memory of `fks gen` grow with its input.

use crate::dependencies::Checkout;
use crate::options::Options;
use crate::project::{Profile, Project, run, scratch, write};
use crate::report::{Table, Target};
use crate::timing::{in_turns, seconds};
use std::path::{Path, PathBuf};
use std::process::Command;

/// Ten times, with room for the caches that the larger input outgrows.
const ABOUT_TENFOLD: Target = Target::AtMost(13.0);

/// Runs it with `flags` on a file of `rows` rows, and on one of ten times as many.
pub fn print_growth(options: &Options, rows: usize, row: impl Fn(usize) -> String, flags: &[&str]) {
    let program = Project::new("command", &Checkout::current().package("fks-gen", &["cli"]));
    let main = "fn main() { fks_gen::run(std::env::args().skip(1)).unwrap(); }";
    program.write("src/main.rs", main);
    let fks = program.build(Profile::Release);

    let counts = [rows, 10 * rows];
    let inputs = counts.map(|count| {
        let path = scratch().join(format!("data/{count}_rows.txt"));
        write(&path, &(0..count).map(|at| row(at) + "\n").collect::<String>());
        path
    });
    let times = in_turns(options.slow_rounds(), &inputs, |input| generate(&fks, input, flags));
    let peaks = inputs.each_ref().map(|input| peak_megabytes(input));

    let mut table = Table::new(["rows", "`fks gen`, s", "peak memory, MB"]);
    for at in 0..counts.len() {
        table.row([
            counts[at].to_string(),
            format!("{:.2}", times[at]),
            format!("{:.0}", peaks[at]),
        ]);
    }
    let [time, memory] =
        [times[1] / times[0], peaks[1] / peaks[0]].map(|one| ABOUT_TENFOLD.judge(one));
    table.row(["ratio", &time, &memory]);
    table.print();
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
