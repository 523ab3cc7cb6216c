//! An index of strings with no table around it, for expansions that `match` on the position it gives.

use crate::key::Key;
use crate::tokens::fill;
use fks_gen::internal::{BuildError, Options, ParametersCode, Table, build};
use proc_macro::TokenStream;

pub struct TextIndex {
    table: Table,
    /// The position of each key.
    positions: Vec<usize>,
}

impl TextIndex {
    pub fn build(keys: Vec<Vec<u8>>, options: &Options) -> Result<Self, BuildError> {
        // With the type of key that the tables have, the construction is compiled only once.
        let keys: Vec<Key> = keys.into_iter().map(Key::Bytes).collect();
        let table = build(&Vec::from_iter(&keys), options)?;
        let mut positions = vec![0; keys.len()];
        for (position, &key) in table.order.iter().enumerate() {
            positions[key as usize] = position;
        }
        Ok(Self { table, positions })
    }

    /// The expression of a reference to the index.
    pub fn reference(&self, runtime: &TokenStream) -> TokenStream {
        let index = ParametersCode { runtime: "RUNTIME", table: &self.table };
        fill(&format!("&const {{ {index} }}"), &[("RUNTIME", runtime)])
    }

    /// The pattern of a lookup that finds one of these keys, given by their places in the input.
    pub fn pattern(&self, keys: impl IntoIterator<Item = usize>) -> String {
        let listed: Vec<_> = keys.into_iter().map(|key| self.positions[key].to_string()).collect();
        format!("::core::option::Option::Some({})", listed.join("|"))
    }
}
