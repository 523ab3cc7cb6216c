//! Sets of keys, and the Rust source of tables that hold them.

mod data;
mod precomputed;
mod public_rows;
mod rows;
mod tables;

pub use data::*;
pub use public_rows::{cmudict, dictionary, packed_dictionary, with_rows};
use rows::Field;
pub use tables::{COMPACT, in_module};

#[derive(Clone)]
pub struct Set {
    pub name: &'static str,
    pub keys: Keys,
    /// The fields of each key's row. Where there are none, a key's value is its place.
    fields: Vec<Field>,
}

#[derive(Clone)]
pub enum Keys {
    Text(Vec<String>),
    /// Their Rust type, and their values.
    Integers(&'static str, Vec<u64>),
}

impl Set {
    fn new(name: &'static str, keys: Keys) -> Self {
        Self { name, keys, fields: Vec::new() }
    }

    pub fn size(&self) -> usize {
        match &self.keys {
            Keys::Text(keys) => keys.len(),
            Keys::Integers(_, keys) => keys.len(),
        }
    }

    pub fn label(&self) -> String {
        format!("{} {}", self.size(), self.name)
    }

    pub fn is_text(&self) -> bool {
        matches!(self.keys, Keys::Text(_))
    }

    /// Whether it has more keys than people write in their source.
    pub fn is_big(&self) -> bool {
        self.size() > 2500
    }

    /// Whether the keys are few strings, such as a `match` would hold.
    pub fn is_few_words(&self) -> bool {
        self.is_text() && self.size() <= 256
    }

    /// The keys as a data file has them.
    pub fn cells(&self) -> Vec<String> {
        match &self.keys {
            Keys::Text(keys) => keys.clone(),
            Keys::Integers(_, keys) => keys.iter().map(u64::to_string).collect(),
        }
    }

    /// The same strings, but for those that differ from an earlier one only in case.
    pub fn caseless(&self) -> Self {
        let mut seen = std::collections::HashSet::new();
        let keys = self.cells().into_iter().filter(|key| seen.insert(key.to_ascii_lowercase()));
        Self::new(self.name, Keys::Text(keys.collect()))
    }
}
