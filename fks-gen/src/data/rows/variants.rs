//! Names a variant for each distinct cell of an `enum:` column.

use crate::data::dataset::Enums;
use crate::data::diagnostic::quote;
use crate::data::hints::misfit::Misfit;
use crate::data::options::types::Spelling;
use crate::data::syntax::rust;
use heck::ToUpperCamelCase;
use std::collections::BTreeMap;
use unicode_normalization::UnicodeNormalization;

/// Columns that name the same enum share its variants.
#[derive(Default)]
pub struct Variants(BTreeMap<String, Enum>);

#[derive(Default)]
struct Enum {
    names: Vec<String>,
    by_cell: BTreeMap<String, usize>,
    /// The cell of each variant, and the line on which it first stood.
    by_name: BTreeMap<String, (String, u32)>,
}

impl Variants {
    /// An enum is defined even if no cell gives it a variant.
    pub fn declare(&mut self, name: &str) {
        self.0.entry(name.to_owned()).or_default();
    }

    /// The place of a cell's variant among the [`names`](Self::names) of its enum.
    pub fn number(
        &mut self,
        name: &str,
        spelling: Spelling,
        cell: &str,
        line: impl FnOnce() -> u32,
    ) -> Result<usize, Misfit> {
        let known = self.0.get_mut(name).expect("each column declares its enum");
        if let Some(&number) = known.by_cell.get(cell) {
            return Ok(number);
        }
        let variant = variant_name(cell, spelling).map_err(Misfit::invalid(cell))?;
        if let Some((earlier, line)) = known.by_name.get(&variant).cloned() {
            return Err(Misfit::SameVariant { text: cell.to_owned(), variant, earlier, line });
        }
        let number = known.names.len();
        known.by_name.insert(variant.clone(), (cell.to_owned(), line()));
        known.by_cell.insert(cell.to_owned(), number);
        known.names.push(variant);
        Ok(number)
    }

    /// The variants of an enum, in the order in which they were met.
    pub fn names(&self, name: &str) -> Vec<String> {
        self.0[name].names.clone()
    }

    pub fn finish(self) -> Enums {
        let variants =
            |known: Enum| known.by_name.into_iter().map(|(name, (cell, _))| (name, cell)).collect();
        self.0.into_iter().map(|(name, known)| (name, variants(known))).collect()
    }
}

fn variant_name(cell: &str, spelling: Spelling) -> Result<String, String> {
    // rustc takes two names with one composed form for the same, and warns of ligatures and their kin.
    let name: String = match spelling {
        Spelling::UpperCamelCase => {
            String::from_iter(cell.nfkc()).to_upper_camel_case().nfkc().collect()
        }
        Spelling::Verbatim => cell.nfc().collect(),
    };
    match rust::identifier_or_raw(&name) {
        _ if cell.is_empty() => Err("it is empty".into()),
        _ if name.is_empty() => Err("it has no letter, so it gives no name".into()),
        // `r#a` would be a second cell for the variant `a`.
        Ok(identifier) if rust::unraw(&identifier) == name => Ok(identifier),
        _ => Err(format!("it gives {}, which Rust does not take for a name", quote(&name))),
    }
}
