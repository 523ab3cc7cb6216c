//! Hands the fragments of a user's `macro_rules!` back to the compiler with their meaning.
//!
//! A fragment such as `$sum:expr` arrives as an invisible group, which the compiler ignores once a
//! procedural macro has held it: `$sum * 2` would double the last term alone. Inside brackets that
//! nobody opens, it stays what it is. So we have `macro_rules!` put each fragment in brackets, which
//! we call its seal, and have it take them off again in the expansion.

use crate::call::{Call, Stop};
use crate::tokens::{
    contains, fill, group, inside, is_group, is_path, is_punct, opening_angle, starts_with_pair,
    stream, trees,
};
use proc_macro::{Delimiter, Punct, Spacing, TokenStream, TokenTree};
use std::borrow::Cow;
use std::slice::Iter;

/// Starts an invisible group in which the seal comes next, and then the fragment's tokens.
const SEALED: char = '$';

/// What a group holds, with a seal for each fragment, and for each fragment within one.
pub fn open(call: &mut Call, group: &TokenTree) -> Result<Vec<TokenTree>, Stop> {
    let TokenTree::Group(group) = group else { return Ok(Vec::new()) };
    let (mut tokens, mut holders) = (trees(group.stream()), Vec::new());
    find_holders(group.stream(), &tokens, &mut holders);
    if !holders.is_empty() {
        add_seals(&mut tokens, &mut call.ask("seals", holders)?.iter());
    }
    Ok(tokens)
}

/// What `token` holds, if it is a fragment that needs a seal. A lone literal means the same without.
fn fragile(token: &TokenTree) -> Option<Vec<TokenTree>> {
    inside(token, Delimiter::None).filter(|inner| !matches!(inner[..], [TokenTree::Literal(_)]))
}

/// Lists the streams that have such fragments. `tokens` are those of `unopened`.
fn find_holders(unopened: TokenStream, tokens: &[TokenTree], holders: &mut Vec<TokenTree>) {
    let mut unlisted = Some(unopened);
    for token in tokens {
        if let (TokenTree::Group(fragment), Some(inner)) = (token, fragile(token)) {
            if let Some(holder) = unlisted.take() {
                holders.push(group(Delimiter::Brace, holder));
            }
            find_holders(fragment.stream(), &inner, holders);
        }
    }
}

/// Each of `answers` has the tokens of one holder, each in brackets.
fn add_seals(tokens: &mut [TokenTree], answers: &mut Iter<'_, TokenTree>) {
    let mut fragments = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        fragments.extend(fragile(token).map(|inner| (at, inner)));
    }
    if fragments.is_empty() {
        return;
    }
    let answer = answers.next().and_then(|answer| inside(answer, Delimiter::Brace));
    let mut seals = answer.unwrap_or_default();
    seals.retain(|seal| unsealed(seal).is_some_and(|token| fragile(&token).is_some()));
    // `macro_rules!` drops the invisible groups of other procedural macros, as the parser does.
    let are_aligned = seals.len() == fragments.len();
    for (number, (at, mut inner)) in fragments.into_iter().enumerate() {
        add_seals(&mut inner, answers);
        if are_aligned && !is_safe_open(&flatten(&inner), &tokens[at + 1..]) {
            let mut sealed = vec![Punct::new(SEALED, Spacing::Alone).into(), seals[number].clone()];
            sealed.append(&mut inner);
            let span = tokens[at].span();
            tokens[at] = group(Delimiter::None, TokenStream::from_iter(sealed));
            tokens[at].set_span(span);
        }
    }
}

/// Whether a fragment is one operand even without its group: a path, brackets, or a call. Those get no
/// seal, so that `$type::new()` is accepted, as phf accepts it, though Rust itself does not.
fn is_safe_open(fragment: &[TokenTree], after: &[TokenTree]) -> bool {
    let path = match fragment {
        [TokenTree::Group(_)] => return true,
        [path @ .., last] if is_group(last, Delimiter::Parenthesis) => path,
        [.., last] if is_punct(last, '>') => {
            match &fragment[..opening_angle(fragment).unwrap_or(0)] {
                [path @ .., _, colon] if is_punct(colon, ':') => path,
                _ => fragment,
            }
        }
        all => all,
    };
    match after.first() {
        Some(next) if is_punct(next, '<') => false,
        _ => is_path(path) || starts_with_pair(after, ':', ':'),
    }
}

fn unsealed(seal: &TokenTree) -> Option<TokenTree> {
    inside(seal, Delimiter::Bracket)?.pop()
}

fn seal(token: &TokenTree) -> Option<TokenTree> {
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

pub fn has_seals(tokens: &[TokenTree]) -> bool {
    tokens.iter().any(|token| seal(token).is_some())
}

/// The tokens as a row of bracketed pieces, which `__fks_tokens!` joins.
pub fn pieces(tokens: &[TokenTree]) -> TokenStream {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        if let Some(seal) = seal(token) {
            pieces.push(group(Delimiter::Bracket, stream(&tokens[start..at])));
            pieces.push(seal);
            start = at + 1;
        }
    }
    pieces.push(group(Delimiter::Bracket, stream(&tokens[start..])));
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
        return seal(single).as_ref().and_then(unsealed).unwrap_or_else(|| single.clone());
    }
    if !has_attribute && !contains(tokens, ',') && !has_seals(tokens) {
        let mut whole = group(Delimiter::None, stream(tokens));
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
    matches!(tokens[..angle.unwrap_or(0)], [.., TokenTree::Ident(_)])
}
