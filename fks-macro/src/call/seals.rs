//! Gives each fragment its seal: see `tokens::fragment`.

use super::{Call, Stop};
use crate::tokens::fragment::{SEALED, flatten, unsealed};
use crate::tokens::{
    group, inside, is_group, is_path, is_punct, opening_angle, starts_with_pair, trees,
};
use proc_macro::{Delimiter, Punct, Spacing, TokenStream, TokenTree};
use std::slice::Iter;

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
