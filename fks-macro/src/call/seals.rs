//! Gives each fragment its seal: see `tokens::fragment`.

use super::{Call, Stop};
use crate::tokens::fragment::{SEALED, flatten, unsealed};
use crate::tokens::{
    contains, group, inside, is_group, is_path, is_punct, opening_angle, starts_with_pair, trees,
};
use proc_macro::{Delimiter, Punct, Spacing, TokenStream, TokenTree};
use std::slice::Iter;

/// What keeps a fragment's meaning.
#[derive(Clone, Copy, PartialEq)]
enum Seal {
    Needless,
    Parentheses,
    /// These cost a question and a join, so such calls nest half as deep within the recursion limit.
    Brackets,
}

/// What a group holds, with a seal for each fragment, and for each fragment within one.
pub fn open(call: &mut Call, group: &TokenTree) -> Result<Vec<TokenTree>, Stop> {
    let TokenTree::Group(group) = group else { return Ok(Vec::new()) };
    let (mut tokens, mut holders) = (trees(group.stream()), Vec::new());
    find_holders(group.stream(), &tokens, &mut holders);
    let answers = if holders.is_empty() { Vec::new() } else { call.ask("seals", holders)? };
    add_seals(&mut tokens, &mut answers.iter());
    Ok(tokens)
}

/// What `token` holds, if it is a fragment that may need a seal. A lone literal never does.
fn fragile(token: &TokenTree) -> Option<Vec<TokenTree>> {
    inside(token, Delimiter::None).filter(|inner| !matches!(inner[..], [TokenTree::Literal(_)]))
}

/// The place of each such fragment, what it holds, and the seal that it needs.
fn fragments(tokens: &[TokenTree]) -> Vec<(usize, Vec<TokenTree>, Seal)> {
    let mut fragments = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        if let Some(inner) = fragile(token) {
            let seal = match (&flatten(&inner), &tokens[at + 1..]) {
                (flat, after) if is_safe_open(flat, after) => Seal::Needless,
                (flat, after) if takes_parentheses(&tokens[..at], flat, after) => Seal::Parentheses,
                _ => Seal::Brackets,
            };
            fragments.push((at, inner, seal));
        }
    }
    fragments
}

/// Lists the streams that have a fragment in need of brackets. `tokens` are those of `unopened`.
fn find_holders(unopened: TokenStream, tokens: &[TokenTree], holders: &mut Vec<TokenTree>) {
    let fragments = fragments(tokens);
    if fragments.iter().any(|fragment| fragment.2 == Seal::Brackets) {
        holders.push(group(Delimiter::Brace, unopened));
    }
    for (at, inner, _) in &fragments {
        find_holders(unopened_within(&tokens[*at]), inner, holders);
    }
}

/// Each of `answers` has the tokens of one holder, each in brackets.
fn add_seals(tokens: &mut [TokenTree], answers: &mut Iter<'_, TokenTree>) {
    let (fragments, mut brackets) = (fragments(tokens), Vec::new());
    if fragments.iter().any(|fragment| fragment.2 == Seal::Brackets) {
        let answer = answers.next().and_then(|answer| inside(answer, Delimiter::Brace));
        brackets = answer.unwrap_or_default();
        brackets.retain(|seal| unsealed(seal).is_some_and(|token| fragile(&token).is_some()));
    }
    // `macro_rules!` drops the invisible groups of other procedural macros, as the parser does.
    let are_aligned = brackets.len() == fragments.len();
    for (number, (at, mut inner, seal)) in fragments.into_iter().enumerate() {
        add_seals(&mut inner, answers);
        let mut seal = match seal {
            Seal::Parentheses => group(Delimiter::Parenthesis, unopened_within(&tokens[at])),
            Seal::Brackets if are_aligned => brackets[number].clone(),
            _ => continue,
        };
        let span = tokens[at].span();
        seal.set_span(span);
        let mut sealed = vec![Punct::new(SEALED, Spacing::Alone).into(), seal];
        sealed.append(&mut inner);
        tokens[at] = group(Delimiter::None, TokenStream::from_iter(sealed));
        tokens[at].set_span(span);
    }
}

/// Here the fragments within `fragment` still have their meaning.
fn unopened_within(fragment: &TokenTree) -> TokenStream {
    if let TokenTree::Group(group) = fragment { group.stream() } else { TokenStream::new() }
}

/// Expressions, types and patterns take parentheses. A path with generics does not, nor an attribute,
/// a generic argument, or the bound of a pattern's range. Commas must stay where `commas` counts them.
fn takes_parentheses(before: &[TokenTree], fragment: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_one_of = |token: Option<&TokenTree>, first, second| {
        token.is_some_and(|token| is_punct(token, first) || is_punct(token, second))
    };
    let may_be_argument = is_one_of(before.last(), '<', ',') && is_one_of(after.first(), '>', ',');
    let name = fragment.iter().position(|token| is_punct(token, '<')).unwrap_or(0);
    let may_be_path = match &fragment[..name] {
        [path @ .., _, colon] if is_punct(colon, ':') => is_path(path),
        path => is_path(path),
    };
    match fragment {
        [] | [TokenTree::Punct(_), TokenTree::Literal(_)] => false,
        [first, ..] if is_punct(first, '#') => false,
        _ => {
            !(may_be_argument || may_be_path && contains(fragment, '>') || contains(fragment, ','))
        }
    }
}

/// Whether a fragment is one operand even without its group: a path, brackets, a call or a lifetime.
/// Those get no seal, so that `$type::new()` is accepted, as phf accepts it, though Rust does not.
fn is_safe_open(fragment: &[TokenTree], after: &[TokenTree]) -> bool {
    let path = match fragment {
        [TokenTree::Group(_)] => return true,
        [tick, _] if is_punct(tick, '\'') => return true,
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
