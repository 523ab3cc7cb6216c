//! Rebuilds of programs that hold a committed packed table.

use super::programs::{time_rebuilds, with_items, with_strings};
use crate::dependencies::{Checkout, phf};
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Costs, Finding, Target, Unit};
use crate::sets;

const RELEASE: (&str, Profile) = ("build", Profile::Release);
const OURS: &str = "PackedMap";

pub fn run(options: &Options) -> Vec<Finding> {
    characters(options).into_iter().chain(dictionary(options)).collect()
}

fn characters(options: &Options) -> Option<Finding> {
    let [set, ..] = sets::with_rows();
    let programs = [
        (OURS, Checkout::current().package("fks", &[]), set.packed_rows()),
        ("phf_map!", phf("phf", &["macros"]), set.phf_rows()),
    ]
    .map(|(name, manifest, items)| {
        let query = "&key.parse::<u32>().unwrap_or(0)";
        (name, with_items(&format!("committed {name}"), &manifest, &items, query))
    });
    let seconds = time_rebuilds("UnicodeData, release rebuild", &programs, RELEASE, options);
    seconds.compare(OURS, "phf_map!", Target::AtMost(1.0 / 8.0))
}

/// As literals, all of CMUdict takes rustc half a minute, so it stands beside its first word alone.
fn dictionary(options: &Options) -> Vec<Finding> {
    const ONE_WORD: &str = "its first word alone";
    let (data, manifest) = (sets::cmudict(), Checkout::current().package("fks", &[]));
    let programs = [(OURS, &data[..]), (ONE_WORD, data.lines().next().unwrap_or_default())].map(
        |(name, lines)| {
            let items = sets::packed_dictionary(lines);
            (name, with_strings(&format!("dictionary {name}"), &manifest, &items))
        },
    );
    let seconds = time_rebuilds("CMUdict, release rebuild", &programs, RELEASE, options);
    let timed = programs.iter().filter(|(name, _)| seconds.of.contains_key(name));
    let of = timed.map(|(name, program)| (*name, program.rebuild_peak(Profile::Release))).collect();
    let peaks = Costs { of, unit: Unit::Megabytes, condition: "CMUdict, peak memory".into() };
    [seconds, peaks]
        .iter()
        .filter_map(|costs| costs.compare(OURS, ONE_WORD, Target::None))
        .collect()
}
