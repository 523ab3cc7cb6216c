//! Reading and writing token trees. Values pass through unparsed, which keeps big tables quick to
//! compile and spares users the build of a parser for all of Rust.
//!
//! This crate prefers loops to chains of iterators: every chain is compiled anew in a user's cold build.

pub mod attributes;
pub mod fragment;
pub mod spelling;

use proc_macro::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};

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

pub fn contains(tokens: &[TokenTree], character: char) -> bool {
    tokens.iter().any(|token| is_punct(token, character))
}

/// Whether `tokens` are names with `::` between them, and nothing else.
pub fn is_path(tokens: &[TokenTree]) -> bool {
    let mut after_name = false;
    for token in tokens {
        after_name = match token {
            TokenTree::Ident(_) if !after_name => true,
            _ if is_punct(token, ':') => false,
            _ => return false,
        };
    }
    after_name
}

/// Whether `tokens` start with an operator of these two characters.
pub fn starts_with_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(punct), next, ..]
        if punct.as_char() == first && punct.spacing() == Spacing::Joint && is_punct(next, second))
}

/// The place of the `<` that the last token closes.
pub fn opening_angle(tokens: &[TokenTree]) -> Option<usize> {
    let mut depth = 0;
    for at in (0..tokens.len()).rev() {
        depth += i32::from(is_punct(&tokens[at], '>'));
        depth -= i32::from(is_punct(&tokens[at], '<') || starts_with_pair(&tokens[at..], '-', '>'));
        if depth == 0 && is_punct(&tokens[at], '<') {
            return Some(at);
        }
    }
    None
}

/// Where the first `=>` starts.
pub fn find_arrow(tokens: &[TokenTree]) -> Option<usize> {
    let mut at = 0;
    while at < tokens.len() {
        if starts_with_pair(&tokens[at..], '=', '>') {
            return Some(at);
        }
        at += 1;
    }
    None
}

/// What stands between the commas of a list, which may end in one. It is for items that have no
/// comma of their own, as literals do not.
pub fn split_list(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let (mut items, mut start) = (Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        if is_punct(token, ',') {
            items.push(&tokens[start..at]);
            start = at + 1;
        }
    }
    if start < tokens.len() {
        items.push(&tokens[start..]);
    }
    items
}

/// Splits off the comma at the end, if there is one.
pub fn split_last_comma(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    let has_comma = tokens.last().is_some_and(|last| is_punct(last, ','));
    tokens.split_at(tokens.len() - usize::from(has_comma))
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
    let mut tokens = Vec::new();
    for element in elements {
        let mut comma = Punct::new(',', Spacing::Alone);
        if is_group(&element, Delimiter::None) {
            comma.set_span(element.span());
        }
        tokens.push(element);
        tokens.push(comma.into());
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
