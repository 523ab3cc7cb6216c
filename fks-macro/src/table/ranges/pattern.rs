//! A range as it was written. It means what it would in a `match`.

use super::bound::{Bound, KeyType, unparenthesized};
use crate::error::{Errors, Result};
use crate::keys::written::{WILDCARD, missing_comma};
use crate::tokens::{is_punct, is_word, starts_with_pair};
use fks_gen::internal::KeyNumber;
use proc_macro::TokenTree;

pub struct Pattern {
    pub tokens: Vec<TokenTree>,
    /// An open end has none, and a single key is both.
    pub bounds: [Option<Bound>; 2],
    includes_end: bool,
}

impl Pattern {
    pub fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let tokens = unparenthesized(tokens);
        let mut dots = None;
        for (at, token) in tokens.iter().enumerate() {
            match (token, tokens.get(at + 1)) {
                (TokenTree::Literal(_), Some(next @ TokenTree::Literal(_))) => {
                    return Err(missing_comma(next));
                }
                _ if dots.is_none() && starts_with_pair(&tokens[at..], '.', '.') => dots = Some(at),
                _ => {}
            }
        }
        let Some(dots) = dots else {
            if matches!(&tokens[..], [only] if is_word(only, "_")) {
                return Err(Errors::new(&tokens[..], WILDCARD));
            }
            let key = Some(Bound::parse(&tokens)?);
            return Ok(Self { tokens, bounds: [key.clone(), key], includes_end: true });
        };
        let (end, includes_end) = match &tokens[dots + 2..] {
            [dot, ..] if is_punct(dot, '.') => {
                return Err(Errors::new(&tokens[dots..dots + 3], "write `..=` to include the end"));
            }
            [equals] if is_punct(equals, '=') => {
                return Err(Errors::new(equals, "expected the last key after `..=`"));
            }
            [equals, end @ ..] if is_punct(equals, '=') => (end, true),
            end => (end, end.is_empty()),
        };
        let bound = |tokens: &[_]| (!tokens.is_empty()).then(|| Bound::parse(tokens)).transpose();
        let bounds = [bound(&tokens[..dots])?, bound(end)?];
        Ok(Self { tokens, bounds, includes_end })
    }

    /// The first key and the last, in a table whose bounds show this type.
    pub fn keys(&self, key_type: Option<KeyType>) -> Result<(KeyNumber, KeyNumber)> {
        let error = |message: &str| Errors::new(&self.tokens[..], message);
        let number = |end: usize| match (&self.bounds[end], key_type) {
            (Some(bound), _) => Ok(bound.number),
            (None, Some(key_type)) => key_type.extremes[end]
                .ok_or_else(|| error("this open end depends on the target; write a number")),
            (None, None) => Err(error(
                "a macro cannot see the table's type, which an open end needs; \
                 give one bound a suffix, as in `10_u32..`",
            )),
        };
        let (first, end) = (number(0)?, number(1)?);
        match if self.includes_end { Some(end) } else { end.previous() } {
            Some(last) if first <= last => Ok((first, last)),
            _ if first == end => {
                Err(error("this range has no key; write `..=` to include its end"))
            }
            _ => Err(error("this range ends before it starts; write its least key first")),
        }
    }
}
