//! Splits the user's tokens into entries.

use crate::error::{Errors, Result};
use crate::expression::{last_comma, split_list};
use crate::options;
use crate::tokens::{conditions, find_arrow, is_punct, split_attributes};
use crate::written::missing_comma;
use proc_macro::TokenTree;

#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub attributes: &'a [TokenTree],
    /// One key, or several with `|` between them.
    pub keys: &'a [TokenTree],
    /// Empty in a set.
    pub value: &'a [TokenTree],
}

impl<'a> Entry<'a> {
    /// `head` is all that stands before the arrow, and `near` is where to report that it has no key.
    fn new(head: &'a [TokenTree], value: &'a [TokenTree], near: &TokenTree) -> Result<Self> {
        match split_attributes(head) {
            (_, []) => Err(Errors::new(near, "expected a key before this")),
            (_, [hash, ..]) if is_punct(hash, '#') => Err(Errors::new(
                hash,
                "an option such as `#![seed = 7]` must come before all entries",
            )),
            (attributes, keys) => {
                options::refuse_on_entry(attributes)?;
                Ok(Self { attributes, keys, value })
            }
        }
    }

    pub fn is_conditional(&self) -> bool {
        !self.attributes.is_empty() && !conditions(self.attributes).is_empty()
    }
}

pub fn set_entries(tokens: &[TokenTree]) -> Result<Vec<Entry<'_>>> {
    if let Some(arrow) = find_arrow(tokens) {
        return Err(Errors::new(
            &tokens[arrow..arrow + 2],
            "a set has no values; use `map!` for those",
        ));
    }
    let (mut entries, mut end) = (Vec::new(), 0);
    for head in split_list(tokens) {
        end += head.len() + 1;
        entries.push(Entry::new(head, &[], &tokens[end.min(tokens.len()) - 1])?);
    }
    Ok(entries)
}

/// A value ends at the last comma before the next `=>`, since a key has no comma outside brackets
/// and generics.
pub fn map_entries(mut tokens: &[TokenTree]) -> Result<Vec<Entry<'_>>> {
    let mut entries = Vec::new();
    while !tokens.is_empty() {
        let arrow = find_arrow(tokens).unwrap_or(tokens.len());
        let head = &tokens[..arrow];
        if arrow == tokens.len() || last_comma(head).is_some() {
            return Err(missing_arrow(tokens));
        }

        let rest = &tokens[arrow + 2..];
        let (value, after) = match find_arrow(rest) {
            Some(next) => match last_comma(&rest[..next]) {
                Some(comma) => (&rest[..comma], &rest[comma + 1..]),
                None => return Err(missing_comma(&rest[next.saturating_sub(1)])),
            },
            None => match rest {
                [value @ .., comma] if is_punct(comma, ',') => (value, &[][..]),
                value => (value, &[][..]),
            },
        };
        match value {
            [] => {
                return Err(Errors::new(&tokens[arrow..arrow + 2], "expected a value after `=>`"));
            }
            [_] => {}
            _ => check_commas(value)?,
        }
        entries.push(Entry::new(head, value, &tokens[arrow])?);
        tokens = after;
    }
    Ok(entries)
}

/// Only generics and closures have commas outside brackets. Any other comma ends the value.
fn check_commas(value: &[TokenTree]) -> Result<()> {
    match value
        .iter()
        .position(|token| is_punct(token, ',') || is_punct(token, '<') || is_punct(token, '|'))
    {
        Some(at) if is_punct(&value[at], ',') && at + 1 < value.len() => {
            Err(missing_arrow(&value[at + 1..]))
        }
        Some(at) if is_punct(&value[at], ',') => Err(missing_arrow(&value[at..])),
        _ => Ok(()),
    }
}

/// The error for the entry at the start of `tokens`.
fn missing_arrow(tokens: &[TokenTree]) -> Errors {
    match tokens.iter().position(|token| is_punct(token, ',')).unwrap_or(tokens.len()) {
        0 => Errors::new(&tokens[..1], "there is one comma too many here"),
        len => Errors::new(&tokens[..len], "expected `key => value`"),
    }
}
