//! The runtime's own source, as a module of a generated file.

use super::Item;
use crate::dataset::Keys;
use fks_runtime::internal::SOURCE;
use std::fmt::{self, Formatter};

/// The module takes the table's name, so that several files can be included side by side.
pub fn module_name(table: &str) -> String {
    let name = table.trim_start_matches("r#").to_lowercase();
    let words: Vec<&str> = name.split('_').filter(|word| !word.is_empty()).collect();
    format!("fks_{}", words.join("_"))
}

pub fn write_module(name: &str, item: Item<'_>, f: &mut Formatter<'_>) -> fmt::Result {
    let (exported, own_modules): (&str, &[&str]) = match item {
        Item::Table(source) => match (&source.dataset.keys, &source.dataset.values) {
            (Keys::Str(_), Some(_)) => ("str_map::StrMap", &["iter", "str_set", "str_map"]),
            (Keys::Str(_), None) => ("str_set::StrSet", &["iter", "str_set"]),
            (_, Some(_)) => ("map::Map", &["iter", "methods", "map"]),
            (_, None) => ("set::Set", &["iter", "methods", "set"]),
        },
        Item::Bloom(..) => ("bloom::Bloom", &[]),
    };
    f.write_str(
        "\n/// The lookup code of fks (MIT OR Apache-2.0).\n#[doc(hidden)]\n#[rustfmt::skip]\n",
    )?;
    f.write_str("#[allow(unused, unreachable_pub, missing_debug_implementations)]\n")?;
    writeln!(f, "#[allow(clippy::all, clippy::pedantic, clippy::nursery)]\npub mod {name} {{")?;
    writeln!(f, "pub use self::{exported};")?;
    let own = SOURCE.tables.iter().filter(|(module, _)| own_modules.contains(module));
    for (module, source) in SOURCE.lookup.iter().chain(own) {
        writeln!(f, "pub mod {module} {{")?;
        // The examples in doc comments would run as the user's tests.
        for line in source.lines().filter(|line| !line.trim_start().starts_with("//")) {
            writeln!(f, "{line}")?;
        }
        f.write_str("}\n")?;
    }
    f.write_str("}\n")
}
