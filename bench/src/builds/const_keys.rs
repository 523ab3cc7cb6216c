//! What constants as keys add to `cargo check`.

use super::programs::{time_rebuilds, with_strings};
use crate::dependencies::Checkout;
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Figure, Finding, Target};
use crate::sets::{self, Set};

pub fn run(options: &Options) -> Vec<Finding> {
    let sets = [
        (sets::short_words(1000), Target::AtMost(1.0)),
        (sets::shared_prefixes(1000), Target::AtMost(1.0)),
        (sets::short_words(10_000), Target::None),
    ];
    let wanted = sets.iter().filter(|(set, _)| options.wants_set(set));
    wanted.filter_map(|(set, target)| check(set, *target, options)).collect()
}

/// `target` is for the seconds beyond those of a table of one literal.
fn check(set: &Set, target: Target, options: &Options) -> Option<Finding> {
    let manifest = Checkout::current().macros();
    let programs = [
        ("one key", sets::short_words(1).fks_map("")),
        ("literals", set.fks_map("")),
        ("constants", set.const_key_map()),
    ]
    .map(|(name, items)| (name, with_strings(&format!("check {name}"), &manifest, &items)));
    let seconds = time_rebuilds(&set.label(), &programs, ("check", Profile::Debug), options).of;
    let added = |name| Some(seconds.get(name)? - seconds.get("one key")?);
    let (constants, literals) = (added("constants")?, added("literals")?);
    Some(Finding {
        names: [format!("constants, {}", set.label()), "literals".into()],
        headings: ["seconds added", "reference's seconds", "difference"],
        figures: [
            Figure::Number(constants, target),
            Figure::Number(literals, Target::None),
            Figure::Number(constants - literals, Target::None),
        ],
    })
}
