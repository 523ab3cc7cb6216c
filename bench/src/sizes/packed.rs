//! The data and relocations of tables of rows.

use super::program::{DATA, Measure, RELOCATIONS, Subject};
use super::summary;
use crate::dependencies::{Checkout, PRECOMPUTED_MAP, phf};
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Costs, Figure, Finding, Target, Unit};
use crate::sets::{self, Set};
use std::iter::zip;

const MEASURE: Measure = Measure { calls: 1, profile: Profile::Release, sections: DATA };
/// In a 64-bit ELF file.
const BYTES_OF_A_RELOCATION: f64 = 24.0;
const A_FEW: Target = Target::AtMost(10.0);
const OURS: &str = "PackedMap";

pub fn run(options: &Options) -> Vec<Finding> {
    let sets = Vec::from_iter(sets::with_rows().into_iter().filter(|set| options.wants_set(set)));
    let ours = packed(Set::packed_rows);
    let phf = Subject::rows("phf", phf("phf", &["macros"]), Set::phf_rows);
    let peer = Subject::rows("precomputed-map", PRECOMPUTED_MAP.into(), Set::precomputed_rows);

    let (mut summaries, mut sizes) = (Vec::new(), Vec::new());
    let our_bytes = MEASURE.bytes(&ours, &sets);
    let against_phf = [Target::AtMost(0.33), Target::AtMost(0.45)];
    for (other, targets) in [(&phf, against_phf), (&peer, [Target::None; 2])] {
        let mut ratios = Vec::new();
        for (set, (&bytes, theirs)) in zip(&sets, zip(&our_bytes, MEASURE.bytes(other, &sets))) {
            ratios.push((bytes / theirs, set));
            sizes.extend(compare(set, bytes, (other.name, theirs), Target::None));
        }
        let names = [format!("{OURS}, data of all four tables"), other.name.into()];
        summaries.extend(summary(names, &ratios, targets));
    }
    sizes.extend(dictionary(options));
    summaries.into_iter().chain(sizes).chain(relocations([&ours, &phf], &sets)).collect()
}

fn packed(table: fn(&Set) -> String) -> Subject {
    Subject::rows(OURS, Checkout::current().package("fks", &[]), table)
}

fn compare(
    set: &Set,
    ours: f64,
    (other, theirs): (&'static str, f64),
    target: Target,
) -> Option<Finding> {
    let of = [(OURS, ours / 1e3), (other, theirs / 1e3)].into();
    Costs { of, unit: Unit::Kilobytes, condition: set.label() }.compare(OURS, other, target)
}

fn dictionary(options: &Options) -> Option<Finding> {
    let sets = [Some(sets::dictionary()).filter(|set| options.wants_set(set))?];
    let bytes = MEASURE.bytes(&packed(|_| sets::packed_dictionary(&sets::cmudict())), &sets)[0];
    compare(&sets[0], bytes, ("its file", sets::cmudict().len() as f64), Target::AtMost(1.0))
}

fn relocations(subjects: [&Subject; 2], sets: &[Set]) -> Vec<Finding> {
    let measure = Measure { sections: RELOCATIONS, ..MEASURE };
    let [ours, theirs] = subjects.map(|subject| measure.bytes(subject, sets));
    let finding = |(set, (ours, theirs)): (&Set, (f64, f64))| {
        let [ours, theirs] = [ours, theirs].map(|bytes| bytes / BYTES_OF_A_RELOCATION);
        Finding {
            names: [format!("{OURS}, relocations of {}", set.label()), subjects[1].name.into()],
            headings: ["our relocations", "their relocations", "theirs for each row"],
            figures: [
                Figure::Count(ours, A_FEW),
                Figure::Count(theirs, Target::None),
                Figure::Number(theirs / set.size() as f64, Target::None),
            ],
        }
    };
    zip(sets, zip(ours, theirs)).map(finding).collect()
}
