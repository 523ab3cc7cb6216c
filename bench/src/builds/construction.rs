//! The search for a perfect hash, by itself. A macro or a build script runs it unoptimised.

use crate::dependencies::{Checkout, phf};
use crate::options::Options;
use crate::project::{Profile, Project, run as output_of};
use crate::report::{Ratios, Target};
use std::process::Command;

/// It also looks each key up.
const FKS: &str = "let builder: fks_gen::Set<&str> = keys.into_iter().collect();
    move || _ = black_box(builder.build())";
const PHF: &str = "move || _ = black_box(phf_generator::generate_hash(&keys))";

pub fn run(options: &Options) {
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
    programs.extend(Checkout::baseline(options).map(|checkout| ours("baseline", checkout)));

    for (profile, keys) in [(Profile::Release, "1000000"), (Profile::Debug, "250000")] {
        let seconds = options.medians(programs.clone(), |program| {
            output_of(Command::new(program.build(profile)).arg(keys)).parse().expect("seconds")
        });
        let mut ratios = Ratios::new(&format!("{keys} strings, {}", profile.folder()));
        ratios.compare(&seconds, ["fks-gen", "phf_generator"], "s", Target::None);
        ratios.compare(&seconds, ["fks-gen", "baseline"], "s", Target::AtMost(1.1));
        ratios.print();
    }
}
