//! A `switch!` on literals, whose table the macro builds itself.

use super::arms::Arm;
use super::lookup::{Lookup, Test};
use crate::error::{Errors, Place, Result};
use crate::text_index::TextIndex;
use crate::written::Written;
use fks_gen::internal::{Case, Options};
use proc_macro::TokenStream;
use std::collections::HashMap;

type Keys = Vec<Vec<u8>>;

pub fn lookup(runtime: &TokenStream, arms: &[Arm<'_>], options: &Options) -> Result<Lookup> {
    let (keys, keys_of_arms) = distinct_keys(arms, options.case)?;
    let index = TextIndex::build(keys, options)
        .map_err(|error| Errors::new(Place::call_site(), error.to_string()))?;
    let test = |keys: Vec<usize>| Test { pattern: index.pattern(keys), guard: None };
    let tests = keys_of_arms.into_iter().map(test).collect();
    Ok(Lookup { function: "v2::switch", table: index.reference(runtime), tests })
}

/// The keys, and for each arm the places of its own among them. A key may come again only after
/// arms that can decline it.
fn distinct_keys(arms: &[Arm<'_>], case: Case) -> Result<(Keys, Vec<Vec<usize>>)> {
    let (mut keys, mut keys_of_arms) = (Keys::new(), Vec::new());
    let mut known: HashMap<Vec<u8>, (usize, Option<&Written>)> = HashMap::new();
    let mut errors = Errors::default();
    for arm in arms {
        let mut own = Vec::new();
        for written in arm.keys() {
            let mut bytes = written.literal_bytes().unwrap_or_default().to_vec();
            if case == Case::IgnoreAscii {
                bytes.make_ascii_lowercase();
            }
            let (index, taken_by) = known.entry(bytes).or_insert_with_key(|bytes| {
                keys.push(bytes.clone());
                (keys.len() - 1, None)
            });
            match *taken_by {
                Some(first) => errors.add(Errors::duplicate(&first.tokens, &written.tokens)),
                None => *taken_by = (!arm.is_conditional()).then_some(written),
            }
            own.push(*index);
        }
        keys_of_arms.push(own);
    }
    errors.into_result().map(|()| (keys, keys_of_arms))
}
