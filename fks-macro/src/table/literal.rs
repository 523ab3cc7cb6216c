//! A table of literals, which the macro builds itself.

use super::keys::Keys;
use super::kind::Kind;
use super::proofs;
use crate::error::{Errors, Place, Result};
use crate::options::Settings;
use crate::tokens::{array, fill};
use fks_gen::internal::{BuildError, Duplicate, Home, Key, Slice, TableCode, build, duplicates};
use proc_macro::TokenStream;
use std::fmt::Display;

/// `values` has the value of each of `keys`.
pub fn expand(
    runtime: &TokenStream,
    kind: &Kind,
    keys: &Keys<'_>,
    values: &[&Key],
    settings: &Settings,
) -> Result<TokenStream> {
    check_kinds(values, keys)?;
    let table =
        build(values, &settings.options).map_err(|error| locate(error, values, keys, settings))?;

    let are_strings = matches!(values.first(), Some(Key::Str(_)));
    let source = TableCode {
        runtime: "RUNTIME",
        type_name: &kind.type_name,
        table: &table,
        home: Home::Static,
        keys: &Slice {
            array: "KEY_ARRAY",
            strings: are_strings.then_some(("RUNTIME", values.len())),
        },
        values: kind.is_map.then_some(&"&VALUES" as &dyn Display),
    };
    let mut tokens = Vec::new();
    for &key in &table.order {
        if let Some(literal) = &keys.written[key as usize].literal {
            tokens.push(literal.token.clone());
        }
    }
    if !are_strings {
        proofs::add_ranges(runtime, values, &table.order, &mut tokens);
    }
    let (key_array, value_array) = (array(tokens), keys.values(runtime, &table.order));
    let holes = [("RUNTIME", runtime), ("KEY_ARRAY", &key_array), ("VALUES", &value_array)];
    Ok(fill(&source.to_string(), &holes))
}

/// Reports one key only: if the first is the odd one out, every other would repeat the error.
fn check_kinds(values: &[&Key], keys: &Keys<'_>) -> Result<()> {
    let Some(odd) = values.iter().position(|key| !key.is_like(values[0])) else { return Ok(()) };
    let (this, first) = (values[odd].kind(), values[0].kind());
    let message = format!("this key is {this}, but the first is {first}; all must have one type");
    Err(Errors::new(keys.written[odd].place(), message))
}

fn locate(error: BuildError, values: &[&Key], keys: &Keys<'_>, settings: &Settings) -> Errors {
    let report = |Duplicate { first, second }| {
        Errors::duplicate(&keys.written[first].tokens, &keys.written[second].tokens)
    };
    let place = match error {
        BuildError::Duplicate(found) => {
            let mut errors = Errors::default();
            for &repeat in &duplicates(values, settings.options.case).unwrap_or(vec![found]) {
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
