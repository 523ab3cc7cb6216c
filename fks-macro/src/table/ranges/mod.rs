//! `range_map!` and `range_set!`.

mod bound;
mod pattern;
mod values;

use super::kind::Kind;
use super::parse::Entry;
use crate::error::{Errors, Place, Result};
use crate::keys::written::for_alternatives;
use crate::options::Settings;
use crate::tokens::spelling::spell;
use crate::tokens::{fill, stream};
use bound::{Bound, KeyType};
use fks_gen::internal::{
    Duplicate, RangeCode, RangeError, RangeKeys, RangeOptions, RangeRow, build_ranges,
};
use pattern::Pattern;
use proc_macro::TokenStream;
use std::fmt::Display;
use values::Values;

pub fn expand(
    runtime: &TokenStream,
    kind: &Kind,
    entries: &[Entry<'_>],
    settings: &Settings,
) -> Result<TokenStream> {
    if let Some(place) = settings.ignore_case {
        return Err(Errors::new(place, "ranges cannot ignore case; write both, with `|`"));
    }
    let (mut patterns, mut numbers, mut values) = (Vec::new(), Vec::new(), Values::default());
    let mut errors = Errors::default();
    for entry in entries {
        let value = values.number(entry.value);
        for_alternatives(&entry.keys, &mut |tokens| match tokens.and_then(Pattern::parse) {
            Ok(pattern) => patterns.push(pattern),
            Err(error) => errors.add(error),
        });
        numbers.resize(patterns.len(), value);
    }
    errors.into_result()?;

    let mut bounds = Vec::new();
    for pattern in &patterns {
        bounds.extend(pattern.bounds.iter().flatten());
    }
    let key_type = common_type(&bounds)?;
    let options = RangeOptions {
        keys: if is_char(key_type) { RangeKeys::Chars } else { RangeKeys::Integers },
        values: kind.is_map.then(|| values.len()),
        scheme: settings.options.scheme,
    };
    let table = build_ranges(&rows(&patterns, &numbers, key_type)?, &options)
        .map_err(|error| locate(error, &patterns, options.keys))?;

    let source = RangeCode {
        runtime: "RUNTIME",
        table: &table,
        key_type: key_type.map(|it| it.name),
        values: kind.is_map.then_some(&"&VALUES" as &dyn Display),
    };
    let values = if kind.is_map { values.array(runtime) } else { TokenStream::new() };
    let holes = [("RUNTIME", runtime), ("PROOFS", &proofs(&bounds)), ("VALUES", &values)];
    Ok(fill(&format!("{{ PROOFS {source} }}"), &holes))
}

fn is_char(key_type: Option<KeyType>) -> bool {
    key_type.is_some_and(|it| it.name == "char")
}

/// The type that any of the bounds shows, and that all of them fit.
fn common_type(bounds: &[&Bound]) -> Result<Option<KeyType>> {
    let Some(key_type) = bounds.iter().find_map(|bound| bound.key_type) else { return Ok(None) };
    let name = key_type.name;
    for bound in bounds {
        let message = match bound.key_type {
            Some(other) if other != key_type => {
                format!("this is `{}`, but another key is `{name}`; use one type", other.name)
            }
            None if is_char(Some(key_type)) => {
                "this is an integer, but another key is `char`; use one type".to_owned()
            }
            _ if !key_type.holds(bound.number) => format!("this key is out of range for `{name}`"),
            _ => continue,
        };
        return Err(Errors::new(&bound.tokens[..], message));
    }
    Ok(Some(key_type))
}

/// `numbers` has that of each pattern's value.
fn rows(patterns: &[Pattern], numbers: &[u32], key_type: Option<KeyType>) -> Result<Vec<RangeRow>> {
    let (mut rows, mut errors) = (Vec::new(), Errors::default());
    for (pattern, &value) in patterns.iter().zip(numbers) {
        match pattern.keys(key_type) {
            Ok((first, last)) => rows.push(RangeRow { first, last, value }),
            Err(error) => errors.add(error),
        }
    }
    errors.into_result().map(|()| rows)
}

/// Has the compiler confirm the value of each bound that is a name.
fn proofs(bounds: &[&Bound]) -> TokenStream {
    let mut proofs = Vec::new();
    for &Bound { tokens, number, key_type, is_named } in bounds {
        let Some(KeyType { name, .. }) = key_type.filter(|_| *is_named) else { continue };
        let message =
            format!("`{}` is not the constant of Rust's `{name}`; write a number", spell(tokens));
        let proof = format!(
            "const {{
                let __bound: ::core::primitive::{name} = BOUND;
                ::core::assert!(__bound as ::core::primitive::u128 == {}, {message:?})
            }};",
            number.ordinal(),
        );
        proofs.push(fill(&proof, &[("BOUND", &stream(tokens))]));
    }
    TokenStream::from_iter(proofs)
}

fn locate(error: RangeError, patterns: &[Pattern], keys: RangeKeys) -> Errors {
    let RangeError::Overlap { rows: Duplicate { first, second }, key } = error else {
        return Errors::new(Place::call_site(), error.to_string());
    };
    let (first, second) = (&patterns[first].tokens[..], &patterns[second].tokens[..]);
    let (earlier, later, key) = (spell(first), spell(second), keys.literal(key));
    let message = format!("`{later}` overlaps `{earlier}` at {key}; shorten or remove one");
    let mut errors = Errors::new(second, message);
    errors.add(Errors::new(first, format!("the key {key} is first given here")));
    errors
}
