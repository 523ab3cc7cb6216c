//! The data and relocations of tables from keys to `u32`.

use super::program::{DATA, Measure, Subject};
use super::summary;
use crate::dependencies::Checkout;
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Figure, Finding, Table, Target};
use crate::sets::{self, COMPACT, Set};
use std::collections::HashMap;

const MEASURE: Measure = Measure { calls: 1, profile: Profile::Release, sections: DATA };
const COUNTS: [usize; 5] = [35, 150, 500, 2000, 10_000];

/// The bytes of each subject, by its name, for each set.
type Sizes = HashMap<&'static str, Vec<f64>>;
/// Which sets a ratio is taken over: their description, and the test for them.
type Group = (&'static str, fn(&Set) -> bool);
/// Two subjects, and the targets for the mean and the worst of their ratios.
type Ratio = (&'static str, &'static str, Group, [Target; 2]);

const ALL: Group = ("all sets", |_| true);
const FEW: Group = ("10 strings", |set| set.size() == 10);
const STRINGS: Group = ("35 to 10,000 strings", |set| set.is_text() && set.size() >= 35);
const U16S: Group = ("u16s", |set| set.key_type() == "u16");

const RATIOS: [Ratio; 7] = [
    ("Map hidden", "phf hidden", FEW, [Target::None; 2]),
    ("Map hidden", "phf hidden", STRINGS, [Target::AtMost(1.3), Target::AtMost(1.5)]),
    ("Map hidden", "phf hidden", U16S, [Target::None, Target::AtMost(1.0)]),
    ("compact hidden", "phf hidden", ALL, [Target::None, Target::AtMost(1.0)]),
    ("Map", "phf", STRINGS, [Target::None; 2]),
    ("Map", "phf", U16S, [Target::None; 2]),
    ("Map", "baseline", ALL, [Target::AtMost(1.1); 2]),
];

pub fn run(options: &Options) -> Vec<Finding> {
    let mut sets = vec![sets::short_words(10)];
    sets.extend(COUNTS.map(sets::short_words));
    sets.extend(COUNTS.map(sets::shared_prefixes));
    sets.extend([100, 250, 1000].map(sets::random_u16s));
    sets.push(sets::random_u64s(1000));
    sets.retain(|set| options.wants_set(set));

    let mut subjects = vec![
        Subject::map("Map hidden", &Checkout::current(), true),
        Subject::hidden("compact hidden", |set| set.fks_map(COMPACT)),
        Subject::phf("phf hidden", true),
        Subject::map("Map", &Checkout::current(), false),
        Subject::phf("phf", false),
    ];
    subjects.extend(
        Checkout::baseline(&options.baseline).map(|old| Subject::map("baseline", &old, false)),
    );
    subjects.retain(|subject| options.wants(subject.name));
    let sizes: Sizes = subjects.iter().map(|one| (one.name, MEASURE.bytes(one, &sets))).collect();

    println!("Bytes. A table that is not hidden is asked only through `get`.\n");
    let mut table = Table::new(["keys"].into_iter().chain(subjects.iter().map(|one| one.name)));
    for (at, set) in sets.iter().enumerate() {
        let cells = subjects.iter().map(|subject| sizes[subject.name][at].to_string());
        table.row([set.label()].into_iter().chain(cells));
    }
    table.print();
    let mut findings = ratios(&sets, &sizes);

    sets.retain(|set| set.is_text() && set.is_big());
    findings.extend(str_maps(&sets, options));
    findings
}

fn ratios(sets: &[Set], sizes: &Sizes) -> Vec<Finding> {
    let finding = |(ours, other, (group, is_in_group), targets): Ratio| {
        let ratios =
            sizes.get(ours)?.iter().zip(sizes.get(other)?).map(|(ours, other)| ours / other);
        let ratios: Vec<_> = ratios.zip(sets).filter(|(_, set)| is_in_group(set)).collect();
        summary([format!("{ours}, data of {group}"), other.into()], &ratios, targets)
    };
    RATIOS.into_iter().filter_map(finding).collect()
}

/// What a `StrMap` holds beyond its keys' text and its values.
fn str_maps(sets: &[Set], options: &Options) -> Vec<Finding> {
    let subjects = [
        (Subject::hidden("StrMap hidden", |set| set.str_map("fast")), Target::None),
        (
            Subject::hidden("compact StrMap hidden", |set| set.str_map("compact")),
            Target::AtMost(6.0),
        ),
    ];
    let mut findings = Vec::new();
    for (subject, target) in subjects.iter().filter(|(subject, _)| options.wants(subject.name)) {
        for (set, bytes) in sets.iter().zip(MEASURE.bytes(subject, sets)) {
            let keys = set.size() as f64;
            let payload = (set.cells().concat().len() + set.size() * size_of::<u32>()) as f64;
            findings.push(Finding {
                names: [format!("{}, {}", subject.name, set.label()), "text and values".into()],
                headings: ["bytes a key", "reference's bytes", "difference"],
                figures: [
                    Figure::Number(bytes / keys, Target::None),
                    Figure::Number(payload / keys, Target::None),
                    Figure::Number((bytes - payload) / keys, *target),
                ],
            });
        }
    }
    findings
}
