//! Debug builds from nothing, of a program with one small table.

use super::programs::{STRING, generating, with_script, with_strings};
use crate::dependencies::{Checkout, bare_phf, phf};
use crate::options::Options;
use crate::project::Project;
use crate::report::{Finding, Target};
use crate::sets::{self, Set};

pub fn run(options: &Options) -> Vec<Finding> {
    let (fks, set) = (Checkout::current(), &sets::short_words(10));
    let with_macros = fks.package("fks", &["std", "macros"]);
    let manifest = |fks: &Checkout, features| {
        [fks.package("fks-runtime", &["default"]), fks.package("fks-gen", features)]
    };
    let with_builder = |name, fks| {
        with_script(name, &manifest(fks, &[]), &builder(set, "fks_runtime", "fks_gen"), STRING)
    };
    let theirs = ["phf", "phf_codegen"].map(bare_phf);
    let in_process = generating(&[&set.data_file(), "--no-header", "--value-type", "u32"]);
    let mut programs = vec![
        ("phf_map!", with_strings("cold phf", &phf("phf", &["macros"]), &set.phf_map())),
        ("map!", with_strings("cold map", &with_macros, &set.fks_map(""))),
        ("include_map!", with_strings("cold include", &fks.macros(), &set.str_map("fast"))),
        (
            "phf_codegen",
            with_script("cold codegen", &theirs, &builder(set, "phf", "phf_codegen"), STRING),
        ),
        ("fks_gen::Map", with_builder("cold builder", &fks)),
        ("fks_gen::run", with_script("cold run", &manifest(&fks, &["run"]), &in_process, STRING)),
    ];
    let baseline = Checkout::baseline(&options.baseline);
    programs.extend(baseline.as_ref().map(|old| ("baseline", with_builder("cold baseline", old))));

    let seconds = options.time_jobs("from nothing", &programs, Project::fetch, Project::cold_build);
    let findings = [
        seconds.compare("map!", "phf_map!", Target::AtMost(1.0)),
        seconds.compare("include_map!", "phf_map!", Target::None),
        seconds.compare("fks_gen::Map", "phf_codegen", Target::AtMost(2.0)),
        seconds.compare("fks_gen::Map", "baseline", Target::AtMost(1.0)),
        seconds.compare("fks_gen::run", "phf_codegen", Target::None),
    ];
    findings.into_iter().flatten().collect()
}

fn builder(set: &Set, runtime: &str, generator: &str) -> String {
    format!(
        r#"let mut map = {generator}::Map::new();
        {}
        let source = format!("static MAP: {runtime}::Map<&str, u32> = {{}};", map.build());
        std::fs::write(out, source).unwrap();"#,
        set.each(|key, value| format!("map.entry({key}, \"{value}\");\n")),
    )
}
