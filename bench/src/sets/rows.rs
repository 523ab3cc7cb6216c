//! A set's rows as Rust source. Each table is a static `MAP` from the keys to a struct `Row`.

use super::Set;
use crate::dependencies::generate;
use crate::project::write;
use std::collections::BTreeSet;

#[derive(Clone)]
pub struct Field {
    pub name: &'static str,
    pub kind: Kind,
    /// As a data file has them. An empty one is `None`.
    pub cells: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    OptionalText,
    /// With a space between each two.
    Texts,
    /// Of the enum `Kind`.
    Variant,
    /// In hex digits.
    OptionalChar,
}

impl Field {
    pub fn new<'a>(name: &'static str, kind: Kind, cells: impl Iterator<Item = &'a str>) -> Self {
        Self { name, kind, cells: cells.map(str::to_owned).collect() }
    }

    pub fn distinct(&self) -> Vec<&str> {
        Vec::from_iter(BTreeSet::from_iter(self.cells.iter().map(String::as_str)))
    }

    /// Its type in Rust, and for `--row`.
    fn types(&self) -> [&'static str; 2] {
        match self.kind {
            Kind::Text => ["&'static str", "str"],
            Kind::OptionalText => ["Option<&'static str>", "Option<str>"],
            Kind::Texts => ["&'static [&'static str]", "[str]"],
            Kind::Variant => ["Kind", "enum:Kind"],
            Kind::OptionalChar => ["Option<char>", "Option<hex:char>"],
        }
    }

    fn literal(&self, row: usize) -> String {
        let cell = &self.cells[row];
        match self.kind {
            Kind::OptionalText | Kind::OptionalChar if cell.is_empty() => "None".into(),
            Kind::Text => format!("{cell:?}"),
            Kind::OptionalText => format!("Some({cell:?})"),
            Kind::Texts => format!("&{:?}", Vec::from_iter(cell.split(' '))),
            Kind::Variant => format!("Kind::{cell}"),
            Kind::OptionalChar => format!("Some('\\u{{{cell}}}')"),
        }
    }
}

impl Set {
    /// What the timed loop must give for the key at `place`: one more than its value, or for a row,
    /// the length and the last byte of its first text.
    pub fn answer(&self, place: usize) -> u64 {
        let Some(Field { kind, cells, .. }) = self.fields.first() else { return place as u64 + 1 };
        let cell = cells[place].as_str();
        let text = if *kind == Kind::Texts { cell.split(' ').next().unwrap_or(cell) } else { cell };
        (text.len() as u64) << 8 | text.bytes().last().map_or(0, u64::from)
    }

    /// The first text of the variable `row`.
    pub fn first_text(&self) -> String {
        match self.fields[0] {
            Field { name, kind: Kind::Texts, .. } => {
                format!("row.{name}.iter().next().map_or(\"\", |text| &text[..])")
            }
            Field { name, .. } => format!("row.{name}"),
        }
    }

    pub fn has_several_fields(&self) -> bool {
        self.fields.len() > 1
    }

    pub fn first_field_only(&self) -> Self {
        Self { name: self.name, keys: self.keys.clone(), fields: self.fields[..1].to_vec() }
    }

    /// What `field` makes of each, with commas.
    pub(super) fn each_field(&self, field: impl Fn(&Field) -> String) -> String {
        Vec::from_iter(self.fields.iter().map(field)).join(", ")
    }

    pub fn phf_rows(&self) -> String {
        let enums = self.fields.iter().filter(|field| field.kind == Kind::Variant);
        let variants = Vec::from_iter(enums.flat_map(Field::distinct)).join(", ");
        let fields = self.each_field(|field| format!("{}: {}", field.name, field.types()[0]));
        let entries = self.each(|key, row| {
            let cells = self.each_field(|field| format!("{}: {}", field.name, field.literal(row)));
            format!("{key} => Row {{ {cells} }},\n")
        });
        format!(
            "#[derive(Debug)] enum Kind {{ {variants} }}
            #[derive(Debug)] struct Row {{ {fields} }}
            static MAP: phf::Map<{}, Row> = phf::phf_map! {{ {entries} }};",
            self.key_type(),
        )
    }

    /// The file that `fks gen --packed` writes.
    pub fn packed_rows(&self) -> String {
        self.packed_with(&[])
    }

    /// The same with `--const`, in a module of its own.
    pub fn const_packed_rows(&self) -> String {
        super::in_module("const", &self.packed_with(&["--const"]))
    }

    fn packed_with(&self, more: &[&str]) -> String {
        let names = self.fields.iter().map(|field| format!("\t{}", field.name));
        let mut text = format!("key{}\n", String::from_iter(names));
        for (row, key) in self.cells().iter().enumerate() {
            let cells = self.fields.iter().map(|field| format!("\t{}", field.cells[row]));
            text += &format!("{key}{}\n", String::from_iter(cells));
        }
        let path = self.path("tsv");
        write(&path, &text);

        let fields = self.each_field(|field| format!("{}: {}", field.name, field.types()[1]));
        let key_type = if self.is_text() { "str" } else { self.key_type() };
        let row = format!("Row {{ {fields} }}");
        let flags = ["--packed", "--key=key", "--key-type", key_type, "--row", &row];
        generate(&path, &[&flags, more].concat())
    }
}
