//! Programs that only look keys up, and the sizes of their sections.

use crate::dependencies::{Checkout, phf};
use crate::project::{Profile, Project, run, slug};
use crate::sets::Set;
use std::path::Path;
use std::process::Command;

pub const CODE: &[&str] = &[".text"];
/// Constants and their relocations.
pub const DATA: &[&str] = &[".rodata", ".data.rel.ro", ".data", ".rela.dyn"];
pub const RELOCATIONS: &[&str] = &[".rela.dyn"];

/// A kind of table, and how a program reaches it.
pub struct Subject {
    pub name: &'static str,
    pub dependency: String,
    pub table: fn(&Set) -> String,
    /// Whether it is behind `black_box`, so that the linker keeps all of it.
    pub is_hidden: bool,
    /// What turns the result of `get` into an `Option<u32>`.
    pub reading: &'static str,
}

impl Subject {
    pub fn phf(name: &'static str, is_hidden: bool) -> Self {
        let dependency = phf("phf", &["macros"]);
        Self { name, dependency, table: Set::phf_map, is_hidden, reading: "copied()" }
    }

    pub fn map(name: &'static str, checkout: &Checkout, is_hidden: bool) -> Self {
        let dependency = checkout.macros();
        Self { name, dependency, table: |set| set.fks_map(""), is_hidden, reading: "copied()" }
    }

    /// Another hidden table of ours.
    pub fn hidden(name: &'static str, table: fn(&Set) -> String) -> Self {
        Self { table, ..Self::map(name, &Checkout::current(), true) }
    }

    /// A hidden table of rows, of which the program uses every field.
    pub fn rows(name: &'static str, dependency: String, table: fn(&Set) -> String) -> Self {
        let reading = "map(|row| { black_box(row); 1 })";
        Self { name, dependency, table, is_hidden: true, reading }
    }
}

/// How the programs are written and built, and which of their sections count.
#[derive(Clone, Copy)]
pub struct Measure {
    pub calls: u32,
    pub profile: Profile,
    pub sections: &'static [&'static str],
}

impl Measure {
    /// For each set, the bytes beyond those of the same program with no table.
    pub fn bytes(self, subject: &Subject, sets: &[Set]) -> Vec<f64> {
        let map = if subject.is_hidden { "black_box(&MAP)" } else { "MAP" };
        let with_table = |set: &Set| {
            let lookup = format!("{map}.get({}).{}", set.query(), subject.reading);
            (set.label(), self.source(set, &(subject.table)(set), &lookup))
        };
        let without = |set: &Set| {
            (set.key_type().to_owned(), self.source(set, "", "{ black_box(key); None }"))
        };
        let bare = self.build("no table", "", sets.iter().map(without));
        let sizes = self.build(subject.name, &subject.dependency, sets.iter().map(with_table));
        sizes.into_iter().zip(bare).map(|(size, bare)| size - bare).collect()
    }

    /// Each call is in a function of its own, with a default that keeps it from being merged.
    fn source(self, set: &Set, table: &str, lookup: &str) -> String {
        let key_type = set.key_type();
        let call = |number| {
            format!(
                "#[inline(never)]
                fn call{number}(key: {key_type}) -> u32 {{ ({lookup}).unwrap_or({number}) }}
                black_box(call{number}(black_box(Default::default())));\n"
            )
        };
        let calls: String = (0..self.calls).map(call).collect();
        format!("{table}\nuse std::hint::black_box;\nfn main() {{\n{calls}}}\n")
    }

    fn build(
        self,
        name: &str,
        dependency: &str,
        programs: impl Iterator<Item = (String, String)>,
    ) -> Vec<f64> {
        let project = Project::new(&format!("size {name}"), dependency);
        let write = |(label, source): (String, String)| {
            let example = slug(&format!("size {name} {label} {}", self.calls));
            project.write(&format!("examples/{example}.rs"), &source);
            example
        };
        let examples: Vec<String> = programs.map(write).collect();
        project.build_examples(self.profile, &examples);
        let folder = project.examples(self.profile);
        examples.iter().map(|example| section_bytes(&folder.join(example), self.sections)).collect()
    }
}

pub fn section_bytes(binary: &Path, sections: &[&str]) -> f64 {
    let size = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, size, _] if sections.contains(&name) => size.parse::<f64>().ok(),
        _ => None,
    };
    run(Command::new("size").arg("-A").arg(binary)).lines().filter_map(size).sum()
}
