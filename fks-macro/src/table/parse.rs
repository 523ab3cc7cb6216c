//! Splits the user's tokens into entries.

use crate::call::commas;
use crate::call::{Call, Stop};
use crate::error::{Errors, Result};
use crate::keys::written::missing_comma;
use crate::options;
use crate::tokens::attributes::{conditions, split_from_keys};
use crate::tokens::{find_arrow, is_punct, is_word, split_last_comma};
use proc_macro::TokenTree;
use std::borrow::Cow;

pub struct Entry<'a> {
    /// Its `#[cfg]` attributes.
    pub conditions: Vec<TokenTree>,
    /// One key, or several with `|` between them.
    pub keys: Cow<'a, [TokenTree]>,
    /// Empty in a set.
    pub value: &'a [TokenTree],
}

impl<'a> Entry<'a> {
    /// `head` is all that stands before the arrow, and `near` is where to report that it has no key.
    fn new(head: &'a [TokenTree], value: &'a [TokenTree], near: &TokenTree) -> Result<Self> {
        let (attributes, keys) = split_from_keys(head);
        match &keys[..] {
            [] => Err(Errors::new(near, "expected a key before this")),
            [hash, ..] if is_punct(hash, '#') => Err(Errors::new(
                hash,
                "an option such as `#![seed = 7]` must come before all entries",
            )),
            _ => {
                options::refuse_on_entry(&attributes)?;
                Ok(Self { conditions: conditions(&attributes), keys, value })
            }
        }
    }

    pub fn is_conditional(&self) -> bool {
        !self.conditions.is_empty()
    }
}

pub fn set<'a>(
    call: &mut Call,
    tokens: &'a [TokenTree],
    entries: &mut Vec<Entry<'a>>,
) -> Result<(), Stop> {
    if let Some(arrow) = find_arrow(tokens) {
        let map = if is_word(call.product(), "RangeSet") { "range_map" } else { "map" };
        let message = format!("a set has no values; use `{map}!` for those");
        return Err(Errors::new(&tokens[arrow..arrow + 2], message).into());
    }
    let mut end = 0;
    for head in commas::split_keys(call, tokens)? {
        end += head.len() + 1;
        entries.push(Entry::new(head, &[], &tokens[end.min(tokens.len()) - 1])?);
    }
    Ok(())
}

/// No expression has a `=>` outside brackets, so each one belongs to an entry.
pub fn map<'a>(
    call: &mut Call,
    tokens: &'a [TokenTree],
    entries: &mut Vec<Entry<'a>>,
) -> Result<(), Stop> {
    let (mut arrows, mut gaps, mut last) = (Vec::new(), Vec::new(), tokens);
    while let Some(arrow) = find_arrow(last) {
        gaps.push(&last[..arrow]);
        arrows.push(&last[arrow..arrow + 2]);
        last = &last[arrow + 2..];
    }
    let [first, gaps @ ..] = &gaps[..] else {
        return if tokens.is_empty() { Ok(()) } else { Err(missing_arrow(tokens).into()) };
    };
    let (mut head, commas) = (*first, commas::after_values(call, gaps)?);
    for (at, &arrow) in arrows.iter().enumerate() {
        let (value, next_head) = match gaps.get(at) {
            Some(gap) => match commas[at] {
                Some(comma) => (&gap[..comma], gap.get(comma + 1..).unwrap_or_default()),
                None => return Err(missing_comma(gap.last().unwrap_or(&arrow[1])).into()),
            },
            None => match commas::plain(last) {
                Some(comma) => (&last[..comma], &last[comma + 1..]),
                None => (split_last_comma(last).0, &[][..]),
            },
        };
        if commas::plain(head).is_some() {
            return Err(missing_arrow(head).into());
        }
        if value.is_empty() {
            return Err(Errors::new(arrow, "expected a value after `=>`").into());
        }
        entries.push(Entry::new(head, value, &arrow[0])?);
        head = next_head;
    }
    if head.is_empty() { Ok(()) } else { Err(missing_arrow(head).into()) }
}

/// The error for the entry at the start of `tokens`.
fn missing_arrow(tokens: &[TokenTree]) -> Errors {
    match tokens.iter().position(|token| is_punct(token, ',')).unwrap_or(tokens.len()) {
        0 => Errors::new(&tokens[..1], "there is one comma too many here"),
        len => Errors::new(&tokens[..len], "expected `key => value`"),
    }
}
