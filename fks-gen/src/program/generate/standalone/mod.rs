//! The part of the runtime's own source that a file's statics need, as a module of that file.

mod flat;
mod needs;
mod print;
mod prune;
mod reach;
mod syntax;

pub use needs::Needs;

use std::fmt::{self, Formatter};

/// The module takes the table's name, so that several files can be included side by side.
pub fn module_name(table: &str) -> String {
    let name = table.trim_start_matches("r#").to_lowercase();
    let words: Vec<&str> = name.split('_').filter(|word| !word.is_empty()).collect();
    format!("fks_{}", words.join("_"))
}

pub fn write_module(name: &str, needs: &Needs, f: &mut Formatter<'_>) -> fmt::Result {
    let (format, code) = (needs.format, prune::prune(&flat::files(needs.format), needs));
    write!(
        f,
        "
/// The lookup code of fks (MIT OR Apache-2.0), as far as this file needs it.
#[doc(hidden)]
#[rustfmt::skip]
#[allow(unused, unreachable_pub, missing_debug_implementations, irrefutable_let_patterns)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
pub mod {name} {{
pub mod {format} {{ pub use super::*; }}
{code}}}
"
    )
}
