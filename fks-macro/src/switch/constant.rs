//! A `switch!` with constants among its keys, whose table the compiler builds.

use super::arms::Arm;
use super::lookup::{Lookup, Test};
use crate::error::Result;
use crate::keys::constant::Construction;
use crate::keys::written::Written;
use crate::tokens::attributes::conditions;
use crate::tokens::fragment::{expression, flatten};
use crate::tokens::{fill, fill_at, group, is_path, stream};
use fks_gen::internal::Options;
use proc_macro::{Delimiter, Literal, TokenStream, TokenTree};
use std::ops::Range;

const TABLE: &str = "&const { RUNTIME::constant::Switch::new(const { &{
    PLAN
    let mut __arms = RUNTIME::constant::Arms::new(__FKS_PLAN);
    #[allow(long_running_const_eval)]
    let __indexed = { KEYS __arms.index(SIZES) };
    match __indexed {
        ::core::result::Result::Ok(__indexed) => __indexed,
        ::core::result::Result::Err(__failure) => PANIC,
    }
} }) }";

/// `keys` are those of the arms.
pub fn lookup(
    runtime: &TokenStream,
    arms: &[Arm<'_>],
    keys: &[&Written],
    options: &Options,
) -> Result<Lookup> {
    let construction = Construction::new(runtime, keys, options)?;
    let (mut additions, mut tests, mut after_condition) = (Vec::new(), Vec::new(), false);
    for arm in arms {
        let (is_conditional, conditions) =
            (arm.is_conditional(), stream(&conditions(&arm.attributes)));
        for place in arm.places() {
            let statement =
                format!("CONDITIONS {{ __arms.add({place}, BYTES, {is_conditional}); }}");
            let holes = [("CONDITIONS", &conditions), ("BYTES", &bytes(runtime, keys[place]))];
            additions.push(fill(&statement, &holes));
        }
        after_condition |= is_conditional && !arm.keys().is_empty();
        tests.push(test(arm.places(), after_condition));
    }
    // `cargo check` evaluates an item, and so reports its duplicates. A `const` block waits for
    // `cargo build`, but only that may name `Self` or a generic parameter.
    let table = match keys.iter().all(|key| is_independent(key)) {
        true => {
            format!(
                "{{ const __FKS_TABLE: &RUNTIME::constant::Switch<'static> = {TABLE}; __FKS_TABLE }}"
            )
        }
        false => TABLE.to_owned(),
    };
    let table = construction.fill(&table, &[("KEYS", &TokenStream::from_iter(additions))]);
    Ok(Lookup { function: "constant::switch", table, tests })
}

/// Whether a key is a literal, a single name, or a plain path that cannot start with a type.
fn is_independent(key: &Written) -> bool {
    match &flatten(&key.tokens)[..] {
        _ if key.literal.is_some() => true,
        path if !is_path(path) => false,
        [first, _, ..] => {
            matches!(&*first.to_string(), ":" | "$crate" | "crate" | "self" | "super")
        }
        _ => true,
    }
}

/// The expression of a key's bytes.
fn bytes(runtime: &TokenStream, key: &Written) -> TokenStream {
    if let Some(bytes) = key.literal_bytes() {
        return TokenTree::from(Literal::byte_string(bytes)).into();
    }
    let template =
        "{ let __key = const { &{ KEY } }; RUNTIME::constant::text(__key).bytes(__key) }";
    let operand = group(Delimiter::Parenthesis, expression(runtime, &key.tokens).into());
    fill_at(key.tokens[0].span(), template, &[("RUNTIME", runtime), ("KEY", &operand.into())])
}

/// From the first conditional arm on, a key may be left out or come again, so only the compiler
/// knows its position.
fn test(places: Range<usize>, after_condition: bool) -> Test {
    let mut each = String::new();
    for place in places {
        each += &match after_condition {
            true => format!("|| __found == __positions[{place}]"),
            false => format!("| {place}"),
        };
    }
    let (contents, guard) = match after_condition {
        true => ("__found, __positions".to_owned(), Some(format!("(false {each})"))),
        false => (format!("{each}, _"), None),
    };
    Test { pattern: format!("::core::option::Option::Some(({contents}))"), guard }
}
