//! Copies of the runtime's own source: the part that one file's tables need, or all of it.

mod flat;
mod needs;
mod nested;
mod print;
mod prune;
mod reach;
mod syntax;

pub use needs::Needs;

use crate::data::syntax::rust::unraw;
use crate::generator::emit::Home;
use fks_runtime::internal::{OTHER_SOURCE, PACKED_SOURCE, RANGE_SOURCE, SOURCE};
use std::collections::BTreeMap;
use std::fmt::{self, Formatter};

/// What stands before a copy, so that the user's formatter and lints leave it alone.
pub const ALLOWED: &str = "#[doc(hidden)]
#[rustfmt::skip]
#[allow(unused, unreachable_pub, missing_debug_implementations, irrefutable_let_patterns)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery)]";

/// All that the statics of a `const` table need of the runtime's `proof`.
const PRIMITIVES: &str = "pub mod proof { pub type Byte = u8; pub type Str = str; }\n";

/// The items of a module that has every static table.
pub fn whole_runtime() -> String {
    let files = BTreeMap::from_iter([SOURCE, PACKED_SOURCE, RANGE_SOURCE, OTHER_SOURCE].concat());
    nested::modules(&Vec::from_iter(files))
}

/// Those of a module for packed tables. They learn their shape from their bytes, so it has the whole reader.
pub fn packed_runtime() -> String {
    let exports =
        "pub use self::{lookup::packed as v3, packed::{List, Packed, PackedMap, PackedSet}};";
    format!("\n{PRIMITIVES}{exports}{}", nested::modules(PACKED_SOURCE))
}

/// Those of a module for range tables.
pub fn range_runtime() -> String {
    let exports = "pub use self::ranges::{range_map::RangeMap, range_set::RangeSet};
pub use self::ranges::{key::RangeKey, v1::constructors as ranges_v1};";
    format!("\n{exports}{}", nested::modules(RANGE_SOURCE))
}

/// The module takes the table's name, so that several files can be included side by side.
pub fn module_name(table: &str) -> String {
    let name = unraw(table).to_lowercase();
    let words: Vec<&str> = name.split('_').filter(|word| !word.is_empty()).collect();
    format!("fks_{}", words.join("_"))
}

/// The items of a module for one table that is neither packed nor of ranges.
pub fn pruned_runtime(needs: &Needs, home: Home) -> String {
    let (format, code) = (needs.format, prune::prune(&flat::files(needs.format), needs));
    let primitives = match home {
        Home::InPlace => "",
        Home::Static => PRIMITIVES,
    };
    format!("\n{primitives}pub mod {format} {{ pub use super::*; }}\n{}", code.trim_end())
}

pub fn write_module(name: &str, items: &str, f: &mut Formatter<'_>) -> fmt::Result {
    write!(
        f,
        "
/// The lookup code of fks (MIT OR Apache-2.0), as far as this file needs it.
{ALLOWED}
pub mod {name} {{{items}
}}
"
    )
}
