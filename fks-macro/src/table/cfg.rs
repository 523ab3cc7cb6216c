//! Learns which `#[cfg]` entries are enabled.
//!
//! A function-like macro sees conditions unevaluated, but a derive sees its input after the compiler
//! has applied them. So the first expansion declares an enum with a variant for each conditional
//! entry. A derive on it defines a macro that knows the surviving variants, and that macro calls
//! ours again. This takes three expansions however many conditions there are.

use super::parse::Entry;
use crate::tokens::{code, conditions, fill, inside, is_word, stream, trees};
use proc_macro::{Delimiter, TokenStream, TokenTree};
use std::hash::{DefaultHasher, Hash, Hasher};

fn variant(entry: usize) -> String {
    format!("Entry{entry}")
}

pub fn ask_compiler(
    runtime: &TokenTree,
    kind: &TokenTree,
    entries: &[Entry<'_>],
    body: &TokenTree,
) -> TokenStream {
    let mut variants = Vec::new();
    for (at, entry) in entries.iter().enumerate() {
        if entry.is_conditional() {
            variants.push(stream(&conditions(entry.attributes)));
            variants.push(code(&format!("{},", variant(at))));
        }
    }
    let variants = TokenStream::from_iter(variants);
    // A table inside another's value needs another name, or the two macros are ambiguous.
    let body = TokenStream::from(body.clone());
    let mut hasher = DefaultHasher::new();
    body.to_string().hash(&mut hasher);
    let name = format!("FksEnabled{:x}", hasher.finish());

    let template = format!(
        "{{ #[derive(RUNTIME::__private::Enabled)] enum {name} {{ VARIANTS }} {name}!(RUNTIME KIND BODY) }}"
    );
    let (runtime, kind) = (runtime.clone().into(), kind.clone().into());
    fill(
        &template,
        &[("RUNTIME", &runtime), ("KIND", &kind), ("VARIANTS", &variants), ("BODY", &body)],
    )
}

/// The derive.
pub fn report_enabled(input: TokenStream) -> TokenStream {
    let input = trees(input);
    let [.., name, variants] = &input[..] else { return TokenStream::new() };
    let mut enabled = Vec::new();
    for token in inside(variants, Delimiter::Brace).unwrap_or_default() {
        if let TokenTree::Ident(_) = token {
            enabled.push(token);
        }
    }
    let template = "macro_rules! NAME {
        ($runtime:tt $kind:tt $body:tt) => {
            $runtime::__private::table! { $runtime $kind (ENABLED) $body }
        };
    }";
    fill(template, &[("NAME", &name.clone().into()), ("ENABLED", &stream(&enabled))])
}

/// The entries that have no condition, and those whose variants are `reported`, in their order.
pub fn enabled<'a>(entries: &[Entry<'a>], mut reported: &[TokenTree]) -> Vec<Entry<'a>> {
    let mut enabled = Vec::new();
    for (at, &entry) in entries.iter().enumerate() {
        match reported {
            _ if !entry.is_conditional() => {}
            [first, later @ ..] if is_word(first, &variant(at)) => reported = later,
            _ => continue,
        }
        enabled.push(entry);
    }
    enabled
}
