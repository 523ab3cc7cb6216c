//! A key as it was written: a literal, whose value the macro knows, or any other constant.

use crate::error::{Errors, Place, Result};
use crate::expression::{intact, outside_generics};
use crate::key::Key;
use crate::literal::{Evaluated, evaluate};
use crate::spelling::spell;
use crate::tokens::{group, inside, is_group, is_punct, is_word};
use fks_gen::PhfHash;
use proc_macro::{Delimiter, TokenTree};

/// The words that may stand next to an operand within a constant.
const KEYWORDS: [&str; 7] = ["as", "const", "else", "if", "match", "mut", "unsafe"];

pub struct Written {
    pub tokens: Vec<TokenTree>,
    pub literal: Option<Evaluated>,
}

impl Written {
    fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let literal = evaluate(tokens)?;
        if literal.is_none() {
            check_syntax(tokens)?;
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

    /// The key as one element of an array, for the compiler to evaluate.
    pub fn element(&self) -> TokenTree {
        match &self.tokens[..] {
            [single] => single.clone(),
            tokens => group(Delimiter::None, intact(tokens)),
        }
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
    let alternatives = match tokens {
        [single] => match inside(single, Delimiter::None) {
            Some(fragment) if !fragment.is_empty() => return parse_alternatives(&fragment, each),
            _ => return each(Written::parse(tokens)),
        },
        [bar, rest @ ..] if is_punct(bar, '|') => rest,
        all => all,
    };
    for alternative in alternatives.split(|token| is_punct(token, '|')) {
        match alternative {
            [] => each(Err(Errors::new(tokens, "expected a key on each side of `|`"))),
            [_] => parse_alternatives(alternative, each),
            _ => each(Written::parse(alternative)),
        }
    }
}

pub fn missing_comma(before: &TokenTree) -> Errors {
    Errors::new(before, "expected `,` before this key")
}

/// Refuses what is plainly not one expression. The compiler finds the rest.
fn check_syntax(tokens: &[TokenTree]) -> Result<()> {
    let outer = outside_generics(tokens);
    let mut pairs = &outer[..];
    while let [(at, left), (next, right), ..] = *pairs {
        pairs = &pairs[1..];
        if next > at + 1 {
            continue;
        }
        if is_operand(left) && starts_operand(right) {
            return Err(missing_comma(right));
        }
        if is_punct(left, '.') && is_punct(right, '.') {
            return Err(Errors::new(tokens, "a range cannot be a key; list its values with `|`"));
        }
    }
    match outer[..] {
        [(_, only)] if is_word(only, "_") => {
            Err(Errors::new(only, "`_` cannot be a key; give a default where you call `get`"))
        }
        [.., (at, last)] if at + 1 == tokens.len() && !is_operand(last) => {
            let message = format!("syntax error: expected more after `{}`", spell(tokens));
            Err(Errors::new(tokens, message))
        }
        [(0, first @ TokenTree::Punct(mark)), ..]
            if !matches!(mark.as_char(), '-' | '!' | '*' | '&' | ':') =>
        {
            Err(Errors::new(first, format!("syntax error: expected a key, not `{mark}`")))
        }
        _ => Ok(()),
    }
}

fn is_operand(token: &TokenTree) -> bool {
    !matches!(token, TokenTree::Punct(_)) && !KEYWORDS.iter().any(|word| is_word(token, word))
}

/// Brackets after an operand continue it, as a call, an index or a struct's fields.
fn starts_operand(token: &TokenTree) -> bool {
    is_operand(token) && (!matches!(token, TokenTree::Group(_)) || is_group(token, Delimiter::None))
}
