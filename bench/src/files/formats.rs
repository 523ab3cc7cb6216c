//! Formats of files from strings to `u32`s that are read in place: ours, and its peers.

use crate::dependencies::{Checkout, FST, RKYV};
use crate::project::{Profile, Project, run, slug};
use crate::sets::Set;
use std::path::PathBuf;
use std::process::Command;

pub struct Format {
    pub name: &'static str,
    pub dependencies: String,
    /// The type of an opened file.
    table: &'static str,
    /// The `Vec<u8>` for a vector of `entries`.
    write: &'static str,
    /// The table in `bytes`, with the checks that safe code makes.
    open: &'static str,
    /// The `Option<u32>` for `key` in `map`.
    pub get: &'static str,
}

/// Ours is the first.
pub fn all() -> [Format; 3] {
    let fks = Checkout::current();
    let ours = Format {
        name: "PackedMap",
        dependencies: [fks.package("fks", &[]), fks.package("fks-gen", &[])].join("\n"),
        table: "fks::PackedMap<&'static str, u32, &'static [u8]>",
        write: "fks_gen::pack(entries).unwrap()",
        open: "fks::PackedMap::open(bytes).unwrap()",
        get: "map.get(key)",
    };
    let rkyv = Format {
        name: "rkyv",
        dependencies: RKYV.into(),
        table: "&'static rkyv::Archived<std::collections::HashMap<String, u32>>",
        write: "let owned = entries.into_iter().map(|(key, value)| (key.to_owned(), value));
            let map: std::collections::HashMap<String, u32> = owned.collect();
            rkyv::to_bytes::<rkyv::rancor::Error>(&map).unwrap().to_vec()",
        open: "rkyv::access::<_, rkyv::rancor::Error>(bytes).unwrap()",
        get: "map.get(key).map(|value| value.to_native())",
    };
    let fst = Format {
        name: "fst",
        dependencies: FST.into(),
        table: "fst::Map<&'static [u8]>",
        write: "let mut sorted = entries;
            sorted.sort_unstable();
            let wide = sorted.into_iter().map(|(key, value)| (key, u64::from(value)));
            fst::Map::from_iter(wide).unwrap().into_fst().into_inner()",
        open: "fst::Map::new(bytes).unwrap()",
        get: "map.get(key).map(|value| value as u32)",
    };
    [ours, rkyv, fst]
}

impl Format {
    /// Builds programs/table_file.rs for it.
    pub fn program(&self) -> PathBuf {
        let project = Project::new(&format!("table file {}", self.name), &self.dependencies);
        let main = include_str!("../../programs/table_file.rs");
        let write = format!("fn write(entries: Vec<(&str, u32)>) -> Vec<u8> {{ {} }}", self.write);
        project.write("src/main.rs", &format!("{main}\n{write}\n{}\n", self.open_function()));
        project.build(Profile::Release)
    }

    /// Writes the set's table file, unless it is newer than the keys and the program.
    pub fn file(&self, set: &Set) -> PathBuf {
        let (program, keys, file) = (self.program(), set.key_file(), set.path(&slug(self.name)));
        let [written, changes @ ..] = [&file, &program, &keys]
            .map(|path| path.metadata().and_then(|about| about.modified()).ok());
        if changes.iter().any(|&changed| written <= changed) {
            run(Command::new(program).arg(keys).arg(&file));
        }
        file
    }

    /// A static `MAP` that reads the set's file into memory, and opens it.
    pub fn lazy(&self, set: &Set) -> String {
        format!(
            "{}
            static MAP: std::sync::LazyLock<{}> =
                std::sync::LazyLock::new(|| open(std::fs::read({:?}).unwrap().leak()));",
            self.open_function(),
            self.table,
            self.file(set),
        )
    }

    fn open_function(&self) -> String {
        format!("fn open(bytes: &'static [u8]) -> {} {{ {} }}", self.table, self.open)
    }
}
