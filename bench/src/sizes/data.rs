//! The data and relocations of tables from keys to `u32`.

use super::program::{DATA, Measure, Subject};
use crate::dependencies::Checkout;
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Table, Target};
use crate::sets::{self, COMPACT, Set};
use crate::timing::mean_and_worst;
use std::collections::HashMap;

const MEASURE: Measure = Measure { calls: 1, profile: Profile::Release, sections: DATA };
const COUNTS: [usize; 5] = [35, 150, 500, 2000, 10_000];

/// The bytes of each subject, by its name, for each set.
type Sizes = HashMap<&'static str, Vec<f64>>;
/// Which sets a ratio is taken over: their description, and the test for them.
type Group = (&'static str, fn(&Set) -> bool);

const ALL: Group = ("all", |_| true);
const STRINGS: Group = ("strings, from 35 keys", |set| set.is_text() && set.size() >= 35);
const U16S: Group = ("u16s", |set| set.key_type() == "u16");

const RATIOS: [(&str, &str, Group, Target, Target); 5] = [
    ("Map hidden", "phf hidden", STRINGS, Target::AtMost(1.3), Target::AtMost(1.5)),
    ("Map hidden", "phf hidden", U16S, Target::None, Target::AtMost(1.0)),
    ("compact hidden", "phf hidden", ALL, Target::None, Target::AtMost(1.0)),
    ("Map", "phf", ALL, Target::None, Target::None),
    ("Map", "baseline", ALL, Target::AtMost(1.1), Target::AtMost(1.1)),
];

pub fn run(options: &Options) {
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
    subjects.extend(Checkout::baseline(options).map(|old| Subject::map("baseline", &old, false)));
    subjects.retain(|subject| options.wants(subject.name));
    let sizes: Sizes = subjects.iter().map(|one| (one.name, MEASURE.bytes(one, &sets))).collect();

    println!("Bytes. A table that is not hidden is asked only through `get`.\n");
    let mut table = Table::new(["keys"].into_iter().chain(subjects.iter().map(|one| one.name)));
    for (at, set) in sets.iter().enumerate() {
        let cells = subjects.iter().map(|subject| sizes[subject.name][at].to_string());
        table.row([set.label()].into_iter().chain(cells));
    }
    table.print();
    print_ratios(&sets, &sizes);

    sets.retain(|set| set.is_text() && set.is_big());
    print_str_maps(&sets, options);
}

fn print_ratios(sets: &[Set], sizes: &Sizes) {
    let mut table = Table::new(["what", "against", "sets", "size", "at worst", "which is on"]);
    for (ours, other, (group, is_in_group), mean_target, worst_target) in RATIOS {
        let (Some(our_sizes), Some(others)) = (sizes.get(ours), sizes.get(other)) else { continue };
        let ratios = our_sizes.iter().zip(others).map(|(ours, other)| ours / other);
        let ratios: Vec<_> = ratios.zip(sets).filter(|(_, set)| is_in_group(set)).collect();
        let Some((mean, worst, set)) = mean_and_worst(&ratios, f64::gt) else { continue };
        let [mean, worst] = [mean_target.judge(mean), worst_target.judge(worst)];
        table.row([ours, other, group, &mean, &worst, &set.label()]);
    }
    table.print();
}

fn print_str_maps(sets: &[Set], options: &Options) {
    let mut table = Table::new(["what", "keys", "bytes a key beyond the text and the values"]);
    for (subject, target) in [
        (Subject::hidden("StrMap hidden", |set| set.str_map("fast")), Target::None),
        (
            Subject::hidden("compact StrMap hidden", |set| set.str_map("compact")),
            Target::AtMost(6.0),
        ),
    ] {
        if options.wants(subject.name) {
            for (set, bytes) in sets.iter().zip(MEASURE.bytes(&subject, sets)) {
                let payload = set.cells().concat().len() + set.size() * size_of::<u32>();
                let overhead = (bytes - payload as f64) / set.size() as f64;
                table.row([subject.name, &set.label(), &target.judge(overhead)]);
            }
        }
    }
    table.print();
}
