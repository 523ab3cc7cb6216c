//! `switch!`: a lookup, then a `match` on the position that it gives.

mod arms;
mod constant;
mod literal;
mod lookup;

use crate::error::{Errors, Place, Result};
use crate::expression::intact;
use crate::options::Settings;
use crate::tokens::{code, fill, inside, is_punct, is_word, stream, trees};
use crate::written::literal_values;
use arms::{Arm, Pattern};
use lookup::{Lookup, Test};
use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};

/// The input is `$crate`, and then the user's tokens.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let input = trees(input);
    let usage =
        || Errors::new(Place::call_site(), "expected `switch!(value, { \"key\" => …, _ => … })`");
    let (runtime, arguments) = input.split_first().ok_or_else(usage)?;
    let mut settings = Settings::default();
    let [subject @ .., comma, block] = settings.read(split_last_comma(arguments).0)? else {
        return Err(usage());
    };
    let well_formed = !subject.is_empty() && is_punct(comma, ',');
    let body = inside(block, Delimiter::Brace).filter(|_| well_formed).ok_or_else(usage)?;
    let arms = arms::parse(settings.read(&body)?)?;
    if !arms.iter().any(|arm| matches!(arm.pattern, Pattern::Any(_))) {
        return Err(Errors::new(block, "add a last arm `_ => …` for the values that are no key"));
    }

    let runtime = runtime.clone().into();
    let mut keys = Vec::new();
    for arm in &arms {
        keys.extend(arm.keys());
    }
    let Lookup { function, table, tests } = match literal_values(&keys) {
        Some(values) => literal::lookup(&runtime, &arms, &values, &settings.options)?,
        None => constant::lookup(&runtime, &arms, &keys, &settings.options)?,
    };

    // Only an arm that names the value takes it; otherwise it is just borrowed, as by `match`.
    let binds =
        arms.iter().any(|arm| matches!(&arm.pattern, Pattern::Any(name) if !is_word(name, "_")));
    let lookup = format!("RUNTIME::{function}(TABLE");
    let template = if binds {
        format!("match (SUBJECT) {{ VALUE => match ({lookup}, &VALUE), VALUE) {{ ARMS }} }}")
    } else {
        format!("match {lookup}, &(SUBJECT)) {{ ARMS }}")
    };
    let mut written = Vec::new();
    for (at, arm) in arms.iter().enumerate() {
        written.push(write_arm(arm, &tests[at], binds));
    }
    let holes = [
        ("RUNTIME", &runtime),
        ("TABLE", &table),
        ("SUBJECT", &intact(subject)),
        ("VALUE", &TokenTree::from(Ident::new("__value", Span::mixed_site())).into()),
        ("ARMS", &TokenStream::from_iter(written)),
    ];
    Ok(fill(&template, &holes))
}

fn write_arm(arm: &Arm<'_>, test: &Test, binds: bool) -> TokenStream {
    let (pattern, guard, value) = match &arm.pattern {
        Pattern::Keys(_) => (&*test.pattern, test.guard.as_ref(), code("_")),
        Pattern::Any(name) => ("_", None, name.clone().into()),
    };
    let pattern = if binds { format!("({pattern}, VALUE)") } else { pattern.to_owned() };
    let guard = match (guard, arm.guard) {
        (None, None) => String::new(),
        (None, Some(_)) => "if GUARD".into(),
        (Some(ours), None) => format!("if {ours}"),
        // `let` bears no parentheses, and needs none: no `||` may stand beside it.
        (Some(ours), Some(theirs)) if theirs.iter().any(|token| is_word(token, "let")) => {
            format!("if {ours} && GUARD")
        }
        (Some(ours), Some(_)) => format!("if {ours} && (GUARD)"),
    };
    let (body, comma) = split_last_comma(arm.body);
    let holes = [("VALUE", &value), ("GUARD", &intact(arm.guard.unwrap_or_default()))];
    let head = fill(&format!("{pattern} {guard} =>"), &holes);
    TokenStream::from_iter(vec![stream(arm.attributes), head, intact(body), stream(comma)])
}

fn split_last_comma(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    let has_comma = tokens.last().is_some_and(|last| is_punct(last, ','));
    tokens.split_at(tokens.len() - usize::from(has_comma))
}
