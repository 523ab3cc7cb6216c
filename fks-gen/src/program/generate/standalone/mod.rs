//! The part of the runtime's own source that a file's statics need, as a module of that file.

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
use fks_runtime::internal::PACKED_SOURCE;
use std::fmt::{self, Formatter};

/// The module takes the table's name, so that several files can be included side by side.
pub fn module_name(table: &str) -> String {
    let name = unraw(table).to_lowercase();
    let words: Vec<&str> = name.split('_').filter(|word| !word.is_empty()).collect();
    format!("fks_{}", words.join("_"))
}

pub fn write_module(name: &str, needs: &Needs, home: Home, f: &mut Formatter<'_>) -> fmt::Result {
    let (format, code) = (needs.format, prune::prune(&flat::files(needs.format), needs));
    write_code(name, &format!("pub mod {format} {{ pub use super::*; }}\n{code}"), home, f)
}

/// A packed table learns its shape from its bytes, so it needs the whole reader.
pub fn write_packed_module(name: &str, home: Home, f: &mut Formatter<'_>) -> fmt::Result {
    let exports =
        "pub use self::{lookup::packed as v3, packed::{List, Packed, PackedMap, PackedSet}};";
    write_code(name, &format!("{exports}{}\n", nested::modules(PACKED_SOURCE)), home, f)
}

fn write_code(name: &str, code: &str, home: Home, f: &mut Formatter<'_>) -> fmt::Result {
    let primitives = match home {
        Home::InPlace => "",
        Home::Static => "pub mod proof { pub type Byte = u8; pub type Str = str; }\n",
    };
    write!(
        f,
        "
/// The lookup code of fks (MIT OR Apache-2.0), as far as this file needs it.
#[doc(hidden)]
#[rustfmt::skip]
#[allow(unused, unreachable_pub, missing_debug_implementations, irrefutable_let_patterns)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
pub mod {name} {{
{primitives}{code}}}
"
    )
}
