//! What constants as keys add to `cargo check`.

use super::programs::with_strings;
use crate::dependencies::Checkout;
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Table, Target};
use crate::sets;
use crate::timing::in_turns;

pub fn run(options: &Options) {
    let manifest = Checkout::current().macros();
    let mut table = Table::new(["keys", "literals add, s", "constants add, s"]);
    for (set, target) in [
        (sets::short_words(1000), Target::AtMost(1.0)),
        (sets::shared_prefixes(1000), Target::AtMost(1.0)),
        (sets::short_words(10_000), Target::None),
    ] {
        if !options.wants_set(&set) {
            continue;
        }
        let programs = [
            ("one key", sets::short_words(1).fks_map("")),
            ("literals", set.fks_map("")),
            ("constants", set.const_key_map()),
        ]
        .map(|(name, items)| with_strings(&format!("check {name}"), &manifest, &items));
        let seconds =
            in_turns(options.slow_rounds(), &programs, |one| one.rebuild("check", Profile::Debug));
        let added = |at: usize| seconds[at] - seconds[0];
        table.row([set.label(), Target::None.judge(added(1)), target.judge(added(2))]);
    }
    table.print();
}
