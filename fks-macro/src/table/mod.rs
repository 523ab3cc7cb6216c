//! `map!` and `set!`, and their kin for ordered entries and for ranges.

pub mod cfg;
mod constant;
mod keys;
mod kind;
mod literal;
mod parse;
mod proofs;
mod ranges;

use crate::call::{Call, Stop, seals};
use crate::error::{Errors, Result};
use crate::keys::written::literal_values;
use crate::options::Settings;
use crate::tokens::fragment;
use crate::tokens::{array, fill};
use keys::Keys;
use kind::Kind;
use parse::Entry;
use proc_macro::{TokenStream, TokenTree};

pub fn expand(input: TokenStream) -> Result<TokenStream, Stop> {
    let mut call = Call::new("table", input)?;
    let (kind, body) = (Kind::named(call.product()), call.body());
    let (body, mut entries) = (seals::open(&mut call, &body)?, Vec::new());
    match table(&mut call, &kind, &body, &mut entries) {
        Err(Stop::Errors(errors)) => Ok(fallback(&call.runtime, &kind, &entries, errors)),
        outcome => outcome,
    }
}

/// After an error, `entries` has those that were read.
fn table<'a>(
    call: &mut Call,
    kind: &Kind,
    body: &'a [TokenTree],
    entries: &mut Vec<Entry<'a>>,
) -> Result<TokenStream, Stop> {
    let mut settings = Settings::default();
    (settings.options.ordered, settings.options.listed) = (kind.is_ordered, true);
    let parse = if kind.is_map { parse::map } else { parse::set };
    parse(call, settings.read(body)?, entries)?;
    cfg::keep_enabled(call, entries)?;
    if kind.has_ranges {
        return Ok(ranges::expand(&call.runtime, kind, entries, &settings)?);
    }

    let (runtime, keys) = (&call.runtime, Keys::parse(entries)?);
    let mut written = Vec::new();
    written.extend(&keys.written);
    let table = match literal_values(&written) {
        Some(values) => literal::expand(runtime, kind, &keys, &values, &settings)?,
        None => constant::expand(runtime, kind, &keys, &written, &settings.options)?,
    };
    Ok(proofs::with_constructors(runtime, &written, table))
}

/// A table of the right type, so that no further error follows and an editor still knows the values.
fn fallback(
    runtime: &TokenStream,
    kind: &Kind,
    entries: &[Entry<'_>],
    errors: Errors,
) -> TokenStream {
    let mut values = Vec::new();
    for entry in entries {
        if !entry.is_conditional() && kind.is_map {
            values.push(fragment::expression(runtime, entry.value));
        }
    }
    let (name, field) = (&kind.type_name, if kind.is_map { "values: &VALUES," } else { "" });
    let fields = match kind.has_ranges {
        true => format!("index: ERRORS, {field}"),
        false => format!("keys: ERRORS, {field} ..RUNTIME::{name}::new()"),
    };
    fill(
        &format!("RUNTIME::{name} {{ {fields} }}"),
        &[("RUNTIME", runtime), ("ERRORS", &errors.into_tokens()), ("VALUES", &array(values))],
    )
}
