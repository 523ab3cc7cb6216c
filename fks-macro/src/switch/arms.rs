//! The arms of `switch!`. Guards and bodies pass through unparsed.

use super::borders::{before_guard, find_keys};
use crate::error::{Errors, Result};
use crate::keys::literal::Evaluated;
use crate::keys::written::{Written, missing_comma, parse_alternatives};
use crate::tokens::attributes::{conditions, split_from_keys};
use crate::tokens::fragment::flatten;
use crate::tokens::{find_arrow, inside, is_path, is_punct, is_word};
use fks_gen::internal::Key;
use proc_macro::{Delimiter, TokenTree};
use std::ops::Range;

pub struct Pattern {
    /// None if it matches any value.
    pub keys: Option<Vec<Written>>,
    /// The name that it gives the value, with its `mut`. It may be empty.
    pub binding: Vec<TokenTree>,
}

pub struct Arm<'a> {
    pub attributes: Vec<TokenTree>,
    pub pattern: Pattern,
    /// The number of keys in earlier arms.
    pub first_place: usize,
    /// Its guard if it has one, its arrow, its body, and its comma if it has one.
    pub rest: &'a [TokenTree],
}

impl Arm<'_> {
    pub fn keys(&self) -> &[Written] {
        self.pattern.keys.as_deref().unwrap_or_default()
    }

    /// The places of its keys among those of all arms.
    pub fn places(&self) -> Range<usize> {
        self.first_place..self.first_place + self.keys().len()
    }

    pub fn has_guard(&self) -> bool {
        find_arrow(self.rest) != Some(0)
    }

    /// Whether a value that matches the pattern may still go on to later arms.
    pub fn is_conditional(&self) -> bool {
        self.has_guard() || !conditions(&self.attributes).is_empty()
    }
}

/// All the arms. One with an error has no keys.
pub fn parse<'a>(tokens: &'a [TokenTree], errors: &mut Errors) -> Vec<Arm<'a>> {
    let (mut arms, mut gap_start, mut previous_rest) = (Vec::<Arm<'_>>::new(), 0, 0);
    while let Some(len) = find_arrow(&tokens[gap_start..]) {
        let (gap, first_place) = (&tokens[gap_start..][..len], arms.last().map(Arm::places));
        let keys = match arms.last_mut() {
            None => 0..before_guard(gap),
            Some(previous) => {
                let keys = find_keys(gap).unwrap_or_else(|| {
                    let end = before_guard(gap);
                    let start = end.saturating_sub(1);
                    errors.add(missing_comma(&tokens[gap_start + start]));
                    start..end
                });
                previous.rest = &tokens[previous_rest..gap_start + keys.start];
                keys
            }
        };
        previous_rest = gap_start + keys.end;
        let (attributes, keys) = split_from_keys(&gap[keys]);
        let rest = &tokens[previous_rest..];
        let pattern = parse_pattern(&keys, &rest[0], errors);
        let first_place = first_place.map_or(0, |places| places.end);
        arms.push(Arm { attributes, pattern, first_place, rest });
        gap_start += len + 2;
    }
    if arms.is_empty() && !tokens.is_empty() {
        errors.add(Errors::new(tokens, "expected `\"key\" => expression`"));
    }
    arms
}

fn parse_pattern(tokens: &[TokenTree], next: &TokenTree, errors: &mut Errors) -> Pattern {
    let mut keys = Vec::new();
    let flat = flatten(tokens);
    let name = usize::from(flat.first().is_some_and(|first| is_word(first, "mut")));
    match &flat[name..] {
        [] => errors.add(Errors::new(next, "expected a key before this")),
        [only] if is_word(only, "_") => return Pattern { keys: None, binding: Vec::new() },
        [only @ TokenTree::Ident(_)] if is_binding(&only.to_string()) => {
            return Pattern { keys: None, binding: flat.to_vec() };
        }
        [TokenTree::Ident(_), at, rest @ ..] if is_punct(at, '@') => {
            let rest = tokens
                .iter()
                .position(|token| is_punct(token, '@'))
                .map_or(rest, |at| &tokens[at + 1..]);
            return Pattern {
                binding: flat[..=name].to_vec(),
                ..parse_pattern(rest, next, errors)
            };
        }
        [first, ..] if is_word(first, "ref") => {
            errors.add(Errors::new(first, "remove `ref`, and write `switch!(&value, …)`"));
        }
        _ => {
            // Strings have no operator `|`, so it separates keys in parentheses too.
            let enclosed = inside(&flat[0], Delimiter::Parenthesis).filter(|_| flat.len() == 1);
            let alternatives = enclosed.filter(|inner| are_simple_keys(&flatten(inner)));
            let tokens = alternatives.as_deref().unwrap_or(tokens);
            parse_alternatives(tokens, &mut |written| match written.and_then(require_text) {
                Ok(written) => keys.push(written),
                Err(error) => errors.add(error),
            });
        }
    }
    Pattern { keys: Some(keys), binding: Vec::new() }
}

/// Whether `tokens` are literals and paths with bars between them.
fn are_simple_keys(tokens: &[TokenTree]) -> bool {
    let is_simple = |key: &[_]| matches!(key, [TokenTree::Literal(_)]) || is_path(key);
    tokens.split(|token| is_punct(token, '|')).all(is_simple)
}

/// A capital marks a constant, which must not turn into a binding that matches everything.
fn is_binding(name: &str) -> bool {
    !name.chars().any(char::is_uppercase) && !matches!(name, "true" | "false")
}

fn require_text(written: Written) -> Result<Written> {
    match &written.literal {
        None | Some(Evaluated { key: Key::Str(_) | Key::Bytes(_), .. }) => Ok(written),
        Some(Evaluated { key, .. }) => {
            let kind = key.kind();
            let message = format!(
                "`switch!` takes strings and byte strings, and this is {kind}; use `match`"
            );
            Err(Errors::new(written.place(), message))
        }
    }
}
