//! The table of a data file: `StrMap` or `StrSet` for string keys, `Map` or `Set` for the rest, and
//! `OrderedMap` or `OrderedSet` to keep the order.

pub mod value;
pub mod values;

use crate::data::dataset::{Dataset, Key, Keys, Texts, Values, with_keys};
use crate::generator::construct::{BuildError, Options, Table, build};
use crate::generator::emit::long_literals::Text;
use crate::generator::emit::{Column, Home, TableCode};
use fks_runtime::internal::{Stored, is_long};
use std::fmt::{self, Display, Formatter};
use values::{ValuesCode, home_in_macro, value_type};

/// A dataset, and the table built on its keys.
pub struct DatasetTable<'a> {
    /// The rows.
    pub dataset: &'a Dataset,
    /// Their index.
    pub table: Table,
}

impl<'a> DatasetTable<'a> {
    /// An error names keys by their row, from 0.
    pub(crate) fn build(dataset: &'a Dataset, options: &Options) -> Result<Self, BuildError> {
        let table = with_keys!(&dataset.keys, |keys| build(keys, options))?;
        Ok(Self { dataset, table })
    }

    /// What the field `keys` of a table of strings holds: all that the index does not.
    pub fn packed_keys(&self, keys: &'a Texts) -> impl Iterator<Item = &'a str> + Clone {
        let is_all_in_index = matches!(self.table.view().stored, Stored::Text(_));
        let order = if is_all_in_index { &[] } else { &*self.table.order };
        let keys = order.iter().map(|&key| keys.get(key as usize));
        keys.map(|key| if is_long(key.as_bytes()) { "" } else { key })
    }

    /// The row of each entry, in the table's order.
    pub(crate) fn rows(&self) -> impl Iterator<Item = u32> + Clone {
        self.table.order.iter().map(|&key| self.dataset.rows[key as usize])
    }

    /// The name of the table's type.
    pub(crate) fn type_name(&self) -> &'static str {
        match (&self.dataset.keys, &self.dataset.values) {
            (_, Some(_)) if self.dataset.is_ordered => "OrderedMap",
            (_, None) if self.dataset.is_ordered => "OrderedSet",
            (Keys::Str(_), Some(_)) => "StrMap",
            (Keys::Str(_), None) => "StrSet",
            (_, Some(_)) => "Map",
            (_, None) => "Set",
        }
    }

    /// The table's expression, with all of its arrays in one kind of `home`.
    #[cfg(feature = "run")]
    pub(crate) fn expression<'b>(&'b self, runtime: &'b str, home: Home) -> Expression<'b> {
        self.expression_with(runtime, home, home)
    }

    /// The expression for a macro.
    pub fn macro_expression<'b>(&'b self, runtime: &'b str) -> Expression<'b> {
        self.expression_with(runtime, Home::Static, home_in_macro(self.dataset.values.as_deref()))
    }

    fn expression_with<'b>(
        &'b self,
        runtime: &'b str,
        home: Home,
        of_values: Home,
    ) -> Expression<'b> {
        let values = self.dataset.values.as_deref().map(|values| -> (_, Box<dyn Display>) {
            match (self.dataset.keys_as_one_text(), values) {
                (Some(_), Values::Str(texts)) => {
                    let texts = self.rows().map(|row| texts.get(row as usize));
                    ("str".to_owned(), Box::new(PackedCode { runtime, home, texts }))
                }
                _ => (
                    value_type(values),
                    Box::new(ValuesCode {
                        values,
                        rows: self.rows().collect(),
                        slice: Some(of_values),
                    }),
                ),
            }
        });
        Expression { source: self, runtime, home, values }
    }
}

impl Dataset {
    /// The keys, if its table is a `StrMap` or a `StrSet`. All others have an array of their keys.
    pub(crate) fn keys_as_one_text(&self) -> Option<&Texts> {
        match &self.keys {
            Keys::Str(texts) if !self.is_ordered => Some(texts),
            _ => None,
        }
    }

    /// The type of a key, if that is an argument of the table's type.
    fn key_argument(&self) -> Option<String> {
        match self.keys {
            Keys::Str(_) => self.is_ordered.then(|| "&str".to_owned()),
            Keys::Bytes(_) => Some("&[u8]".to_owned()),
            _ => self.keys.rust_type(),
        }
    }
}

/// The expression of a dataset's table.
pub struct Expression<'a> {
    source: &'a DatasetTable<'a>,
    runtime: &'a str,
    home: Home,
    /// In a map, the type of a value, and the expression of all of them.
    pub(crate) values: Option<(String, Box<dyn Display + 'a>)>,
}

impl Expression<'_> {
    /// The table's type, as Rust source.
    pub fn rust_type(&self) -> String {
        format!("{}::{}", self.runtime, self.type_with_arguments(""))
    }

    /// In an expression, `before_arguments` is `::`.
    fn type_with_arguments(&self, before_arguments: &str) -> String {
        let key = self.source.dataset.key_argument();
        let value = self.values.as_ref().map(|(value_type, _)| value_type.clone());
        let (name, arguments) =
            (self.source.type_name(), Vec::from_iter(key.into_iter().chain(value)));
        match arguments[..] {
            [] => name.to_owned(),
            _ => format!("{name}{before_arguments}<{}>", arguments.join(", ")),
        }
    }
}

impl Display for Expression<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { source: DatasetTable { dataset, table }, runtime, home, .. } = *self;

        let keys: Box<dyn Display> = match dataset.keys_as_one_text() {
            Some(texts) => {
                Box::new(PackedCode { runtime, home, texts: self.source.packed_keys(texts) })
            }
            None => {
                let array =
                    Column(table, |key, f: &mut Formatter<'_>| Key(&dataset.keys, key).fmt(f));
                // clippy objects to that lifetime in the type of a static.
                let key_type = dataset.key_argument().unwrap_or_default().replace("'static ", "");
                Box::new(home.slice(&key_type, table.order.len(), array))
            }
        };
        let values = self.values.as_ref().map(|(_, values)| &**values);
        let type_name = &self.type_with_arguments("::");
        TableCode { runtime, type_name, table, home, keys: &keys, values }.fmt(f)
    }
}

/// A column of strings as one string and its offsets.
struct PackedCode<'a, I> {
    runtime: &'a str,
    home: Home,
    texts: I,
}

impl<'a, I: Iterator<Item = &'a str> + Clone> Display for PackedCode<'_, I> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        let mut offsets = Vec::with_capacity(self.texts.size_hint().0 + 1);
        offsets.push([0; 4]);
        for next in self.texts.clone() {
            text.push_str(next);
            // The readers' limits keep a column under 4 GiB.
            offsets.push((text.len() as u32).to_le_bytes());
        }

        let Self { runtime, home, .. } = *self;
        let offsets = home.bytes(runtime, offsets.as_flattened());
        if home == Home::InPlace || text.is_empty() {
            return write!(f, "{runtime}::v2::packed({}, {offsets})", Text(&text));
        }
        let text = home.reference(format!("&{runtime}::proof::Str"), Text(&text));
        write!(f, "{runtime}::v2::packed(\"\", {offsets}).text_in({text})")
    }
}
