//! A `switch!` on literals, whose table the macro builds itself.

use super::arms::Arm;
use super::lookup::{Lookup, Test};
use crate::error::{Errors, Place, Result};
use crate::keys::text_index::TextIndex;
use crate::keys::written::Written;
use fks_gen::internal::{Key, Options};
use proc_macro::TokenStream;

/// `keys` has the value of each key of the arms.
pub fn lookup(
    runtime: &TokenStream,
    arms: &[Arm<'_>],
    keys: &[&Key],
    options: &Options,
) -> Result<Lookup> {
    let index = TextIndex::build(keys, options)
        .map_err(|error| Errors::new(Place::call_site(), error.to_string()))?;
    check_repeats(arms, &index.positions)?;
    let mut tests = Vec::new();
    for arm in arms {
        tests.push(Test { pattern: index.pattern(arm.places()), guard: None });
    }
    Ok(Lookup { function: "v2::switch", table: index.reference(runtime), tests })
}

/// A key may come again only after arms that can decline it.
fn check_repeats(arms: &[Arm<'_>], positions: &[usize]) -> Result<()> {
    let mut taken_by: Vec<Option<&Written>> = vec![None; positions.len()];
    let mut errors = Errors::default();
    for arm in arms {
        for (at, key) in arm.keys().iter().enumerate() {
            match &mut taken_by[positions[arm.first_place + at]] {
                Some(first) => errors.add(Errors::duplicate(&first.tokens, &key.tokens)),
                vacant => *vacant = (!arm.is_conditional()).then_some(key),
            }
        }
    }
    errors.into_result()
}
