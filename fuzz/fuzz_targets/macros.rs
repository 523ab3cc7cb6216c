//! No tokens make the macros or the derives panic, and what is Rust going in is Rust coming out.
//!
//! A procedural macro cannot be linked, so this compiles its source against proc-macro2.

#![no_main]

extern crate proc_macro2 as proc_macro;

#[path = "../../fks-macro/src"]
#[allow(dead_code, clippy::cmp_owned, clippy::useless_conversion)]
mod source {
    pub mod call;
    pub mod derive;
    pub mod error;
    pub mod keys;
    pub mod options;
    pub mod switch;
    pub mod table;
    pub mod tokens;
}

use proc_macro2::{Delimiter, TokenStream};
use source::*;
use syn::{Expr, File, Token, parse::Parser, punctuated::Punctuated};

/// Each byte of the input is one of these, or else opens or closes a group.
const WORDS: &str = r#""a" "A" "é" r"a" "" "a"x b"a" c"a" 'a' b'a' 0 1u8 256 0x10 1.5 1f32 1é
    340282366920938463463374607431768211456 true false , , , => => => | - * & # ! = :: < > ; _ if x X
    cfg cfg_attr ignore_ascii_case scheme seed "textbook" UniCase Ascii UncasedStr ascii unicode new
    Entry0 RUNTIME $ else || >= 'a + << . .. -> ? : as const Self self concat KEYS __key T u8 str r#type
    fks name alias rename_all crate "kebab-case" "compact" where ..= char MIN MAX"#;
const DELIMITERS: [Delimiter; 4] =
    [Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace, Delimiter::None];

fn tokens_of(bytes: &mut std::slice::Iter<'_, u8>, words: &[&str], depth: usize) -> TokenStream {
    let mut stream = TokenStream::new();
    while let Some(&byte) = bytes.next() {
        match usize::from(byte) {
            240.. if depth > 0 => break,
            open @ 224.. if depth < 50 => {
                let inner = tokens_of(bytes, words, depth + 1);
                stream.extend([tokens::group(DELIMITERS[open % 4], inner)]);
            }
            word => stream.extend(tokens::code(words[word % words.len()])),
        }
    }
    stream
}

fn tables_and_switches(input: &TokenStream) {
    let after = |start: &str| tokens::fill(start, &[("INPUT", input)]);
    let expansions = [
        table::expand(after("fks Map { INPUT }")),
        table::expand(after("fks Set { X, INPUT }")),
        table::expand(after("fks RangeMap { INPUT }")),
        table::expand(after("fks RangeSet { INPUT }")),
        switch::expand(after("fks Switch { INPUT }")),
        switch::expand(after("fks Switch { x, { INPUT } }")),
        // With answers to the macros' questions, which an editor's parser may get wrong.
        table::expand(after("fks OrderedMap { INPUT } { Entry0 } { [INPUT] [X] }")),
        table::expand(after("fks OrderedSet { INPUT } { [INPUT] [X] } { Entry0 } {}")),
        switch::expand(after("fks Switch { x, { INPUT } } { { [INPUT] } }")),
    ];
    for expansion in expansions {
        assert!(!expansion.unwrap_or_else(call::Stop::into_tokens).is_empty());
    }
}

/// Gives a set each expression of a list.
fn constants(input: &TokenStream) {
    let Ok(keys) = Punctuated::<Expr, Token![,]>::parse_terminated.parse2(input.clone()) else {
        return;
    };
    let keys = keys.iter();
    if let Ok(expansion) = table::expand(quote::quote!(fks Set { X, #((#keys)),* })) {
        syn::parse2::<Expr>(expansion).unwrap();
    }
}

fn derives(input: &TokenStream) {
    for item in ["enum E<'a, T> { INPUT }", "#[fks(INPUT)] enum E { X }", "struct S<T>(INPUT);"] {
        for expand in [derive::key::expand, derive::names::expand] {
            syn::parse2::<File>(derive::run(tokens::fill(item, &[("INPUT", input)]), expand))
                .unwrap();
        }
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((choice, data)) = data.split_first() else { return };
    let words: Vec<&str> = WORDS.split_whitespace().collect();
    let checks = [tables_and_switches, constants, derives];
    checks[usize::from(*choice) % checks.len()](&tokens_of(&mut data.iter(), &words, 0));
});
