//! Has the compiler confirm what the keys were taken for: see `fks_runtime::proof`.

use super::declared::Declarations;
use super::keys::Keys;
use super::literal::Literal;
use super::problem::Cause;
use crate::generator::emit::{Extremes, Fitting};
use crate::program::tokens::{bytes, call, joined};
use std::collections::HashSet;

/// Makes it an error that an integer wraps around to fit its type.
pub fn prove_ranges(runtime: &str, Keys { untyped, edits, .. }: &mut Keys<'_>) {
    let mut extremes = Extremes::default();
    for (place, key) in untyped.iter().enumerate() {
        extremes.add(place, &Vec::from_iter(key.integers.iter().map(|&(_, value)| value)));
    }
    for &(tokens, value) in extremes.keys().iter().flat_map(|&place| &untyped[place].integers) {
        let proven = Fitting { runtime, literal: &joined(tokens), value };
        edits.replace(bytes(tokens), proven.to_string());
    }
}

/// Adds a proof to the first call of each constructor, such as `Ascii::new`.
pub fn prove_constructors(
    Literal { runtime, entries, .. }: &Literal<'_>,
    Keys { untyped, edits, .. }: &mut Keys<'_>,
    source: &str,
    file: &Declarations<'_>,
) -> Result<(), Cause> {
    let mut proven = HashSet::new();
    for (key, entry) in untyped.iter().zip(entries) {
        for &(tokens, name) in &key.calls {
            if file.defines_struct(tokens[0].text) {
                return Err(Cause::UnknownKey(entry.excerpt()));
            }
            let Some((callee, _)) = call(tokens) else { continue };
            if proven.insert(callee.clone()) {
                let proof =
                    format!("{runtime}::proof::constructor(&{runtime}::proof::{name}, &{callee})");
                let whole = bytes(tokens);
                edits.replace(whole.clone(), format!("const {{ {proof}; {} }}", &source[whole]));
            }
        }
    }
    Ok(())
}
