//! One end of a range, and the type that its spelling shows.

use crate::error::{Errors, Result};
use crate::keys::literal::parse_literal;
use crate::tokens::fragment::flatten;
use crate::tokens::{inside, is_path, is_punct, is_word};
use fks_gen::internal::{Key, KeyNumber};
use proc_macro::{Delimiter, Literal, TokenTree};

const NO_BOUND: &str = "a bound is an integer or a char literal, or `u8::MAX` and the like; \
    a macro cannot see other constants, so for those use `fks_gen::RangeMap` in build.rs";

/// A type that keys can have.
#[derive(Clone, Copy, PartialEq)]
pub struct KeyType {
    pub name: &'static str,
    /// Its least and its greatest key, unless that depends on the target.
    pub extremes: [Option<KeyNumber>; 2],
}

impl KeyType {
    fn named(name: &str) -> Option<Self> {
        let known = |least, greatest| [Some(least), Some(greatest)];
        macro_rules! types {
            ($($type:ident)*) => {
                match name {
                    $(stringify!($type) => (
                        stringify!($type),
                        known(KeyNumber::of($type::MIN), KeyNumber::of($type::MAX)),
                    ),)*
                    "usize" => ("usize", [Some(KeyNumber::ZERO), None]),
                    "isize" => ("isize", [None, None]),
                    _ => return None,
                }
            };
        }
        let (name, extremes) = types!(char u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);
        Some(Self { name, extremes })
    }

    pub fn holds(self, number: KeyNumber) -> bool {
        let [least, greatest] = self.extremes;
        least.is_none_or(|it| it <= number) && greatest.is_none_or(|it| number <= it)
    }
}

#[derive(Clone)]
pub struct Bound {
    pub tokens: Vec<TokenTree>,
    pub number: KeyNumber,
    /// An integer with no suffix shows none.
    pub key_type: Option<KeyType>,
    /// Whether it was known by a name such as `u8::MAX`, which the compiler must then confirm.
    pub is_named: bool,
}

impl Bound {
    pub fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let tokens = unparenthesized(tokens);
        let (read, is_named) = match &tokens[..] {
            [TokenTree::Literal(literal)] => (of_literal(literal, false), false),
            [sign, TokenTree::Literal(literal)] if is_punct(sign, '-') => {
                (of_literal(literal, true), false)
            }
            path => (of_path(path), true),
        };
        let (number, key_type) = read.map_err(|message| Errors::new(&tokens[..], message))?;
        Ok(Self { tokens, number, key_type, is_named })
    }
}

/// The tokens, flattened, and without the parentheses around them all.
pub fn unparenthesized(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = flatten(tokens).into_owned();
    while let [only] = &tokens[..] {
        let Some(within) = inside(only, Delimiter::Parenthesis).filter(|it| !it.is_empty()) else {
            break;
        };
        tokens = flatten(&within).into_owned();
    }
    tokens
}

type Read = Result<(KeyNumber, Option<KeyType>), &'static str>;

fn of_literal(literal: &Literal, after_minus: bool) -> Read {
    // Another macro may have made a literal with the sign inside.
    let text = literal.to_string();
    let (value, digits) = match (parse_literal(literal), text.strip_prefix('-')) {
        (Ok(Key::Char(character)), _) if !after_minus => {
            return Ok((KeyNumber::of(character), KeyType::named("char")));
        }
        (Ok(Key::Integer(value)), None) => (value, &*text),
        (Ok(Key::Integer(value)), Some(digits)) if !after_minus => (value.wrapping_neg(), digits),
        _ => return Err("the keys of a range table are integers of up to 128 bits, or chars"),
    };
    let key_type = match litrs::IntegerLit::parse(digits).as_ref().map(litrs::IntegerLit::suffix) {
        Ok("") => None,
        Ok(suffix) => {
            let named = KeyType::named(suffix).filter(|it| it.name != "char");
            Some(named.ok_or("this suffix is no integer type; remove it")?)
        }
        Err(_) => KeyType::named("u8"),
    };
    if !after_minus && digits == text {
        return Ok((KeyNumber::of(value), key_type));
    }
    let negative = 0_i128.checked_sub_unsigned(value).ok_or("this is less than `i128::MIN`")?;
    Ok((KeyNumber::of(negative), key_type))
}

fn of_path(path: &[TokenTree]) -> Read {
    let [.., type_name, _, _, name] = path else { return Err(NO_BOUND) };
    let end = ["MIN", "MAX"].iter().position(|end| is_word(name, end)).filter(|_| is_path(path));
    let (end, key_type) = end.zip(KeyType::named(&type_name.to_string())).ok_or(NO_BOUND)?;
    let number = key_type.extremes[end].ok_or("this depends on the target; write a number")?;
    Ok((number, Some(key_type)))
}
