//! Finds the patterns among the arms of `switch!`. Guards and bodies pass through unparsed.

use crate::error::{Errors, Result};
use crate::expression::{last_comma, outside_generics};
use crate::key::Key;
use crate::literal::Evaluated;
use crate::tokens::{
    conditions, find_arrow, flatten, is_group, is_punct, is_word, split_attributes,
};
use crate::written::{Written, missing_comma, parse_alternatives};
use proc_macro::{Delimiter, TokenTree};
use std::ops::Range;

pub enum Pattern {
    Keys(Vec<Written>),
    /// `_`, or a name for the value.
    Any(TokenTree),
}

pub struct Arm<'a> {
    pub attributes: &'a [TokenTree],
    pub pattern: Pattern,
    /// The number of keys in earlier arms.
    pub first_place: usize,
    /// What follows `if`.
    pub guard: Option<&'a [TokenTree]>,
    /// What follows the arrow, with its comma if it has one.
    pub body: &'a [TokenTree],
}

impl Arm<'_> {
    pub fn keys(&self) -> &[Written] {
        if let Pattern::Keys(keys) = &self.pattern { keys } else { &[] }
    }

    /// The places of its keys among those of all arms.
    pub fn places(&self) -> Range<usize> {
        self.first_place..self.first_place + self.keys().len()
    }

    /// Whether a value that matches the pattern may still go on to later arms.
    pub fn is_conditional(&self) -> bool {
        self.guard.is_some() || !conditions(self.attributes).is_empty()
    }
}

pub fn parse(tokens: &[TokenTree]) -> Result<Vec<Arm<'_>>> {
    let mut arms: Vec<Arm<'_>> = Vec::new();
    let mut rest = tokens;
    while let Some(arrow) = find_arrow(rest) {
        let (before, after) = (&rest[..arrow], &rest[arrow + 2..]);
        let arm = match arms.last_mut() {
            None => parse_head(before, &rest[arrow])?,
            Some(previous) => {
                let (start, arm) = next_head(before, &rest[arrow])?;
                previous.body = &before[..start];
                Arm { first_place: previous.places().end, ..arm }
            }
        };
        arms.push(Arm { body: after, ..arm });
        rest = after;
    }
    if arms.is_empty() && !tokens.is_empty() {
        return Err(Errors::new(tokens, "expected `\"key\" => expression`"));
    }
    Ok(arms)
}

/// The next arm, and where it starts among the tokens between two arrows. The body before it ends in
/// a comma or a block. So may parts of that body, but no pattern follows those.
fn next_head<'a>(between: &'a [TokenTree], arrow: &TokenTree) -> Result<(usize, Arm<'a>)> {
    let arm_at = |start: usize| Ok((start, parse_head(&between[start..], arrow)?));
    let ends_body = |token| {
        is_punct(token, ',')
            || is_group(token, Delimiter::Brace)
            || is_group(token, Delimiter::None)
    };
    let mut outcome = match last_comma(between) {
        Some(comma) => arm_at(comma + 1),
        None => Err(missing_comma(between.last().unwrap_or(arrow))),
    };
    for start in 1..between.len() {
        if outcome.is_err() && ends_body(&between[start - 1]) {
            outcome = arm_at(start);
        }
    }
    outcome
}

/// An arm that has no body yet, from all that stands before its arrow.
fn parse_head<'a>(head: &'a [TokenTree], arrow: &TokenTree) -> Result<Arm<'a>> {
    let (attributes, head) = split_attributes(head);
    let (pattern, guard) = match head.iter().position(|token| is_word(token, "if")) {
        Some(at) => (&head[..at], Some(&head[at + 1..])),
        None => (head, None),
    };
    if pattern.is_empty() {
        return Err(Errors::new(head.first().unwrap_or(arrow), "expected a key before this"));
    }
    Ok(Arm { attributes, pattern: parse_pattern(pattern)?, first_place: 0, guard, body: &[] })
}

fn parse_pattern(tokens: &[TokenTree]) -> Result<Pattern> {
    if let [name @ TokenTree::Ident(_)] = &flatten(tokens)[..] {
        // A capital marks a constant, which must not turn into a binding that matches everything.
        if !has_capital(name) && !matches!(&*name.to_string(), "else" | "true" | "false") {
            return Ok(Pattern::Any(name.clone()));
        }
    }
    if is_end_of_body(tokens) {
        return Err(Errors::new(tokens, "expected a key; put one with braces in parentheses"));
    }
    let (mut keys, mut errors) = (Vec::new(), Errors::default());
    parse_alternatives(tokens, &mut |written| match written.and_then(require_text) {
        Ok(written) => keys.push(written),
        Err(error) => errors.add(error),
    });
    errors.into_result().map(|()| Pattern::Keys(keys))
}

pub fn has_capital(name: &TokenTree) -> bool {
    name.to_string().chars().any(char::is_uppercase)
}

/// Whether `tokens` have a comma or a block, other than that of `const { … }` or `name! { … }`.
fn is_end_of_body(tokens: &[TokenTree]) -> bool {
    let introduces_block = |token| is_word(token, "const") || is_punct(token, '!');
    outside_generics(tokens).iter().any(|&(at, token)| {
        is_punct(token, ',')
            || is_group(token, Delimiter::Brace)
                && !tokens[..at].last().is_some_and(introduces_block)
    })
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
