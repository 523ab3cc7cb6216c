//! What the statics of a file need of the runtime, where its source alone cannot tell.

use super::flat::flatten;
use crate::data::dataset::Keys;
use crate::data::literals::DatasetTable;
use crate::generator::emit::{Home, IndexCode, ParametersCode};
use fks_runtime::internal::BLOCK;
use std::collections::{BTreeMap, BTreeSet};

/// The body of a function behind a branch that these tables never take.
const NEVER_CALLED: &str = "unreachable!()";

pub struct Needs {
    /// The module of the format whose constructors the statics call.
    pub format: &'static str,
    /// Those calls.
    pub calls: String,
    /// The types of the statics, which keep all their methods.
    pub types: BTreeSet<&'static str>,
    /// The types that `impl`s make keys of, and the macros that do so.
    pub key_impls: BTreeSet<&'static str>,
    /// Functions that have nothing to do for these tables, and what stands for their bodies.
    pub stubs: BTreeMap<&'static str, &'static str>,
    /// Fields that a `match` looks at, as `Type.field`, with each value that they have here.
    pub numbers: BTreeMap<&'static str, BTreeSet<u8>>,
}

impl Needs {
    pub fn of_tables<'a>(tables: impl Iterator<Item = &'a DatasetTable<'a>>, home: Home) -> Self {
        let mut needs = Self {
            format: "v2",
            calls: String::new(),
            types: BTreeSet::new(),
            key_impls: BTreeSet::new(),
            stubs: BTreeMap::from([
                ("find_long", NEVER_CALLED),
                ("long_key", "None"),
                ("of_bytes", NEVER_CALLED),
                ("short_or_tiny", NEVER_CALLED),
            ]),
            numbers: BTreeMap::new(),
        };
        tables.for_each(|table| needs.add(table, home));
        needs
    }

    fn add(&mut self, source @ DatasetTable { dataset, table }: &DatasetTable<'_>, home: Home) {
        let (view, index) =
            (table.view(), IndexCode(ParametersCode { runtime: "crate", table, home }));
        self.types.insert(source.type_name());
        self.calls += &flatten(&index.to_string(), &[], "");
        // The table that `new` makes has no positions.
        self.numbers.entry("Positions.width").or_default().extend([0, view.positions.width]);
        let (is_tuple, is_one_text) =
            (matches!(dataset.keys, Keys::Tuple(_)), dataset.keys_as_one_text().is_some());
        let is_string = matches!(dataset.keys, Keys::Str(_) | Keys::Bytes(_));
        if is_tuple || is_string && !is_one_text {
            self.key_impls.extend(["str", "[T]", "lends", "hashes_as"]);
            // These are passed by name, which looks like a variable.
            self.calls += "shared_find() shared_of_integer()";
            self.stubs.remove("of_bytes");
        }
        if is_tuple {
            self.key_impls.extend(["for_tuples", "sliced_parts"]);
            self.calls += " tuple!()";
        }
        if !is_one_text {
            self.key_impls.extend(["scalars", "scalar_keys"]);
        } else if home == Home::Static {
            self.calls += "packed().text_in()";
        } else {
            self.calls += "packed()";
        }
        if !is_string {
            return;
        }
        if view.longest as usize >= BLOCK {
            self.stubs.remove("find_long");
            self.stubs.remove("long_key");
        }
        if view.many_tiny {
            self.stubs.remove("short_or_tiny");
        }
    }

    pub fn of_bloom(keys: &Keys) -> Self {
        let (key_impls, never_called): (&[_], _) = match keys {
            Keys::Str(_) => (&["str"], "of_integer"),
            Keys::Bytes(_) => (&["str", "[T]", "lends", "hashes_as", "scalars"], "of_integer"),
            _ => (&["scalars"], "of_bytes"),
        };
        Self {
            format: "v1",
            calls: "bloom()".to_owned(),
            types: ["Bloom"].into(),
            key_impls: key_impls.iter().copied().collect(),
            stubs: [(never_called, NEVER_CALLED)].into(),
            numbers: BTreeMap::new(),
        }
    }
}
