//! Hands the fragments of a user's `macro_rules!` back to the compiler with their meaning.
//!
//! A fragment such as `$sum:expr` arrives as an invisible group, which the compiler ignores once a
//! procedural macro has held it: `$sum * 2` would double the last term alone. So each gets a seal. For
//! most, that is parentheses. The rest stay what they are inside brackets that nobody opens, so we have
//! `macro_rules!` put those on, and take them off again in the expansion.

use super::{contains, fill, group, inside, is_group, is_path, is_punct};
use proc_macro::{Delimiter, TokenStream, TokenTree};
use std::borrow::Cow;

/// Starts an invisible group in which the seal comes next, and then the fragment's tokens.
pub const SEALED: char = '$';

pub fn unsealed(seal: &TokenTree) -> Option<TokenTree> {
    inside(seal, Delimiter::Bracket)?.pop()
}

pub fn seal(token: &TokenTree) -> Option<TokenTree> {
    match &inside(token, Delimiter::None)?[..] {
        [mark, seal, ..] if is_punct(mark, SEALED) => Some(seal.clone()),
        _ => None,
    }
}

/// The tokens of `token`, if it is a fragment.
pub fn contents(token: &TokenTree) -> Option<Vec<TokenTree>> {
    let mut tokens = inside(token, Delimiter::None)?;
    if matches!(&tokens[..], [mark, _, ..] if is_punct(mark, SEALED)) {
        tokens.drain(..2);
    }
    Some(tokens)
}

/// Opens all fragments. What comes out is for reading: it may have lost its grouping.
pub fn flatten(tokens: &[TokenTree]) -> Cow<'_, [TokenTree]> {
    if !tokens.iter().any(|token| is_group(token, Delimiter::None)) {
        return Cow::Borrowed(tokens);
    }
    let mut opened = Vec::new();
    for token in tokens {
        match contents(token) {
            Some(inner) => opened.extend_from_slice(&flatten(&inner)),
            None => opened.push(token.clone()),
        }
    }
    Cow::Owned(opened)
}

/// The seal of `token`, if that is brackets.
fn brackets(token: &TokenTree) -> Option<TokenTree> {
    seal(token).filter(|seal| is_group(seal, Delimiter::Bracket))
}

/// Whether only [`pieces`] can write `tokens`.
pub fn needs_joining(tokens: &[TokenTree]) -> bool {
    tokens.iter().any(|token| brackets(token).is_some())
}

/// The tokens, with its seal in place of each fragment.
pub fn sealed(tokens: &[TokenTree]) -> TokenStream {
    let mut written = Vec::with_capacity(tokens.len());
    for token in tokens {
        written.push(seal(token).unwrap_or_else(|| token.clone()));
    }
    TokenStream::from_iter(written)
}

/// The tokens as a row of bracketed pieces, which `__fks_tokens!` joins.
pub fn pieces(tokens: &[TokenTree]) -> TokenStream {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        if let Some(seal) = brackets(token) {
            pieces.push(group(Delimiter::Bracket, sealed(&tokens[start..at])));
            pieces.push(seal);
            start = at + 1;
        }
    }
    pieces.push(group(Delimiter::Bracket, sealed(&tokens[start..])));
    TokenStream::from_iter(pieces)
}

/// The user's expression, for a place between commas or brackets. If a comma made it several, or a
/// `#[cfg]` none, the rest of an array would answer for the wrong keys: either is a compile error.
pub fn expression(runtime: &TokenStream, tokens: &[TokenTree]) -> TokenTree {
    if let [plain @ (TokenTree::Literal(_) | TokenTree::Ident(_))] = tokens {
        return plain.clone();
    }
    let flat = flatten(tokens);
    let has_attribute = flat.first().is_some_and(|first| is_punct(first, '#'));
    if let ([single], false) = (tokens, has_attribute || has_bare_generics(&flat)) {
        let seal = seal(single).unwrap_or_else(|| single.clone());
        return brackets(single).as_ref().and_then(unsealed).unwrap_or(seal);
    }
    if !has_attribute && !contains(tokens, ',') && !needs_joining(tokens) {
        let mut whole = group(Delimiter::None, sealed(tokens));
        // If it is unfinished, as `Kind::` is, the error then points here.
        if let Some(last @ TokenTree::Punct(_)) = tokens.last() {
            whole.set_span(last.span());
        }
        return whole;
    }
    let rule = if has_attribute { "block" } else { "join" };
    let holes = [("RUNTIME", runtime), ("PIECES", &pieces(tokens))];
    group(Delimiter::None, fill(&format!("RUNTIME::__fks_tokens!({rule} PIECES)"), &holes))
}

/// A path such as `size_of<u8>` is an expression only while it is known as a fragment.
fn has_bare_generics(tokens: &[TokenTree]) -> bool {
    let angle = tokens.iter().position(|token| is_punct(token, '<'));
    is_path(&tokens[..angle.unwrap_or(0)]) && contains(tokens, '>')
}
