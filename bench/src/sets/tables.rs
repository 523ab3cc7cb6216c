//! A set as Rust source. Each table is a static `MAP` from the keys to their places.

use super::{Keys, Set};
use crate::dependencies::generate;
use crate::project::{scratch, slug, write};
use std::path::PathBuf;

/// The option of `map!` that chooses that scheme.
pub const COMPACT: &str = "#![scheme = \"compact\"]";

/// Moves the `static MAP` of `table` into a module, where `keyword` declares it.
pub fn in_module(keyword: &str, table: &str) -> String {
    let table = table.replacen("pub static MAP", "static MAP", 1);
    let table = table.replacen("static MAP", &format!("pub {keyword} MAP"), 1);
    format!("mod table {{ {table} }}\nuse table::MAP;")
}

impl Set {
    pub fn key_type(&self) -> &'static str {
        match self.keys {
            Keys::Text(_) => "&'static str",
            Keys::Integers(name, _) => name,
        }
    }

    /// The variable `key`, as `get` takes it.
    pub fn query(&self) -> &'static str {
        if self.is_text() { "key" } else { "&key" }
    }

    /// What `entry` makes of each key's literal and its value.
    pub fn each(&self, entry: impl Fn(&str, usize) -> String) -> String {
        let literal = |cell: &String| match self.keys {
            Keys::Text(_) => format!("{cell:?}"),
            Keys::Integers(name, _) => format!("{cell}{name}"),
        };
        self.cells().iter().enumerate().map(|(value, cell)| entry(&literal(cell), value)).collect()
    }

    pub fn entries(&self) -> String {
        self.each(|key, value| format!("{key} => {value},\n"))
    }

    /// The arms of a `match` that gives an `Option<u32>`.
    pub fn arms(&self) -> String {
        self.each(|key, value| format!("{key} => Some({value}),\n")) + "_ => None"
    }

    pub fn phf_map(&self) -> String {
        self.static_map("phf::Map", &format!("phf::phf_map! {{ {} }}", self.entries()))
    }

    /// `options` are the macro's inner attributes.
    pub fn fks_map(&self, options: &str) -> String {
        self.static_map("fks::Map", &format!("fks::map! {{ {options} {} }}", self.entries()))
    }

    /// A `map!` whose keys are named constants.
    pub fn const_key_map(&self) -> String {
        let key_type = self.key_type();
        let constants = self.each(|key, at| format!("const KEY{at}: {key_type} = {key};\n"));
        let entries = self.each(|_, at| format!("KEY{at} => {at},\n"));
        constants + &self.static_map("fks::Map", &format!("fks::map! {{ {entries} }}"))
    }

    /// Where a file that is made from this set belongs.
    pub fn path(&self, extension: &str) -> PathBuf {
        scratch().join(format!("data/{}.{extension}", slug(&self.label())))
    }

    /// Writes a line for each key, and gives the path.
    pub fn key_file(&self) -> PathBuf {
        let path = self.path("txt");
        write(&path, &self.cells().join("\n"));
        path
    }

    /// Writes the entries as TSV with no header, and gives the path.
    pub fn data_file(&self) -> String {
        let path = self.path("tsv");
        let rows = self.cells().into_iter().enumerate().map(|(at, key)| format!("{key}\t{at}\n"));
        write(&path, &rows.collect::<String>());
        path.display().to_string()
    }

    pub fn str_map(&self, scheme: &str) -> String {
        let path = self.data_file();
        let options = format!("no_header, exact, value_type = \"u32\", scheme = {scheme:?}");
        format!("static MAP: fks::StrMap<u32> = fks::include_map!({path:?}, {options});")
    }

    /// What `fks gen` writes with these further flags.
    pub fn generated(&self, more: &[&str]) -> String {
        let key_type = if self.is_text() { "str" } else { self.key_type() };
        let flags = ["--no-header", "--exact", "--value-type=u32", "--key-type", key_type];
        generate(self.data_file().as_ref(), &[&flags, more].concat())
    }

    pub fn static_map(&self, path: &str, value: &str) -> String {
        format!("static MAP: {path}<{}, u32> = {value};", self.key_type())
    }

    /// A table of type `table` that `build` makes at run time from the iterator `entries`.
    pub fn lazy(&self, table: &str, build: &str) -> String {
        let parse = if self.is_text() { "" } else { ".map(|key| key.parse::<Key>().unwrap())" };
        format!(
            "type Key = {};
            static MAP: std::sync::LazyLock<{table}> = std::sync::LazyLock::new(|| {{
                let entries = std::fs::read_to_string({:?}).unwrap().leak().lines(){parse}.zip(0u32..);
                {build}
            }});",
            self.key_type(),
            self.key_file(),
        )
    }
}
