//! An index of strings with no table around it, for expansions that `match` on the position it gives.

use crate::tokens::fill;
use fks_gen::internal::{
    BuildError, Duplicate, Home, Key, Options, ParametersCode, Table, build, duplicates,
};
use proc_macro::TokenStream;
use std::ops::Range;

pub struct TextIndex {
    table: Table,
    /// The position of each key as written. Keys that match each other share one.
    pub positions: Vec<usize>,
}

impl TextIndex {
    /// The keys are strings or byte strings, and may repeat.
    pub fn build(keys: &[&Key], options: &Options) -> Result<Self, BuildError> {
        let repeats = duplicates(keys, options.case)?;
        let (mut distinct, mut places, mut ahead) = (Vec::new(), Vec::new(), &repeats[..]);
        for (place, &key) in keys.iter().enumerate() {
            match ahead {
                [repeat, later @ ..] if repeat.second == place => ahead = later,
                _ => {
                    distinct.push(key);
                    places.push(place);
                }
            }
        }
        let table = build(&distinct, options)?;
        let mut positions = vec![0; keys.len()];
        for (position, &key) in table.order.iter().enumerate() {
            positions[places[key as usize]] = position;
        }
        for &Duplicate { first, second } in &repeats {
            positions[second] = positions[first];
        }
        Ok(Self { table, positions })
    }

    /// The expression of a reference to the index.
    pub fn reference(&self, runtime: &TokenStream) -> TokenStream {
        let index = ParametersCode { runtime: "RUNTIME", table: &self.table, home: Home::InPlace };
        fill(&format!("&const {{ {index} }}"), &[("RUNTIME", runtime)])
    }

    /// The pattern of a lookup that finds one of the keys that were written at these places.
    pub fn pattern(&self, places: Range<usize>) -> String {
        let mut pattern = String::new();
        for position in &self.positions[places] {
            pattern += &format!("| {position}");
        }
        format!("::core::option::Option::Some({pattern})")
    }
}
