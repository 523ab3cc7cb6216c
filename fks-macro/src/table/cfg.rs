//! Learns which `#[cfg]` entries are enabled.
//!
//! A function-like macro sees conditions unevaluated, but a derive sees its input after the compiler
//! has applied them. So the first expansion declares an enum with a variant for each conditional
//! entry. A derive on it defines a macro that knows the surviving variants, and that macro calls
//! ours again. This takes three expansions however many conditions there are.

use super::parse::Entry;
use crate::tokens::{code, conditions, fill, inside};
use proc_macro::{Delimiter, TokenStream, TokenTree};
use std::collections::HashSet;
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
    let mut variants = TokenStream::new();
    for (at, entry) in entries.iter().enumerate().filter(|(_, entry)| entry.is_conditional()) {
        variants.extend(conditions(entry.attributes).flatten().cloned());
        variants.extend(code(&format!("{},", variant(at))));
    }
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
    let input: Vec<TokenTree> = input.into_iter().collect();
    let [.., name, variants] = &input[..] else { return TokenStream::new() };
    let variants = inside(variants, Delimiter::Brace).unwrap_or_default();
    let enabled =
        variants.into_iter().filter(|token| matches!(token, TokenTree::Ident(_))).collect();
    let template = "macro_rules! NAME {
        ($runtime:tt $kind:tt $body:tt) => {
            $runtime::__private::table! { $runtime $kind (ENABLED) $body }
        };
    }";
    fill(template, &[("NAME", &name.clone().into()), ("ENABLED", &enabled)])
}

pub fn keep_enabled(entries: &mut Vec<Entry<'_>>, enabled: &[TokenTree]) {
    let enabled: HashSet<String> = enabled.iter().map(ToString::to_string).collect();
    let mut places = 0..;
    entries.retain(|entry| {
        places.next().is_some_and(|at| !entry.is_conditional() || enabled.contains(&variant(at)))
    });
}
