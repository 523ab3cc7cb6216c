//! The search for a perfect hash, by itself. A macro or a build script runs it unoptimised.

use crate::dependencies::{Checkout, phf};
use crate::options::Options;
use crate::project::{Profile, Project, run as output_of};
use crate::report::{Finding, Target};
use std::process::Command;

/// It also looks each key up.
const FKS: &str = "let builder: fks_gen::Set<&str> = keys.into_iter().collect();
    move || _ = black_box(builder.build())";
const PHF: &str = "move || _ = black_box(phf_generator::generate_hash(&keys))";

pub fn run(options: &Options) -> Vec<Finding> {
    let program = |name, dependency: String, body: &str| {
        let project = Project::new(&format!("construction {name}"), &dependency);
        let main = include_str!("../../programs/construction.rs");
        let construct = format!("fn construct(keys: Vec<&str>) -> impl FnOnce() {{ {body} }}");
        project.write("src/main.rs", &format!("{main}\n{construct}\n"));
        (name, project)
    };
    let ours = |name, checkout: Checkout| program(name, checkout.package("fks-gen", &[]), FKS);
    let mut programs = vec![
        ours("fks-gen", Checkout::current()),
        program("phf_generator", phf("phf_generator", &[]), PHF),
    ];
    programs
        .extend(Checkout::baseline(&options.baseline).map(|checkout| ours("baseline", checkout)));

    let mut findings = Vec::new();
    for (profile, keys) in [(Profile::Release, "1000000"), (Profile::Debug, "250000")] {
        let condition = format!("{keys} strings, {}", profile.folder());
        let prepare = |program: &Project| _ = program.build(profile);
        let seconds = options.time_jobs(&condition, &programs, prepare, |program| {
            output_of(Command::new(program.binary(profile)).arg(keys)).parse().expect("seconds")
        });
        findings.extend(seconds.compare("fks-gen", "phf_generator", Target::None));
        findings.extend(seconds.compare("fks-gen", "baseline", Target::AtMost(1.1)));
    }
    findings
}
