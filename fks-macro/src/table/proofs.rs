//! Has the compiler confirm what the macro took the keys for: see `fks_runtime::proof`.

use crate::keys::wrapper::Wrapped;
use crate::keys::written::Written;
use crate::tokens::spelling::spell;
use crate::tokens::{code, fill, fill_at, group, inside, list, stream};
use fks_gen::internal::{Extremes, Key};
use proc_macro::{Delimiter, TokenStream, TokenTree};

/// `table`, after a proof for each spelling of a constructor such as `Ascii::new` among its keys.
pub fn with_constructors(
    runtime: &TokenStream,
    keys: &[&Written],
    table: TokenStream,
) -> TokenStream {
    let (mut calls, mut spellings, mut proofs) = (Vec::new(), Vec::new(), Vec::new());
    for key in keys {
        Wrapped::find_all(&key.tokens, &mut calls);
    }
    for Wrapped { wrapper, callee, .. } in calls {
        let spelling = spell(&callee);
        if !spellings.contains(&spelling) {
            spellings.push(spelling);
            let proof = format!("RUNTIME::proof::constructor(&RUNTIME::proof::{wrapper}, CALLEE);");
            let callee = fill_at(callee[0].span(), "&PATH", &[("PATH", &stream(&callee))]);
            proofs.push(fill(&proof, &[("RUNTIME", runtime), ("CALLEE", &callee)]));
        }
    }
    if proofs.is_empty() {
        return table;
    }
    let holes = [("PROOFS", &TokenStream::from_iter(proofs)), ("TABLE", &table)];
    fill("{ const { PROOFS }; TABLE }", &holes)
}

/// Makes it an error that an integer wraps around to fit its type. `tokens` are `keys` in this `order`.
pub fn add_ranges(runtime: &TokenStream, keys: &[&Key], order: &[u32], tokens: &mut [TokenTree]) {
    let (mut extremes, mut numbers) = (Extremes::default(), Vec::new());
    for (at, &key) in order.iter().enumerate() {
        numbers.clear();
        find_integers(keys[key as usize], &mut numbers);
        extremes.add(at, &numbers);
    }
    for at in extremes.keys() {
        tokens[at] = fitting(runtime, keys[order[at] as usize], &tokens[at]);
    }
}

fn find_integers(key: &Key, numbers: &mut Vec<i128>) {
    match key {
        Key::Integer(value) => numbers.push(*value as i128),
        Key::Tuple(parts) => {
            for part in parts {
                find_integers(part, numbers);
            }
        }
        _ => {}
    }
}

/// `token` is what `literal::evaluate` wrote for `key`: a tuple has one token for each part.
fn fitting(runtime: &TokenStream, key: &Key, token: &TokenTree) -> TokenTree {
    let mut proven = match key {
        Key::Integer(value) => {
            let (literal, value) = (token.clone().into(), code(&(*value as i128).to_string()));
            let holes = [("RUNTIME", runtime), ("LITERAL", &literal), ("VALUE", &value)];
            // With the parentheses, the whole call has the key's place, and so has its error.
            let proof = "const { (RUNTIME::proof::fitting)(LITERAL, VALUE) }";
            group(Delimiter::None, fill_at(token.span(), proof, &holes))
        }
        Key::Tuple(parts) => {
            let (tokens, mut proven) = (inside(token, Delimiter::Parenthesis), Vec::new());
            for (part, token) in parts.iter().zip(tokens.unwrap_or_default().chunks(2)) {
                proven.push(fitting(runtime, part, &token[0]));
            }
            list(Delimiter::Parenthesis, proven)
        }
        _ => return token.clone(),
    };
    proven.set_span(token.span());
    proven
}
