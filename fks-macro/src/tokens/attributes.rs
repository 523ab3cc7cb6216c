//! The outer attributes of an entry or an arm.

use super::fragment::{contents, flatten};
use super::{inside, is_group, is_punct};
use proc_macro::{Delimiter, TokenTree};
use std::borrow::Cow;

/// Splits the leading `#[…]` attributes from the rest.
pub fn split(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    let mut len = 0;
    while len + 1 < tokens.len()
        && is_punct(&tokens[len], '#')
        && is_group(&tokens[len + 1], Delimiter::Bracket)
    {
        len += 2;
    }
    tokens.split_at(len)
}

/// The attributes and the keys of an entry. A `$key:expr` has its attributes inside.
pub fn split_from_keys(head: &[TokenTree]) -> (Vec<TokenTree>, Cow<'_, [TokenTree]>) {
    let (outer, keys) = split(head);
    let mut attributes = outer.to_vec();
    if let [first, rest @ ..] = keys {
        let is_whole_key = rest.first().is_none_or(|next| is_punct(next, '|'));
        if let Some(inner) = contents(first).filter(|_| is_whole_key) {
            let (mut more, inner_keys) = split_from_keys(&inner);
            if !more.is_empty() {
                attributes.append(&mut more);
                return (attributes, Cow::Owned([&inner_keys, rest].concat()));
            }
        }
    }
    (attributes, Cow::Borrowed(keys))
}

/// Those of `attributes` that may remove what they stand on.
pub fn conditions(mut attributes: &[TokenTree]) -> Vec<TokenTree> {
    let mut kept = Vec::new();
    while let [_, contents, rest @ ..] = attributes {
        if is_named(contents, &["cfg", "cfg_attr"]) {
            kept.extend_from_slice(&attributes[..2]);
        }
        attributes = rest;
    }
    kept
}

/// Whether `token` is the `[…]` of an attribute with one of these names.
pub fn is_named(token: &TokenTree, names: &[&str]) -> bool {
    let contents = inside(token, Delimiter::Bracket).unwrap_or_default();
    let name = flatten(&contents).first().map(ToString::to_string).unwrap_or_default();
    names.contains(&name.trim_start_matches("r#"))
}
