//! `switch!`: a lookup, then a `match` on the position that it gives.

mod arms;
mod borders;
mod constant;
mod literal;
mod lookup;
mod write;

use crate::call::{Call, Stop, seals};
use crate::error::{Errors, Place, Result};
use crate::keys::written::literal_values;
use crate::options::Settings;
use crate::tokens::{is_group, is_punct, split_last_comma};
use arms::Arm;
use fks_gen::internal::Options;
use lookup::Lookup;
use proc_macro::{Delimiter, TokenStream};

pub fn expand(input: TokenStream) -> Result<TokenStream, Stop> {
    let mut call = Call::new("switch", input)?;
    let (arguments, mut settings) = (call.body(), Settings::default());
    let arguments = seals::open(&mut call, &arguments)?;
    let (subject, block) = match settings.read(split_last_comma(&arguments).0)? {
        [subject @ .., comma, block]
            if !subject.is_empty() && is_punct(comma, ',') && is_group(block, Delimiter::Brace) =>
        {
            (subject, block)
        }
        _ => {
            let usage = "expected `switch!(value, { \"key\" => …, _ => … })`";
            return Err(Errors::new(Place::call_site(), usage).into());
        }
    };

    let (body, mut errors) = (seals::open(&mut call, block)?, Errors::default());
    let arms = arms::parse(settings.read(&body)?, &mut errors);
    let takes_the_rest = |arm: &Arm<'_>| arm.pattern.keys.is_none() && !arm.has_guard();
    if errors.is_empty() && !arms.iter().any(takes_the_rest) {
        errors.add(Errors::new(block, "add a last arm `_ => …` for the values that are no key"));
    }
    let runtime = &call.runtime;
    let lookup = errors.into_result().and_then(|()| lookup(runtime, &arms, &settings.options));
    let has_failed = lookup.is_err();
    let lookup = lookup.unwrap_or_else(|errors| Lookup::failed(errors, arms.len()));
    Ok(write::switch(runtime, subject, &arms, &lookup, settings.options.case, has_failed))
}

fn lookup(runtime: &TokenStream, arms: &[Arm<'_>], options: &Options) -> Result<Lookup> {
    let mut keys = Vec::new();
    for arm in arms {
        keys.extend(arm.keys());
    }
    match literal_values(&keys) {
        Some(values) => literal::lookup(runtime, arms, &values, options),
        None => constant::lookup(runtime, arms, &keys, options),
    }
}
