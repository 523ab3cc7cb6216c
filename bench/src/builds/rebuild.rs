//! Rebuilds of a program that holds the whole word list, and the size of its binary.

use super::programs::with_strings;
use crate::dependencies::{Checkout, phf};
use crate::options::Options;
use crate::project::{Profile, Project, run as output_of};
use crate::report::{Figures, Ratios, Target};
use crate::sets;
use std::process::Command;

pub fn run(options: &Options) {
    let set = sets::english_words();
    let (map, included) = (set.fks_map(""), set.str_map("fast"));
    let current = Checkout::current().macros();
    let mut sources = vec![
        ("phf_map!", phf("phf", &["macros"]), set.phf_map()),
        ("map!", current.clone(), map.clone()),
        ("include_map!", current, included.clone()),
    ];
    if let Some(baseline) = Checkout::baseline(options) {
        sources.push(("baseline map!", baseline.macros(), map));
        sources.push(("baseline include_map!", baseline.macros(), included));
    }
    let programs: Vec<(&str, Project)> = (sources.iter())
        .filter(|(name, ..)| options.wants(name))
        .map(|(name, manifest, table)| {
            (*name, with_strings(&format!("rebuild {name}"), manifest, table))
        })
        .collect();

    for profile in [Profile::Debug, Profile::Release] {
        let seconds =
            options.medians(programs.clone(), |program| program.rebuild("build", profile));
        print(&format!("{}, {}", set.label(), profile.folder()), &seconds, "s");
    }
    let stripped = programs.iter().map(|(name, program)| (*name, stripped_megabytes(program)));
    print("stripped binary that calls only `get`", &stripped.collect(), "MB");
}

fn print(title: &str, figures: &Figures, unit: &str) {
    let mut ratios = Ratios::new(title);
    for (ours, baseline) in [("map!", "baseline map!"), ("include_map!", "baseline include_map!")] {
        ratios.compare(figures, [ours, "phf_map!"], unit, Target::None);
        ratios.compare(figures, [ours, baseline], unit, Target::AtMost(1.1));
    }
    ratios.print();
}

fn stripped_megabytes(program: &Project) -> f64 {
    let binary = program.build(Profile::Release);
    let stripped = binary.with_extension("stripped");
    output_of(Command::new("strip").arg(binary).arg("-o").arg(&stripped));
    std::fs::metadata(stripped).expect("strip wrote it").len() as f64 / 1e6
}
