//! A key as it was written: a literal, whose value the macro knows, or any other constant.

use super::literal::{Evaluated, evaluate};
use crate::error::{Errors, Place, Result};
use crate::tokens::fragment::{contents, flatten};
use crate::tokens::{is_punct, is_word, starts_with_pair};
use fks_gen::PhfHash;
use fks_gen::internal::Key;
use proc_macro::TokenTree;

pub const WILDCARD: &str = "`_` cannot be a key; give a default where you call `get`";

pub struct Written {
    pub tokens: Vec<TokenTree>,
    pub literal: Option<Evaluated>,
}

impl Written {
    fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let literal = evaluate(tokens)?;
        if literal.is_none() {
            refuse_patterns(&flatten(tokens))?;
        }
        Ok(Self { tokens: tokens.to_vec(), literal })
    }

    pub fn place(&self) -> Place {
        self.tokens[..].into()
    }

    /// The bytes of a literal string or byte string.
    pub fn literal_bytes(&self) -> Option<&[u8]> {
        self.literal.as_ref()?.key.fks_bytes()
    }
}

/// The value of each key, if all are literals.
pub fn literal_values<'a>(keys: &[&'a Written]) -> Option<Vec<&'a Key>> {
    let mut values = Vec::with_capacity(keys.len());
    for key in keys {
        values.push(&key.literal.as_ref()?.key);
    }
    Some(values)
}

/// The keys of `a | b | c`.
pub fn parse_alternatives(tokens: &[TokenTree], each: &mut dyn FnMut(Result<Written>)) {
    for_alternatives(tokens, &mut |key| each(key.and_then(Written::parse)));
}

/// What stands between the bars of `a | b | c`, which a fragment may hold too.
pub fn for_alternatives(tokens: &[TokenTree], each: &mut dyn FnMut(Result<&[TokenTree]>)) {
    let alternatives = match tokens {
        [single] => match contents(single) {
            Some(inner) if find_bar(&flatten(&inner)).is_some() => {
                return for_alternatives(&inner, each);
            }
            _ => return each(Ok(tokens)),
        },
        [_, rest @ ..] if find_bar(tokens) == Some(0) => rest,
        all => all,
    };
    let mut rest = Some(alternatives);
    while let Some(ahead) = rest {
        let bar = find_bar(ahead);
        rest = bar.map(|bar| &ahead[bar + 1..]);
        match &ahead[..bar.unwrap_or(ahead.len())] {
            [] => each(Err(Errors::new(tokens, "expected a key on each side of `|`"))),
            alternative @ [_] => for_alternatives(alternative, each),
            alternative => each(Ok(alternative)),
        }
    }
}

/// The first `|` that is not half of a `||`.
fn find_bar(tokens: &[TokenTree]) -> Option<usize> {
    let mut at = 0;
    while at < tokens.len() {
        match starts_with_pair(&tokens[at..], '|', '|') {
            true => at += 2,
            false if is_punct(&tokens[at], '|') => return Some(at),
            false => at += 1,
        }
    }
    None
}

pub fn missing_comma(before: &TokenTree) -> Errors {
    Errors::new(before, "expected `,` before this key")
}

/// Words three common mistakes better than the compiler would. It finds all others.
fn refuse_patterns(tokens: &[TokenTree]) -> Result<()> {
    match tokens {
        [only] if is_word(only, "_") => Err(Errors::new(only, WILDCARD)),
        [TokenTree::Literal(_), next @ TokenTree::Literal(_), ..] => Err(missing_comma(next)),
        [TokenTree::Literal(_), rest @ ..] if starts_with_pair(rest, '.', '.') => {
            Err(Errors::new(tokens, "for ranges, use `range_map!` or `range_set!`"))
        }
        _ => Ok(()),
    }
}
