//! A table with constants among its keys, which the compiler builds.

use super::keys::Keys;
use super::kind::Kind;
use crate::constant::{Construction, STEPS, walk};
use crate::error::{Errors, Result};
use crate::expression::{intact, split_list};
use crate::key::Key;
use crate::literal::{Evaluated, evaluate};
use crate::tokens::{array, code, fill, flatten, group, inside};
use crate::wrapper::Wrapper;
use fks_gen::internal::Options;
use proc_macro::{Delimiter, Literal, TokenStream, TokenTree};

/// The keys are written once, in a place that the declared type of the table reaches: only that
/// says what `1 << 40` or `!0` is. The fields stand in the order in which the compiler must meet
/// them. Nothing here is an item, so a key may name `Self`.
const BUILT: &str = "const { &{
    PLAN
    let mut __search = RUNTIME::constant::Search::new(__FKS_PLAN, SIZES, CASELESS);
    let __keys;
    LINTS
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
    options: &Options,
) -> Result<TokenStream> {
    let construction = Construction::new(runtime, &Vec::from_iter(&keys.written), options)?;
    let key_array = array(keys.written.iter().map(|key| key.element()));
    let (caseless, walk) = (caseless(runtime, keys)?, walk(STEPS));
    let holes =
        [("RUNTIME", runtime), ("KEYS", &key_array), ("CASELESS", &caseless), ("WALK", &walk)];
    let built = fill(BUILT, &[holes, construction.holes()].concat());

    let Kind { type_name, is_map, is_ordered } = kind;
    let (order, noun) =
        (if *is_ordered { "ordered_" } else { "" }, if *is_map { "map" } else { "set" });
    let mut table = format!("const {{ RUNTIME::constant::{order}{noun}(BUILT) }}");
    if *is_map {
        // The values stay out of the `const` block, where they could not refer back to their static.
        table = format!("RUNTIME::{type_name} {{ values: &VALUES, ..{table} }}");
    }
    let values = array((0..keys.written.len()).filter_map(|key| keys.value(key)));
    Ok(fill(&table, &[("RUNTIME", runtime), ("BUILT", &built), ("VALUES", &values)]))
}

/// For each key, the texts that it wraps in `UniCase` and its kin. Empty if no key does.
fn caseless(runtime: &TokenStream, keys: &Keys<'_>) -> Result<TokenStream> {
    let mut all = Vec::new();
    for key in &keys.written {
        let mut texts = Vec::new();
        find_wrapped(runtime, &key.tokens, &mut texts)?;
        all.push(texts);
    }
    if all.iter().all(Vec::is_empty) {
        all.clear();
    }
    let slice = |array| TokenStream::from_iter([code("&"), array]);
    let slices =
        all.into_iter().map(|texts| group(Delimiter::None, slice(array(texts.into_iter()))));
    Ok(slice(array(slices)))
}

fn find_wrapped(
    runtime: &TokenStream,
    key: &[TokenTree],
    texts: &mut Vec<TokenTree>,
) -> Result<()> {
    let key = &flatten(key)[..];
    if let [single] = key {
        let parts = inside(single, Delimiter::Parenthesis).unwrap_or_default();
        return split_list(&parts)
            .into_iter()
            .try_for_each(|part| find_wrapped(runtime, part, texts));
    }
    let Some((wrapper, argument)) = Wrapper::called_by(key) else { return Ok(()) };
    wrapper.wrap(String::new()).map_err(|message| Errors::new(key, message))?;
    texts.push(match evaluate(&argument)? {
        Some(Evaluated { key: Key::Str(text), .. }) => Literal::string(&wrapper.fold(text)).into(),
        _ if wrapper.folds_unicode() => {
            let holes = [("RUNTIME", runtime), ("TEXT", &intact(&argument))];
            group(Delimiter::None, fill("const { RUNTIME::constant::ascii(TEXT) }", &holes))
        }
        _ => group(Delimiter::None, intact(&argument)),
    });
    Ok(())
}
