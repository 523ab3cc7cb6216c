//! Finds the patterns among the arms of `switch!`. Guards and bodies pass through unparsed.

use crate::error::{Errors, Place, Result};
use crate::key::Key;
use crate::literal::{Written, missing_comma, parse_alternatives};
use crate::tokens::{
    conditions, find_arrow, flatten, is_group, is_punct, is_word, split_attributes,
};
use proc_macro2::{Delimiter, TokenTree};

pub enum Pattern {
    Keys(Vec<Written>),
    /// `_`, or a name for the value.
    Any(TokenTree),
}

pub struct Arm<'a> {
    pub attributes: &'a [TokenTree],
    pub pattern: Pattern,
    /// The guard, the arrow and the body.
    pub rest: &'a [TokenTree],
}

impl Arm<'_> {
    /// Whether a value that matches the pattern may still go on to later arms.
    pub fn is_conditional(&self) -> bool {
        is_word(&self.rest[0], "if") || conditions(self.attributes).next().is_some()
    }
}

pub fn parse(tokens: &[TokenTree]) -> Result<Vec<Arm<'_>>> {
    let mut arms: Vec<Arm<'_>> = Vec::new();
    let mut searched = 0;
    while let Some(arrow) = find_arrow(&tokens[searched..]).map(|at| searched + at) {
        let next = if arms.is_empty() {
            arm_at(tokens, 0, arrow)?
        } else {
            next_arm(tokens, searched, arrow)?
        };
        if let Some(previous) = arms.last_mut() {
            previous.rest = &previous.rest[..previous.rest.len() - (tokens.len() - next.0)];
        }
        arms.push(next.1);
        searched = arrow + 2;
    }
    if arms.is_empty() && !tokens.is_empty() {
        return Err(Errors::new(tokens, "expected `\"key\" => expression`"));
    }
    Ok(arms)
}

/// The arm whose arrow is at `arrow`, and where it starts. The previous body starts at `body`, and
/// ends in a comma or a block. So may parts of it, but no pattern follows those.
fn next_arm(tokens: &[TokenTree], body: usize, arrow: usize) -> Result<(usize, Arm<'_>)> {
    let ends_body = |token| {
        is_punct(token, ',')
            || is_group(token, Delimiter::Brace)
            || is_group(token, Delimiter::None)
    };
    let mut outcome = Err(missing_comma(&tokens[arrow - 1]));
    for start in (body + 1..arrow).filter(|&start| ends_body(&tokens[start - 1])) {
        outcome = outcome.or_else(|_| arm_at(tokens, start, arrow));
    }
    outcome
}

/// The arm that starts at `start`. Its `rest` runs to the end of `tokens`.
fn arm_at(tokens: &[TokenTree], start: usize, arrow: usize) -> Result<(usize, Arm<'_>)> {
    let (attributes, head) = split_attributes(&tokens[start..arrow]);
    let len = head.iter().position(|token| is_word(token, "if")).unwrap_or(head.len());
    let rest = &tokens[start + attributes.len() + len..];
    if len == 0 {
        return Err(Errors::new(&rest[0], "expected a key before this"));
    }
    Ok((start, Arm { attributes, pattern: parse_pattern(&head[..len])?, rest }))
}

fn parse_pattern(tokens: &[TokenTree]) -> Result<Pattern> {
    if let [name @ TokenTree::Ident(_)] = &flatten(tokens)[..] {
        // A capital marks a constant, which must not turn into a binding that matches everything.
        let text = name.to_string();
        if !text.contains(char::is_uppercase) && !matches!(&*text, "else" | "true" | "false") {
            return Ok(Pattern::Any(name.clone()));
        }
    }
    let (mut keys, mut errors) = (Vec::new(), Errors::default());
    parse_alternatives(tokens, |written| match written {
        Ok(written @ Written { key: Key::Str(_) | Key::Bytes(_), .. }) => keys.push(written),
        Ok(Written { key, place, .. }) => errors.add(not_a_string(&key, place)),
        Err(error) => errors.add(error),
    });
    errors.into_result().map(|()| Pattern::Keys(keys))
}

fn not_a_string(key: &Key, place: Place) -> Errors {
    let message = format!(
        "`switch!` takes strings and byte strings, and this is {}; use `match`",
        key.kind()
    );
    Errors::new(place, message)
}
