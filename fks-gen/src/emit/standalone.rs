//! The runtime's own source, as a module of a generated file.

use fks_runtime::internal::SOURCE;
use std::fmt::{self, Formatter};

/// The module takes the table's name, so that several files can be included side by side.
pub fn module_name(table: &str) -> String {
    let name = table.trim_start_matches("r#").to_lowercase();
    let words: Vec<&str> = name.split('_').filter(|word| !word.is_empty()).collect();
    format!("fks_{}", words.join("_"))
}

pub fn write_module(name: &str, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str(
        "\n/// The lookup code of fks (MIT OR Apache-2.0).\n#[doc(hidden)]\n#[rustfmt::skip]\n",
    )?;
    f.write_str("#[allow(unused, unreachable_pub, missing_debug_implementations)]\n")?;
    writeln!(f, "#[allow(clippy::all, clippy::pedantic, clippy::nursery)]\npub mod {name} {{")?;
    f.write_str("pub use self::tables::{bloom::Bloom, map::Map, set::Set};\n")?;
    f.write_str("pub use self::tables::{str_map::StrMap, str_set::StrSet};\n")?;
    f.write_str("pub mod key {\npub use self::traits::*;\n")?;
    write_file("key/traits", f)?;
    f.write_str("}\n")?;
    for module in ["compare", "hash", "index", "slot", "tables", "v1", "v2"] {
        write_file(module, f)?;
    }
    f.write_str("}\n")
}

/// Writes the module at `path`, with those that it declares inside it.
fn write_file(path: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let is_here = |file: &str| file.trim_end_matches("/mod") == path;
    let Some((_, source)) = SOURCE.iter().find(|(file, _)| is_here(file)) else { return Ok(()) };
    writeln!(f, "pub mod {} {{", path.rsplit('/').next().unwrap_or(path))?;
    let root = "super::".repeat(path.split('/').count());
    // The examples in doc comments would run as the user's tests.
    let is_code = |line: &&str| !line.trim_start().starts_with("//") && !line.starts_with("#[cfg(");
    for line in source.lines().filter(is_code) {
        match line.strip_suffix(';').and_then(|line| line.split_once("mod ")) {
            Some((_, child)) => write_file(&format!("{path}/{child}"), f)?,
            None => writeln!(f, "{}", line.replace("crate::", &root))?,
        }
    }
    f.write_str("}\n")
}
