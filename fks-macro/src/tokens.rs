//! Reading and writing token trees. Values pass through unparsed, which keeps big tables quick to
//! compile and spares users the build of a parser for all of Rust.
//!
//! This crate prefers loops to chains of iterators: every chain is compiled anew in a user's cold build.

use proc_macro::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};
use std::borrow::Cow;

pub fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident.to_string() == word)
}

pub fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

/// What `token` encloses, if it is a group of this kind.
pub fn inside(token: &TokenTree, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(trees(group.stream())),
        _ => None,
    }
}

/// Opens the invisible groups in which `macro_rules!` passes fragments on.
pub fn flatten(tokens: &[TokenTree]) -> Cow<'_, [TokenTree]> {
    if !tokens.iter().any(|token| is_group(token, Delimiter::None)) {
        return Cow::Borrowed(tokens);
    }
    let mut opened = Vec::new();
    for token in tokens {
        match inside(token, Delimiter::None) {
            Some(inner) => opened.extend_from_slice(&flatten(&inner)),
            None => opened.push(token.clone()),
        }
    }
    Cow::Owned(opened)
}

/// Where the first `=>` starts.
pub fn find_arrow(tokens: &[TokenTree]) -> Option<usize> {
    let mut at = 0;
    while at + 1 < tokens.len() {
        if let (TokenTree::Punct(equals), TokenTree::Punct(greater)) =
            (&tokens[at], &tokens[at + 1])
        {
            if (equals.as_char(), equals.spacing(), greater.as_char()) == ('=', Spacing::Joint, '>')
            {
                return Some(at);
            }
        }
        at += 1;
    }
    None
}

/// Splits the leading `#[…]` attributes from the rest.
pub fn split_attributes(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    let mut len = 0;
    while len + 1 < tokens.len()
        && is_punct(&tokens[len], '#')
        && is_group(&tokens[len + 1], Delimiter::Bracket)
    {
        len += 2;
    }
    tokens.split_at(len)
}

/// Those of `attributes` that may remove what they stand on.
pub fn conditions(mut attributes: &[TokenTree]) -> Vec<TokenTree> {
    let mut kept = Vec::new();
    while let [_, contents, rest @ ..] = attributes {
        if is_attribute(contents, &["cfg", "cfg_attr"]) {
            kept.extend_from_slice(&attributes[..2]);
        }
        attributes = rest;
    }
    kept
}

/// Whether `token` is the `[…]` of an attribute with one of these names.
pub fn is_attribute(token: &TokenTree, names: &[&str]) -> bool {
    let contents = inside(token, Delimiter::Bracket).unwrap_or_default();
    flatten(&contents).first().is_some_and(|first| names.iter().any(|name| is_word(first, name)))
}

pub fn trees(tokens: TokenStream) -> Vec<TokenTree> {
    tokens.into_iter().collect()
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    TokenStream::from_iter(tokens.to_vec())
}

pub fn group(delimiter: Delimiter, contents: TokenStream) -> TokenTree {
    Group::new(delimiter, contents).into()
}

/// The elements in brackets of this kind, each with a comma after it.
pub fn list(delimiter: Delimiter, elements: Vec<TokenTree>) -> TokenTree {
    let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
    let mut tokens = Vec::new();
    for element in elements {
        tokens.push(element);
        tokens.push(comma.clone());
    }
    group(delimiter, TokenStream::from_iter(tokens))
}

pub fn array(elements: Vec<TokenTree>) -> TokenStream {
    list(Delimiter::Bracket, elements).into()
}

/// Lexes source that this crate or `fks-gen` wrote.
pub fn code(source: &str) -> TokenStream {
    source.parse().expect("fks writes balanced Rust source")
}

/// The names of identifiers in a template, and what stands in for each.
pub type Holes<'a> = [(&'a str, &'a TokenStream)];

/// Lexes `template`, and puts tokens in place of the identifiers that name them.
pub fn fill(template: &str, holes: &Holes<'_>) -> TokenStream {
    substitute(code(template), holes, None)
}

/// The same, and the compiler shows its errors about the template's own tokens at `span`.
pub fn fill_at(span: Span, template: &str, holes: &Holes<'_>) -> TokenStream {
    substitute(code(template), holes, Some(span))
}

fn substitute(tokens: TokenStream, holes: &Holes<'_>, span: Option<Span>) -> TokenStream {
    let mut filled: Vec<TokenStream> = Vec::new();
    for mut token in tokens {
        if let TokenTree::Group(outer) = &token {
            token = group(outer.delimiter(), substitute(outer.stream(), holes, span));
        } else if let Some(&(_, filling)) = holes.iter().find(|(name, _)| is_word(&token, name)) {
            filled.push(filling.clone());
            continue;
        }
        if let Some(span) = span {
            token.set_span(span);
        }
        filled.push(token.into());
    }
    TokenStream::from_iter(filled)
}
