//! The machine code of 1 and of 20 calls of `get`.

use super::program::{CODE, Measure, Subject};
use super::summary;
use crate::dependencies::Checkout;
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Finding, Table, Target};
use crate::sets::{self, Set};

struct Setting {
    is_hidden: bool,
    calls: u32,
    profile: Profile,
    worst: Target,
}

const fn setting(is_hidden: bool, calls: u32, profile: Profile) -> Setting {
    Setting { is_hidden, calls, profile, worst: Target::None }
}

/// `--quick` takes the first two.
const SETTINGS: [Setting; 7] = [
    setting(true, 1, Profile::Release),
    Setting { worst: Target::AtMost(2.0), ..setting(true, 20, Profile::Release) },
    setting(false, 1, Profile::Release),
    Setting { worst: Target::AtMost(5.0), ..setting(false, 20, Profile::Release) },
    setting(true, 20, Profile::Small),
    setting(false, 20, Profile::Small),
    setting(false, 20, Profile::Debug),
];

pub fn run(options: &Options) -> Vec<Finding> {
    let mut sets = vec![sets::c_keywords(), sets::shared_prefixes(2000), sets::random_u16s(1000)];
    sets.retain(|set| options.wants_set(set));

    let mut table =
        Table::new(["bytes, as fks / phf".into()].into_iter().chain(sets.iter().map(Set::label)));
    let mut findings = Vec::new();
    for Setting { is_hidden, calls, profile, worst } in
        SETTINGS.into_iter().take(if options.quick { 2 } else { SETTINGS.len() })
    {
        let [ours, phf] = if is_hidden { ["Map hidden", "phf hidden"] } else { ["Map", "phf"] };
        let build = match profile {
            Profile::Small => ", opt-level z",
            Profile::Debug => ", debug build",
            _ => "",
        };
        let what =
            format!("{ours}, code of {calls} call{}{build}", if calls == 1 { "" } else { "s" });

        let measure = Measure { calls, profile, sections: CODE };
        let our_sizes = measure.bytes(&Subject::map(ours, &Checkout::current(), is_hidden), &sets);
        let phf_sizes = measure.bytes(&Subject::phf(phf, is_hidden), &sets);
        let pairs = our_sizes.iter().zip(&phf_sizes);
        table.row(
            [what.clone()]
                .into_iter()
                .chain(pairs.clone().map(|(ours, phf)| format!("{ours} / {phf}"))),
        );
        let ratios: Vec<_> = pairs.map(|(ours, phf)| ours / phf).zip(&sets).collect();
        findings.extend(summary([what, phf.into()], &ratios, [Target::None, worst]));
    }
    table.print();
    findings
}
