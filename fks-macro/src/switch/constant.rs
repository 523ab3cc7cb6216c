//! A `switch!` with constants among its keys, whose table the compiler builds.

use super::arms::Arm;
use super::lookup::{Lookup, Test};
use crate::constant::Construction;
use crate::error::Result;
use crate::tokens::{conditions, fill, fill_at, flatten, is_punct, is_word, stream};
use crate::written::Written;
use fks_gen::internal::Options;
use proc_macro::{Literal, TokenStream, TokenTree};
use std::ops::Range;

const TABLE: &str = "&const { RUNTIME::constant::Switch::new(const { &{
    PLAN
    let mut __arms = RUNTIME::constant::Arms::new(__FKS_PLAN);
    LINTS
    let __indexed = { KEYS __arms.index(SIZES) };
    match __indexed {
        ::core::result::Result::Ok(__indexed) => __indexed,
        ::core::result::Result::Err(__failure) => PANIC,
    }
} }) }";

pub fn lookup(runtime: &TokenStream, arms: &[Arm<'_>], options: &Options) -> Result<Lookup> {
    let all: Vec<_> = arms.iter().flat_map(Arm::keys).collect();
    let construction = Construction::new(runtime, &all, options)?;
    let (mut keys, mut tests) = (TokenStream::new(), Vec::new());
    let (mut places, mut after_condition) = (0..0, false);
    for arm in arms {
        let is_conditional = arm.is_conditional();
        places = places.end..places.end + arm.keys().len();
        for (place, key) in places.clone().zip(arm.keys()) {
            keys.extend(conditions(arm.attributes).map(stream));
            let statement = format!("{{ __arms.add({place}, BYTES, {is_conditional}); }}");
            keys.extend(fill(&statement, &[("BYTES", &bytes(runtime, key))]));
        }
        after_condition |= is_conditional && !places.is_empty();
        tests.push(test(places.clone(), after_condition));
    }
    let holes = [&[("RUNTIME", runtime), ("KEYS", &keys)], &construction.holes()[..]].concat();
    // `cargo check` evaluates an item, and so reports its duplicates. A `const` block waits for
    // `cargo build`, but only that may name `Self` or a generic parameter.
    let table = match all.iter().all(|key| is_independent(key)) {
        true => {
            format!("{{ const __FKS_TABLE: &RUNTIME::constant::Switch = {TABLE}; __FKS_TABLE }}")
        }
        false => TABLE.to_owned(),
    };
    Ok(Lookup { function: "constant::switch", table: fill(&table, &holes), tests })
}

/// Whether a key is a literal, a name within modules, or the call of a macro that takes no name.
fn is_independent(key: &Written) -> bool {
    let is_module = |token: &TokenTree| {
        is_punct(token, ':')
            || matches!(token, TokenTree::Ident(name) if !name.to_string().contains(char::is_uppercase))
    };
    match &flatten(&key.tokens)[..] {
        [name, bang, _] if is_punct(bang, '!') => {
            ["concat", "env", "stringify"].iter().any(|word| is_word(name, word))
        }
        [path @ .., TokenTree::Ident(_)] => path.iter().all(is_module),
        _ => key.literal.is_some(),
    }
}

/// The expression of a key's bytes.
fn bytes(runtime: &TokenStream, key: &Written) -> TokenStream {
    if let Some(bytes) = key.literal_bytes() {
        return TokenTree::from(Literal::byte_string(bytes)).into();
    }
    let template =
        "{ let __key = const { &{ KEY } }; RUNTIME::constant::text(__key).bytes(__key) }";
    fill_at(key.tokens[0].span(), template, &[("RUNTIME", runtime), ("KEY", &key.element().into())])
}

/// From the first conditional arm on, a key may be left out or come again, so only the compiler
/// knows its position.
fn test(places: Range<usize>, after_condition: bool) -> Test {
    let some = |contents: &str| format!("::core::option::Option::Some(({contents}))");
    if after_condition {
        let each: Vec<_> = places.map(|place| format!("__found == __positions[{place}]")).collect();
        Test {
            pattern: some("__found, __positions"),
            guard: Some(format!("({})", each.join("||"))),
        }
    } else {
        let each: Vec<_> = places.map(|place| place.to_string()).collect();
        Test { pattern: some(&format!("{}, _", each.join("|"))), guard: None }
    }
}
