//! Table files beside their peers: their bytes, and the time to open them.

pub mod formats;
mod vocabulary;

use crate::options::Options;
use crate::project::run as output_of;
use crate::report::{Costs, Finding, Table, Target, Unit};
use crate::sets::{self, Set};
use crate::timing::in_turns;
use std::iter::zip;
use std::process::Command;

const OURS: &str = "PackedMap";
const MOST_BYTES_A_WORD: f64 = 15.5;
/// Constant, with room for noise.
const AS_QUICK: Target = Target::AtMost(1.5);

pub fn run(options: &Options) -> Vec<Finding> {
    let mut findings = if options.wants(OURS) { strings_to_numbers(options) } else { Vec::new() };
    if options.wants("PackedSet") {
        findings.extend(vocabulary::run(options));
    }
    findings
}

fn strings_to_numbers(options: &Options) -> Vec<Finding> {
    let mut sets = vec![sets::short_words(1)];
    sets.extend(sets::for_files().into_iter().filter(|set| options.wants_set(set)));
    let formats = formats::all();
    let files = Vec::from_iter(sets.iter().map(|set| formats.each_ref().map(|it| it.file(set))));
    if options.build_only {
        return Vec::new();
    }

    let mut findings = Vec::new();
    let names = formats.each_ref().map(|format| format.name);
    for (set, files) in zip(&sets, &files).skip(1) {
        let bytes = files.iter().map(|file| file.metadata().expect("it was written").len() as f64);
        let all = zip(names, bytes).chain([("hashbrown", hashbrown_bytes(set))]);
        let of = all.map(|(name, bytes)| (name, bytes / set.size() as f64)).collect();
        let sizes = Costs { of, unit: Unit::BytesAKey, condition: set.label() };
        // On the long word list, as a ratio to each of the others.
        let target = |other| match set.size() {
            600_000..700_000 => Target::AtMost(MOST_BYTES_A_WORD / sizes.of[other]),
            _ => Target::None,
        };
        let others = ["hashbrown", "rkyv", "fst"];
        findings
            .extend(others.iter().filter_map(|other| sizes.compare(OURS, other, target(other))));
    }

    let programs = formats.each_ref().map(|format| format.program());
    let openings = Vec::from_iter(files.iter().flat_map(|files| zip(&programs, files)));
    let nanoseconds =
        in_turns(options.rounds_or(5), f64::INFINITY, &openings, |(program, file)| {
            output_of(Command::new(program).arg(file)).parse().expect("nanoseconds")
        });
    let rows = Vec::from_iter(nanoseconds.chunks(formats.len()));
    println!("Nanoseconds to open a file that is in memory:\n");
    let mut table = Table::new(["keys"].into_iter().chain(names));
    for (set, row) in zip(&sets, &rows) {
        table.row([set.label()].into_iter().chain(row.iter().map(|time| format!("{time:.0}"))));
    }
    table.print();

    let condition = format!("opening {}", sets[sets.len() - 1].label());
    for (name, (&largest, &smallest)) in zip(names, zip(rows[rows.len() - 1], rows[0])) {
        let of = [(name, largest), ("one key", smallest)].into();
        let times = Costs { of, unit: Unit::Nanoseconds, condition: condition.clone() };
        let target = if name == OURS { AS_QUICK } else { Target::None };
        findings.extend(times.compare(name, "one key", target));
    }
    findings
}

/// Its table, and the text that the keys borrow.
fn hashbrown_bytes(set: &Set) -> f64 {
    let table = hashbrown::HashMap::<&str, u32>::with_capacity(set.size());
    (table.allocation_size() + set.cells().concat().len()) as f64
}
