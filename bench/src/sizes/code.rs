//! The machine code of 1 and of 20 calls of `get`.

use super::program::{CODE, Measure, Subject};
use crate::dependencies::Checkout;
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Table, Target};
use crate::sets::{self, Set};

pub fn run(options: &Options) {
    let mut sets = vec![sets::c_keywords(), sets::shared_prefixes(2000), sets::random_u16s(1000)];
    sets.retain(|set| options.wants_set(set));
    let mut settings = vec![("hidden", Profile::Release, true)];
    if !options.quick {
        settings.push(("hidden, opt-level z", Profile::Small, true));
        settings.push(("visible", Profile::Release, false));
        settings.push(("visible, opt-level z", Profile::Small, false));
    }

    println!("Bytes of code, as fks / phf:\n");
    let mut table = Table::new(["`Map`", "keys", "1 call", "ratio", "20 calls", "ratio"]);
    for (setting, profile, is_hidden) in settings {
        let names = if is_hidden { ["Map hidden", "phf hidden"] } else { ["Map", "phf"] };
        let subjects = [
            Subject::map(names[0], &Checkout::current(), is_hidden),
            Subject::phf(names[1], is_hidden),
        ];
        let limit = match profile {
            Profile::Release if is_hidden => Target::AtMost(2.0),
            _ => Target::None,
        };
        let [one, twenty] = [(1, Target::None), (20, limit)].map(|(calls, target)| {
            cells(Measure { calls, profile, sections: CODE }, &subjects, &sets, target)
        });
        for ((set, one), twenty) in sets.iter().zip(one).zip(twenty) {
            table.row([[setting.to_owned(), set.label()], one, twenty].concat());
        }
    }
    table.print();
}

/// For each set, both sizes and their ratio.
fn cells(
    measure: Measure,
    subjects: &[Subject; 2],
    sets: &[Set],
    target: Target,
) -> Vec<[String; 2]> {
    let [ours, phf] = subjects.each_ref().map(|subject| measure.bytes(subject, sets));
    let cells = |(ours, phf)| [format!("{ours} / {phf}"), target.judge(ours / phf)];
    ours.into_iter().zip(phf).map(cells).collect()
}
