//! Rust source that is edited as text: its tokens, and ways to take a balanced run of them apart.

mod lexer;

pub use lexer::{Kind, NotRust, Token, tokenize};

use std::iter;
use std::ops::Range;

pub type Tokens<'a> = &'a [Token<'a>];

/// Where the tokens stand in the file.
pub fn bytes(tokens: Tokens<'_>) -> Range<usize> {
    tokens.first().map_or(0, |first| first.start)..tokens.last().map_or(0, Token::end)
}

/// Their text, without the blanks and comments between them.
pub fn joined(tokens: Tokens<'_>) -> String {
    tokens.iter().map(|token| token.text).collect()
}

/// The number of tokens in the tree that `first` starts: one, or a whole pair of brackets.
pub fn tree_len(first: &Token<'_>) -> usize {
    match first.kind {
        Kind::Open(to_partner) => to_partner + 1,
        _ => 1,
    }
}

/// The place of each tree's first token.
pub fn trees(tokens: Tokens<'_>) -> impl Iterator<Item = usize> {
    iter::successors(Some(0), |&at| Some(at + tree_len(tokens.get(at)?)))
        .take_while(|&at| at < tokens.len())
}

/// What the brackets hold, if the tokens are one pair that starts with `open`.
pub fn inside<'a>(tokens: Tokens<'a>, open: &str) -> Option<Tokens<'a>> {
    match tokens {
        [first, inner @ .., _] if first.text == open && tree_len(first) == tokens.len() => {
            Some(inner)
        }
        _ => None,
    }
}

/// What stands before and after the first comma that is outside all brackets.
pub fn split_at_comma(tokens: Tokens<'_>) -> Option<(Tokens<'_>, Tokens<'_>)> {
    let comma = trees(tokens).find(|&at| tokens[at].text == ",")?;
    Some((&tokens[..comma], &tokens[comma + 1..]))
}

/// The items of a list, which may end with a comma.
pub fn items(mut list: Tokens<'_>) -> impl Iterator<Item = Tokens<'_>> {
    iter::from_fn(move || {
        list.first()?;
        let item;
        (item, list) = split_at_comma(list).unwrap_or((list, &[]));
        Some(item)
    })
}

pub fn without_last_comma(tokens: Tokens<'_>) -> Tokens<'_> {
    match tokens {
        [rest @ .., last] if last.text == "," => rest,
        all => all,
    }
}

/// The callee, as [`joined`] text, and the argument of a call such as `a::b(c)`.
pub fn call(tokens: Tokens<'_>) -> Option<(String, Tokens<'_>)> {
    let (callee, arguments) = tokens.split_at(trees(tokens).last()?);
    Some((joined(callee), without_last_comma(inside(arguments, "(")?)))
}
