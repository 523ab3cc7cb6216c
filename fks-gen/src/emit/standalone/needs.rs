//! What the statics of a file need of the runtime, where its source alone cannot tell.

use super::flat::flatten;
use crate::dataset::Keys;
use crate::emit::dataset::DatasetTable;
use crate::emit::{IndexCode, ParametersCode};
use fks_runtime::internal::BLOCK;
use std::collections::BTreeSet;

pub struct Needs {
    /// The module of the format whose constructors the statics call.
    pub format: &'static str,
    /// Those calls.
    pub calls: String,
    /// The types of the statics, which keep all their methods.
    pub types: BTreeSet<&'static str>,
    /// The types that `impl`s make keys of, and the macros that do so.
    pub key_impls: BTreeSet<&'static str>,
    /// Functions behind a branch that these tables never take. Their bodies are left out.
    pub never_called: BTreeSet<&'static str>,
}

impl Needs {
    pub fn of_tables<'a>(tables: impl Iterator<Item = &'a DatasetTable<'a>>) -> Self {
        let mut needs = Self {
            format: "v2",
            calls: String::new(),
            types: BTreeSet::new(),
            key_impls: BTreeSet::new(),
            never_called: ["find_long", "short_or_tiny", "of_bytes"].into(),
        };
        for source @ DatasetTable { dataset, table } in tables {
            needs.types.insert(source.type_name());
            let index = IndexCode(ParametersCode { runtime: "crate", table });
            needs.calls += &flatten(&index.to_string(), &[], "");
            if !matches!(dataset.keys, Keys::Str(_)) {
                needs.key_impls.extend(["scalars", "scalar_keys"]);
                continue;
            }
            needs.calls += "packed()";
            if table.view().longest as usize >= BLOCK {
                needs.never_called.remove("find_long");
            }
            if table.view().many_tiny {
                needs.never_called.remove("short_or_tiny");
            }
        }
        needs
    }

    pub fn of_bloom(keys: &Keys) -> Self {
        let (key_impl, never_called) = match keys {
            Keys::Str(_) => ("str", "of_integer"),
            _ => ("scalars", "of_bytes"),
        };
        Self {
            format: "v1",
            calls: "bloom()".to_owned(),
            types: ["Bloom"].into(),
            key_impls: [key_impl].into(),
            never_called: [never_called].into(),
        }
    }
}
