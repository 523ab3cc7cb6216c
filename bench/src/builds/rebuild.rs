//! Rebuilds of a program that holds the whole word list, and the size of its binary.

use super::programs::{time_rebuilds, with_strings};
use crate::dependencies::{Checkout, phf};
use crate::options::Options;
use crate::project::{Profile, Project, run as output_of};
use crate::report::{Costs, Finding, Target, Unit};
use crate::sets;
use std::process::Command;

pub fn run(options: &Options) -> Vec<Finding> {
    let set = sets::english_words();
    let (map, included) = (set.fks_map(""), set.str_map("fast"));
    let current = Checkout::current().macros();
    let mut sources = vec![
        ("phf_map!", phf("phf", &["macros"]), set.phf_map()),
        ("map!", current.clone(), map.clone()),
        ("include_map!", current, included.clone()),
    ];
    if let Some(baseline) = Checkout::baseline(&options.baseline) {
        sources.push(("baseline map!", baseline.macros(), map));
        sources.push(("baseline include_map!", baseline.macros(), included));
    }
    let programs: Vec<(&str, Project)> = (sources.iter())
        .filter(|(name, ..)| options.wants(name))
        .map(|(name, manifest, table)| {
            (*name, with_strings(&format!("rebuild {name}"), manifest, table))
        })
        .collect();

    let mut findings = Vec::new();
    for profile in [Profile::Debug, Profile::Release] {
        let condition = format!("word list, {} rebuild", profile.folder());
        findings.extend(compare(&time_rebuilds(
            &condition,
            &programs,
            ("build", profile),
            options,
        )));
    }
    if !options.build_only {
        let of =
            programs.iter().map(|(name, program)| (*name, stripped_megabytes(program))).collect();
        let condition = "word list, stripped binary".into();
        findings.extend(compare(&Costs { of, unit: Unit::Megabytes, condition }));
    }
    findings
}

fn compare(costs: &Costs) -> Vec<Finding> {
    let against_both = |ours| {
        let baseline = costs.compare(ours, &format!("baseline {ours}"), Target::AtMost(1.1));
        [costs.compare(ours, "phf_map!", Target::None), baseline]
    };
    ["map!", "include_map!"].into_iter().flat_map(against_both).flatten().collect()
}

fn stripped_megabytes(program: &Project) -> f64 {
    let binary = program.build(Profile::Release);
    let stripped = binary.with_extension("stripped");
    output_of(Command::new("strip").arg(binary).arg("-o").arg(&stripped));
    std::fs::metadata(stripped).expect("strip wrote it").len() as f64 / 1e6
}
