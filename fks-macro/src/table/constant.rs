//! A table with constants among its keys, which the compiler builds.

use super::keys::Keys;
use super::kind::Kind;
use crate::error::{Errors, Result};
use crate::keys::constant::{Construction, STEPS, walk};
use crate::keys::literal::{Evaluated, evaluate};
use crate::keys::wrapper::Wrapped;
use crate::keys::written::Written;
use crate::tokens::fragment::expression;
use crate::tokens::{array, code, fill, group};
use fks_gen::internal::{Key, Options};
use proc_macro::{Delimiter, Literal, TokenStream, TokenTree};

/// The keys are written once, in a place that the declared type of the table reaches: only that
/// says what `1 << 40` or `!0` is. The fields stand in the order in which the compiler must meet
/// them. Nothing here is an item, so a key may name `Self`.
const BUILT: &str = "const { &{
    PLAN
    let mut __search = RUNTIME::constant::Search::new(__FKS_PLAN, SIZES, CASELESS);
    let __keys;
    #[allow(long_running_const_eval)]
    RUNTIME::constant::Built {
        key_type: __search.key_type,
        arrays: {
            __keys = __search.typed(KEYS);
            while let ::core::option::Option::Some(__key) = __search.next(&__keys) {
                let (__walk, __parts) = (RUNTIME::constant::Walk::over(__key), &mut __search.parts);
                WALK
            }
            match __search.finish() {
                ::core::result::Result::Ok(__arrays) => __arrays,
                ::core::result::Result::Err(__failure) => PANIC,
            }
        },
        keys: __keys,
    }
} }";

pub fn expand(
    runtime: &TokenStream,
    kind: &Kind,
    keys: &Keys<'_>,
    written: &[&Written],
    options: &Options,
) -> Result<TokenStream> {
    let construction = Construction::new(runtime, written, options)?;
    let (mut elements, mut order) = (Vec::new(), Vec::new());
    for key in written {
        order.push(elements.len() as u32);
        elements.push(expression(runtime, &key.tokens));
    }
    let (caseless, walk) = (caseless(runtime, written)?, walk(STEPS));
    let built = construction
        .fill(BUILT, &[("KEYS", &array(elements)), ("CASELESS", &caseless), ("WALK", &walk)]);

    let Kind { type_name, is_map, is_ordered, .. } = kind;
    let (prefix, noun) =
        (if *is_ordered { "ordered_" } else { "" }, if *is_map { "map" } else { "set" });
    let mut table = format!("const {{ RUNTIME::constant::{prefix}{noun}(BUILT) }}");
    if *is_map {
        // The values stay out of the `const` block, where they could not refer back to their static.
        table = format!("RUNTIME::{type_name} {{ values: &VALUES, ..{table} }}");
    }
    let values = keys.values(runtime, &order);
    Ok(fill(&table, &[("RUNTIME", runtime), ("BUILT", &built), ("VALUES", &values)]))
}

/// For each key, the texts that it wraps in `UniCase` and its kin. Empty if no key does.
fn caseless(runtime: &TokenStream, keys: &[&Written]) -> Result<TokenStream> {
    let slice = |elements| TokenStream::from_iter(vec![code("&"), array(elements)]);
    let (mut all, mut any) = (Vec::new(), false);
    for key in keys {
        let (mut calls, mut texts) = (Vec::new(), Vec::new());
        Wrapped::find_all(&key.tokens, &mut calls);
        for call in &calls {
            texts.push(text(runtime, call).map_err(|message| Errors::new(key.place(), message))?);
        }
        any |= !texts.is_empty();
        all.push(group(Delimiter::None, slice(texts)));
    }
    Ok(slice(if any { all } else { Vec::new() }))
}

fn text(runtime: &TokenStream, call: &Wrapped) -> Result<TokenTree, &'static str> {
    let wrapper = call.wrapper;
    wrapper.wrap(String::new())?;
    if let Ok(Some(Evaluated { key: Key::Str(text), .. })) = evaluate(&call.argument()) {
        return Ok(Literal::string(&wrapper.fold(text)).into());
    }
    let function = if wrapper.folds_unicode() { "ascii" } else { "any_text" };
    let template = format!("const {{ RUNTIME::constant::{function} ARGUMENTS }}");
    let holes = [("RUNTIME", runtime), ("ARGUMENTS", &call.arguments.clone().into())];
    Ok(group(Delimiter::None, fill(&template, &holes)))
}
