//! Learns which `#[cfg]` entries are enabled.
//!
//! A function-like macro sees conditions unevaluated, but a derive sees its input after the compiler
//! has applied them. So the first expansion declares an enum with a variant for each conditional
//! entry. A derive on it defines a macro that knows the surviving variants, and that macro calls
//! ours again. This takes three expansions however many conditions there are.

use super::parse::Entry;
use crate::call::{Call, Stop};
use crate::tokens::{code, fill, inside, is_word, stream, trees};
use proc_macro::{Delimiter, TokenStream, TokenTree};
use std::hash::{DefaultHasher, Hash, Hasher};

fn variant(entry: usize) -> String {
    format!("Entry{entry}")
}

/// Removes the entries that their conditions disable.
pub fn keep_enabled(call: &mut Call, entries: &mut Vec<Entry<'_>>) -> Result<(), Stop> {
    if !entries.iter().any(Entry::is_conditional) {
        return Ok(());
    }
    let Some(reported) = call.answer() else { return Err(Stop::Question(question(call, entries))) };
    let mut reported = &reported[..];
    for (at, mut entry) in std::mem::take(entries).into_iter().enumerate() {
        match reported {
            _ if !entry.is_conditional() => {}
            [first, later @ ..] if is_word(first, &variant(at)) => reported = later,
            _ => continue,
        }
        entry.conditions.clear();
        entries.push(entry);
    }
    Ok(())
}

fn question(call: &Call, entries: &[Entry<'_>]) -> TokenStream {
    let mut variants = Vec::new();
    for (at, entry) in entries.iter().enumerate() {
        if entry.is_conditional() {
            variants.push(stream(&entry.conditions));
            variants.push(code(&format!("{},", variant(at))));
        }
    }
    // A table inside another's value needs another name, or the two macros are ambiguous.
    let mut hasher = DefaultHasher::new();
    call.body().to_string().hash(&mut hasher);
    let name = format!("FksEnabled{:x}", hasher.finish());

    let template = format!(
        "{{ #[derive(RUNTIME::__private::Enabled)] enum {name} {{ VARIANTS }} {name}!(INPUT) }}"
    );
    let (variants, input) = (TokenStream::from_iter(variants), stream(&call.input));
    fill(&template, &[("RUNTIME", &call.runtime), ("VARIANTS", &variants), ("INPUT", &input)])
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
        ($runtime:tt $($input:tt)*) => {
            $runtime::__private::table! { $runtime $($input)* { ENABLED } }
        };
    }";
    fill(template, &[("NAME", &name.clone().into()), ("ENABLED", &stream(&enabled))])
}
