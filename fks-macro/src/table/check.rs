//! Evaluates the keys and builds their table, reporting each mistake on its own tokens.

use super::parse::Entry;
use crate::error::{Errors, Place, Result};
use crate::key::Key;
use crate::literal::{Written, parse_alternatives};
use crate::options::Settings;
use fks_gen::internal::{BuildError, Duplicate, Table, duplicates};
use proc_macro2::TokenTree;

pub struct Checked {
    pub table: Table,
    /// In the order written, which is what `table.order` refers to.
    pub keys: Vec<KeySource>,
    pub are_strings: bool,
}

pub struct KeySource {
    pub token: TokenTree,
    pub entry: usize,
    place: Place,
}

pub fn build(entries: &[Entry<'_>], settings: &Settings) -> Result<Checked> {
    let (mut keys, mut sources) = (Vec::<Key>::new(), Vec::new());
    let mut errors = Errors::default();
    let mut kinds_agree = true;
    for (entry, Entry { keys: tokens, .. }) in entries.iter().enumerate() {
        parse_alternatives(tokens, |written| match written {
            Ok(Written { key, token, place }) => match keys.first() {
                Some(first) if !key.is_like(first) => {
                    // If the first key is the odd one out, every other would repeat this error.
                    if std::mem::take(&mut kinds_agree) {
                        let (this, first) = (key.kind(), first.kind());
                        let message = format!(
                            "this key is {this}, but the first is {first}; all must have one type"
                        );
                        errors.add(Errors::new(place, message));
                    }
                }
                _ => {
                    keys.push(key);
                    sources.push(KeySource { token, entry, place });
                }
            },
            Err(error) => errors.add(error),
        });
    }
    errors.into_result()?;

    let are_strings = matches!(keys.first(), Some(Key::Str(_)));
    match fks_gen::internal::build(&keys, &settings.options) {
        Ok(table) => Ok(Checked { table, keys: sources, are_strings }),
        Err(error) => Err(locate(error, &keys, &sources, settings)),
    }
}

fn locate(error: BuildError, keys: &[Key], sources: &[KeySource], settings: &Settings) -> Errors {
    let source = |key: usize| (&sources[key].token, sources[key].place);
    let report = |Duplicate { first, second }| Errors::duplicate(source(first), source(second));
    let place = match error {
        BuildError::Duplicate(found) => {
            let mut errors = Errors::default();
            for repeat in duplicates(keys, settings.options.case).unwrap_or(vec![found]) {
                errors.add(report(repeat));
            }
            return errors;
        }
        // Of all literals, only wrappers that fold case can differ and yet hash alike.
        BuildError::Indistinguishable(pair) => return report(pair),
        BuildError::CaseWithoutStrings => settings.ignore_case,
        _ => None,
    };
    Errors::new(place.unwrap_or_else(Place::call_site), error.to_string())
}
