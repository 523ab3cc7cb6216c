//! `switch!`: a lookup, then a `match` on the position that it gives.

mod arms;

use crate::error::{Errors, KeyTokens, Place, Result};
use crate::literal::Written;
use crate::options::Settings;
use crate::tokens::{code, fill, inside, is_punct, stream};
use arms::{Arm, Pattern};
use fks_gen::PhfHash;
use fks_gen::internal::{Case, IndexCode, build};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use std::collections::HashMap;

/// The input is `$crate`, and then the user's tokens.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let input: Vec<TokenTree> = input.into_iter().collect();
    let usage =
        || Errors::new(Place::call_site(), "expected `switch!(value, { \"key\" => …, _ => … })`");
    let (runtime, mut arguments) = input.split_first().ok_or_else(usage)?;
    if arguments.last().is_some_and(|last| is_punct(last, ',')) {
        arguments = &arguments[..arguments.len() - 1];
    }
    let mut settings = Settings::default();
    let [subject @ .., comma, block] = settings.read(arguments)? else { return Err(usage()) };
    let well_formed = !subject.is_empty() && is_punct(comma, ',');
    let body = inside(block, Delimiter::Brace).filter(|_| well_formed).ok_or_else(usage)?;
    let arms = arms::parse(settings.read(&body)?)?;
    if !arms.iter().any(|arm| matches!(arm.pattern, Pattern::Any(_))) {
        return Err(Errors::new(block, "add a last arm `_ => …` for the values that are no key"));
    }

    let (keys, keys_of_arms) = distinct_keys(&arms, settings.options.case)?;
    let table =
        build(&keys, &settings.options).map_err(|error| Errors::new(block, error.to_string()))?;
    let mut positions = vec![0; keys.len()];
    for (position, &key) in table.order.iter().enumerate() {
        positions[key as usize] = position;
    }

    // Only an arm that names the value takes it; otherwise it is just borrowed, as by `match`.
    let binds = arms
        .iter()
        .any(|arm| matches!(&arm.pattern, Pattern::Any(name) if name.to_string() != "_"));
    let mut written = TokenStream::new();
    for (arm, keys) in arms.iter().zip(keys_of_arms) {
        let listed: Vec<String> = keys.iter().map(|&key| positions[key].to_string()).collect();
        let (found, value) = match &arm.pattern {
            Pattern::Keys(_) => {
                (format!("::core::option::Option::Some({})", listed.join("|")), code("_"))
            }
            Pattern::Any(name) => ("_".to_owned(), name.clone().into()),
        };
        let pattern = if binds {
            fill(&format!("({found}, VALUE)"), &[("VALUE", &value)])
        } else {
            code(&found)
        };
        written.extend([stream(arm.attributes), pattern, stream(arm.rest)]);
    }

    let lookup = format!(
        "RUNTIME::v1::switch(&const {{ {} }}",
        IndexCode { runtime: "RUNTIME", table: &table }
    );
    let template = if binds {
        format!("match (SUBJECT) {{ VALUE => match ({lookup}, &VALUE), VALUE) {{ ARMS }} }}")
    } else {
        format!("match {lookup}, &(SUBJECT)) {{ ARMS }}")
    };
    let value = TokenTree::from(Ident::new("value", Span::mixed_site())).into();
    let (runtime, subject) = (runtime.clone().into(), stream(subject));
    Ok(fill(
        &template,
        &[("RUNTIME", &runtime), ("SUBJECT", &subject), ("VALUE", &value), ("ARMS", &written)],
    ))
}

type Keys = Vec<Vec<u8>>;

/// The keys, and for each arm the places of its own among them. A key may come again only after
/// arms that can decline it.
fn distinct_keys(arms: &[Arm<'_>], case: Case) -> Result<(Keys, Vec<Vec<usize>>)> {
    let (mut keys, mut keys_of_arms) = (Keys::new(), Vec::new());
    let mut known: HashMap<Vec<u8>, (usize, Option<KeyTokens<'_>>)> = HashMap::new();
    let mut errors = Errors::default();
    for arm in arms {
        let mut own = Vec::new();
        let written = if let Pattern::Keys(written) = &arm.pattern { &written[..] } else { &[] };
        for Written { key, token, place } in written {
            let mut bytes = key.fks_bytes().unwrap_or_default().to_vec();
            if case == Case::IgnoreAscii {
                bytes.make_ascii_lowercase();
            }
            let (index, taken_at) = known.entry(bytes).or_insert_with_key(|bytes| {
                keys.push(bytes.clone());
                (keys.len() - 1, None)
            });
            match *taken_at {
                Some(first) => errors.add(Errors::duplicate(first, (token, *place))),
                None => *taken_at = (!arm.is_conditional()).then_some((token, *place)),
            }
            own.push(*index);
        }
        keys_of_arms.push(own);
    }
    errors.into_result().map(|()| (keys, keys_of_arms))
}
