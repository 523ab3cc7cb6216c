//! `fks pack` on 5 million rows: against a tenth of them, and against the baseline.

use super::growth::{ABOUT_TENFOLD, Call, TENTH, file_of, time_calls};
use crate::dependencies::{Checkout, FKS};
use crate::options::Options;
use crate::report::{Finding, Target};
use crate::sets;

const ROWS: usize = 5_000_000;
const FLAGS: [&str; 4] = ["--format=tsv", "--no-header", "--value=2", "--value-type=u32"];
const OURS: &str = "fks pack";
const BASELINE: &str = "baseline";

pub fn run(options: &Options) -> Vec<Finding> {
    let keys = sets::word_pairs(ROWS).cells();
    let [all, tenth] =
        [1, 10].map(|step| file_of(ROWS / step, |at| format!("{}\t{at}", keys[at * step])));
    let mut calls = vec![
        (OURS, Call::new(&FKS, "pack", &all, &FLAGS)),
        (TENTH, Call::new(&FKS, "pack", &tenth, &FLAGS)),
    ];
    let baseline = Checkout::baseline(&options.baseline).map(|old| old.command("baseline command"));
    calls.extend(baseline.map(|fks| (BASELINE, Call::new(&fks, "pack", &all, &FLAGS))));

    let [seconds, peaks] = time_calls("5 million rows", &calls, options);
    let findings = [
        seconds.compare(OURS, BASELINE, Target::AtMost(1.0)),
        peaks.compare(OURS, BASELINE, Target::AtMost(1.0)),
        seconds.compare(OURS, TENTH, ABOUT_TENFOLD),
        peaks.compare(OURS, TENTH, ABOUT_TENFOLD),
    ];
    findings.into_iter().flatten().collect()
}
