//! Finds the keys among the tokens between two arrows: a body, then keys, and perhaps a guard.
//!
//! Bodies and guards go to a real `match` as they are, so the compiler says where those end. The
//! keys are read from their far end, where two facts settle it: no expression has an `if` straight
//! after an operand, and a string is no comparison, so a key's `<` and `>` are brackets.

use crate::call::commas;
use crate::tokens::attributes;
use crate::tokens::fragment::{contents, flatten};
use crate::tokens::{is_group, is_punct, is_word, opening_angle};
use proc_macro::{Delimiter, TokenTree};
use std::ops::Range;
use std::slice;

/// Every keyword that an expression may follow.
const BEFORE_EXPRESSION: [&str; 11] =
    ["become", "box", "break", "const", "else", "if", "in", "match", "mut", "return", "while"];

/// The place of the attributes and keys, unless the body before them lacks its comma.
pub fn find_keys(gap: &[TokenTree]) -> Option<Range<usize>> {
    let start = match gap {
        // Nothing but `.` and `?` continues a body after its block.
        [block, next, ..]
            if is_block(block) && !['.', '?', ','].iter().any(|&mark| is_punct(next, mark)) =>
        {
            Some(1)
        }
        _ => commas::plain(gap).map(|comma| comma + 1),
    };
    if let Some(start) = start {
        return Some(start..start + before_guard(&gap[start..]));
    }
    let end = before_guard(gap);
    Some(after_body(&gap[..end])?..end)
}

/// The number of tokens before the `if` of a guard, or else of all.
pub fn before_guard(tokens: &[TokenTree]) -> usize {
    for (at, token) in tokens.iter().enumerate() {
        if is_word(token, "if") && ends_with_operand(&flatten(&tokens[..at])) {
            return at;
        }
    }
    tokens.len()
}

fn ends_with_operand(tokens: &[TokenTree]) -> bool {
    match tokens {
        [.., before, _] if is_punct(before, '#') || is_punct(before, '\'') => false,
        [.., last] if is_punct(last, '>') => ends_with_cast(tokens),
        [] | [.., TokenTree::Punct(_)] => false,
        [.., last] => !BEFORE_EXPRESSION.iter().any(|keyword| is_word(last, keyword)),
    }
}

/// Whether the last `>` closes a type after `as`, where it could otherwise compare.
fn ends_with_cast(tokens: &[TokenTree]) -> bool {
    let Some(mut at) = opening_angle(tokens) else { return false };
    let is_in_path = |token| matches!(token, &TokenTree::Ident(_)) || is_punct(token, ':');
    while at > 0 && is_in_path(&tokens[at - 1]) && !is_word(&tokens[at - 1], "as") {
        at -= 1;
    }
    while at > 0 && (is_punct(&tokens[at - 1], '&') || is_punct(&tokens[at - 1], '\'')) {
        at -= 1;
    }
    at > 0 && is_word(&tokens[at - 1], "as")
}

/// Where the keys start that `tokens` end with. The body before them ends in a comma or a block.
fn after_body(tokens: &[TokenTree]) -> Option<usize> {
    let (lead, mut at, mut after_block) = (attributes::split(tokens).0.len(), tokens.len(), None);
    while at > lead {
        let so_far = &tokens[lead..at];
        if after_block.is_none() && at < tokens.len() && ends_with_body_block(so_far) {
            after_block = Some(at);
            if !may_continue_block(&tokens[at]) {
                break;
            }
        }
        match so_far {
            [.., last] if is_punct(last, ',') => return Some(at),
            [.., last] if is_punct(last, '>') => at = lead + opening_angle(so_far).unwrap_or(0),
            _ => at -= 1,
        }
    }
    after_block
}

/// If so, the block may be part of a key, and a comma further back would show that.
fn may_continue_block(next: &TokenTree) -> bool {
    match next {
        TokenTree::Literal(_) => false,
        TokenTree::Ident(_) => is_word(next, "else") || is_word(next, "as"),
        _ => !is_punct(next, '#'),
    }
}

/// A key may have a block as well, as in `const { … }` and `name! { … }`.
fn ends_with_body_block(tokens: &[TokenTree]) -> bool {
    match tokens {
        [only] => is_block(only) || contents(only).is_some(),
        [first, last] if is_word(first, "const") => is_block(last),
        [.., before, last] => {
            let is_in_key = is_word(before, "const")
                || [',', '|', '!'].iter().any(|&mark| is_punct(before, mark));
            is_block(last) && !is_in_key
        }
        [] => false,
    }
}

fn is_block(token: &TokenTree) -> bool {
    matches!(&flatten(slice::from_ref(token))[..], [only] if is_group(only, Delimiter::Brace))
}
