//! The statics of a packed table and its indexes.

use super::packed_impls::PackedTypes;
use super::types::Definitions;
use crate::data::dataset::Dataset;
use crate::data::diagnostic::count;
use crate::data::input::Input;
use crate::data::packing::PackedFile;
use crate::data::syntax::rust::unraw;
use crate::generator::emit::long_literals::{Bytes, Text};
use crate::generator::emit::{Constant, Home};
use std::fmt::{self, Display, Formatter};

/// The names are the user's, and so is the depth of the types.
const ALLOWED: &str =
    "#[rustfmt::skip]\n#[allow(non_upper_case_globals, clippy::all, clippy::pedantic)]";

pub struct PackedStatics<'a> {
    pub name: &'a str,
    pub home: Home,
    pub types: PackedTypes<'a>,
    pub input: &'a Input,
    pub file: &'a PackedFile,
}

impl Display for PackedStatics<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { name, home, types, input: Input { dataset, indexes, enums, .. }, file } = *self;
        let runtime = types.runtime;
        Definitions { values: dataset.values.as_deref(), enums, packed: Some(types) }.fmt(f)?;

        let shared = format!("__BYTES_OF_{}", unraw(name));
        let keyword = home.table_keyword();
        let for_const = |index: &str| match home {
            Home::InPlace => String::new(),
            Home::Static => format!(".text_in(&{shared}.1).nodes({})", Bytes(file.nodes(index))),
        };
        let mut write_static = |name: &str, index: &str, dataset: &Dataset, about: String| {
            let key = dataset.keys.rust_type().unwrap_or_else(|| "&str".to_owned());
            let (table, arguments) = match dataset.values.as_deref() {
                Some(values) => ("PackedMap", format!("{key}, {}", types.of(values, "'static"))),
                None => ("PackedSet", key),
            };
            writeln!(
                f,
                "/// {about}.\n{ALLOWED}\npub {keyword} {name}: {runtime}::{table}<{arguments}> ="
            )?;
            writeln!(
                f,
                "    {runtime}::{table}::v3({shared}.0, {shared}.1, {}){};\n",
                Constant(index),
                for_const(index)
            )
        };
        let keys = count(dataset.rows.len(), "key");
        write_static(name, "", dataset, format!("A packed perfect-hash table of {keys}"))?;
        for (name, index) in indexes {
            let keys = count(index.rows.len(), "other key");
            write_static(name, unraw(name), index, format!("The same rows, under {keys}"))?;
        }
        let (bytes, text) = file.parts();
        writeln!(
            f,
            "{ALLOWED}\nstatic {shared}: (&[u8], &str) = ({}, {});",
            home.bytes(runtime, bytes),
            Text(text)
        )
    }
}
