//! The part of `fks explain` that says where a packed table's bytes go.

use crate::data::diagnostic::{Diagnostic, Escaped, count};
use crate::data::literals::DatasetTable;
use crate::data::packing::literal_size;
use crate::generator::pack::schema::Schema;
use crate::program::tools::table_file::sizes::Sizes;
use crate::program::tools::table_file::{Stored, TableFile};
use fks_runtime::internal::{Arrangement, Case, Head, Layout};
use serde_json::{Value, json};
use std::io::{self, Write};

pub struct PackedReport<'a> {
    tables: Vec<Stored<'a>>,
    lines: Vec<Line>,
    /// Those of the table's hash functions and keys.
    pub key_bytes: u64,
}

struct Line {
    part: String,
    packed: u64,
    literals: Option<u64>,
}

fn layout(head: &Head) -> &'static str {
    match head.arrangement {
        Arrangement::Flat(Layout::Direct { .. }) => "direct",
        Arrangement::Flat(Layout::OneLevel { .. }) => "one-level",
        Arrangement::Flat(Layout::TwoLevel(_)) => "two-level",
        Arrangement::Flat(Layout::Textbook { .. }) => "textbook",
        Arrangement::ByLength(_) => "by-length",
        Arrangement::Consecutive { .. } => "consecutive",
    }
}

impl<'a> PackedReport<'a> {
    /// `literals` has the same table and indexes unpacked, if there is a data file to make them of.
    pub fn new(file: &'a TableFile, literals: &[&DatasetTable<'_>]) -> Result<Self, Diagnostic> {
        let tables = file.tables()?;
        let sizes = Sizes::of(file, &tables)?;
        let (mut lines, key_bytes) = (Vec::new(), sizes.tables[0].iter().sum());
        let mut add = |part: String, packed, literals: Option<u64>| {
            lines.push(Line { part, packed, literals })
        };
        for (at, (table, [functions, keys])) in tables.iter().zip(sizes.tables).enumerate() {
            let of = if at == 0 { String::new() } else { format!(" of {}", Escaped(&table.name)) };
            let unpacked = literals.get(at).map(|it| {
                [
                    (it.table.index_bytes() - it.table.strings.bytes()) as u64,
                    literal_size::of_keys(it),
                ]
            });
            add(format!("hash functions{of}"), functions, unpacked.map(|[functions, _]| functions));
            add(format!("keys{of}"), keys, unpacked.map(|[functions, both]| both - functions));
        }
        let unpacked =
            literals.first().map(|table| literal_size::of_values(table)).unwrap_or_default();
        for (at, packed) in sizes.columns.into_iter().enumerate() {
            let part = match &tables[0].value {
                Schema::Struct(_, names, _) => format!("field {}", names[at]),
                Schema::Tuple(_) => format!("field {at}"),
                _ => "values".to_owned(),
            };
            add(part, packed, unpacked.get(at).copied());
        }
        let of_indexes =
            literals.iter().skip(1).map(|index| literal_size::of_index(index)).reduce(|a, b| a + b);
        let others = [
            ("links from keys to values", sizes.picks, None),
            ("values of indexes", sizes.other_values, of_indexes),
            ("numbers of entries", sizes.order, None),
            ("header", sizes.rest, None),
        ];
        for (part, packed, literals) in others {
            if packed + literals.unwrap_or(0) > 0 {
                add(part.to_owned(), packed, literals);
            }
        }
        Ok(Self { tables, lines, key_bytes })
    }

    fn total(&self) -> Line {
        let packed = self.lines.iter().map(|line| line.packed).sum();
        let literals = self.lines.iter().filter_map(|line| line.literals).reduce(|a, b| a + b);
        Line { part: "total".to_owned(), packed, literals }
    }

    pub fn json(&self) -> Value {
        let describe = |Stored { head, key, value, .. }: &Stored<'_>| {
            json!({
                "keys": head.entries,
                "key_type": key.to_string(),
                "value_type": value.to_string(),
                "ignore_case": head.function.case == Case::IgnoreAscii,
                "ordered": head.is_ordered,
                "layout": layout(head),
            })
        };
        let part = |line: &Line| json!({ "part": line.part, "bytes": line.packed, "bytes_as_literals": line.literals });
        let (mut json, total) = (describe(&self.tables[0]), self.total());
        json["indexes"] = Value::Object(
            self.tables[1..].iter().map(|it| (it.name.clone(), describe(it))).collect(),
        );
        json["parts"] = self.lines.iter().map(part).collect();
        json["bytes"] = total.packed.into();
        json["bytes_as_literals"] = total.literals.into();
        json
    }

    /// Writes the types and the keys of the table and of each index.
    pub fn write_tables(&self, out: &mut dyn Write) -> io::Result<()> {
        for Stored { name, head, key, value, .. } in &self.tables {
            let rust_type = match value {
                Schema::Tuple(none) if none.is_empty() => format!("PackedSet<{key}>"),
                _ => format!("PackedMap<{key}, {value}>"),
            };
            let case =
                if head.function.case == Case::IgnoreAscii { ", in either ASCII case" } else { "" };
            let order = if head.is_ordered { ", numbered as given" } else { "" };
            match &**name {
                "" => writeln!(
                    out,
                    "type             {rust_type}\nkeys             {}{case}{order}\nlayout           {}",
                    head.entries,
                    layout(head)
                ),
                _ => writeln!(
                    out,
                    "index            {}: {} of the type {key}{case}{order}",
                    Escaped(name),
                    count(head.entries as usize, "key")
                ),
            }?;
        }
        Ok(())
    }

    pub fn write_bytes(&self, out: &mut dyn Write) -> io::Result<()> {
        let (total, keys) = (self.total(), self.tables[0].head.entries.max(1));
        let width = self.lines.iter().map(|line| line.part.chars().count()).fold(15, usize::max);
        let row = |[part, packed, each, literals]: [&str; 4]| {
            format!("{part:<width$} {packed:>12} {each:>9} {literals:>20}").trim_end().to_owned()
        };
        let head = if total.literals.is_some() { "as literals (about)" } else { "" };
        writeln!(out, "\n{}", row(["bytes", "packed", "per key", head]))?;
        for Line { part, packed, literals } in self.lines.iter().chain([&total]) {
            let each = format!("{:.1}", *packed as f64 / f64::from(keys));
            let literals = literals.map(|bytes| bytes.to_string()).unwrap_or_default();
            writeln!(out, "{}", row([part, &packed.to_string(), &each, &literals]))?;
        }
        Ok(())
    }
}
