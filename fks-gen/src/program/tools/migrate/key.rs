//! Finds the value of a key that phf_codegen wrote. An `UncasedStr` is read as an `Ascii`, which
//! hashes and compares in the same way.

use crate::generator::key::Key;
use crate::program::tokens::{Kind, Token, Tokens, call, inside, items, split_at_comma};
use syn::Lit;
use unicase::{Ascii, UniCase};

/// How deep tuples may nest: far beyond any real key, and far within the stack.
const MAX_DEPTH: usize = 32;

/// An array within a key, as it is written.
pub enum Array<'a> {
    ByteString,
    /// With its square brackets.
    Elements(Tokens<'a>),
}

/// The parts of a key of which its text does not tell the type, each kind from left to right.
#[derive(Default)]
pub struct Untyped<'a> {
    pub arrays: Vec<Array<'a>>,
    /// Those outside arrays, with their values.
    pub integers: Vec<(Tokens<'a>, i128)>,
    /// The calls of what is named like a constructor of `unicase` or `uncased`, with that name.
    pub calls: Vec<(Tokens<'a>, &'static str)>,
}

impl Key {
    pub(super) fn parse<'a>(tokens: Tokens<'a>, untyped: &mut Untyped<'a>) -> Option<Self> {
        Self::parse_within(0, tokens, untyped)
    }

    fn parse_within<'a>(
        depth: usize,
        tokens: Tokens<'a>,
        untyped: &mut Untyped<'a>,
    ) -> Option<Self> {
        if let Some(parts) = inside(tokens, "(").filter(|_| depth < MAX_DEPTH) {
            let mut parse = |part| Self::parse_within(depth + 1, part, untyped);
            return match split_at_comma(parts) {
                Some(_) => items(parts).map(parse).collect::<Option<_>>().map(Self::Tuple),
                None => parse(parts),
            };
        }
        let bare = match tokens {
            [Token { text: "&" | "*", .. }, rest @ ..] => rest,
            all => all,
        };
        if let Some(elements) = inside(bare, "[") {
            untyped.arrays.push(Array::Elements(bare));
            return items(elements).map(Self::scalar).collect::<Option<_>>().map(Self::Array);
        }
        match literal(bare) {
            Some(Lit::ByteStr(bytes)) => {
                untyped.arrays.push(Array::ByteString);
                let elements = bytes.value().into_iter().map(|byte| Self::Integer(byte.into()));
                Some(Self::Array(elements.collect()))
            }
            Some(Lit::Str(text)) if bare.len() == tokens.len() => Some(Self::Str(text.value())),
            _ => {
                let Some(scalar) = Self::scalar(tokens) else {
                    return Self::caseless(tokens, untyped);
                };
                if let Self::Integer(value) = scalar {
                    untyped.integers.push((tokens, value as i128));
                }
                Some(scalar)
            }
        }
    }

    pub(super) fn scalar(tokens: Tokens<'_>) -> Option<Self> {
        let integer = |tokens| match literal(tokens)? {
            Lit::Int(integer) if !integer.suffix().starts_with('f') => integer.base10_parse().ok(),
            Lit::Byte(byte) => Some(u128::from(byte.value())),
            _ => None,
        };
        match tokens {
            [Token { text: "true", .. }] => Some(Self::Bool(true)),
            [Token { text: "false", .. }] => Some(Self::Bool(false)),
            [Token { text: "-", .. }, magnitude @ ..] => {
                Some(Self::Integer(integer(magnitude)?.wrapping_neg()))
            }
            [only] if only.text.starts_with('\'') => match literal(tokens)? {
                Lit::Char(character) => Some(Self::Char(character.value())),
                _ => None,
            },
            _ => integer(tokens).map(Self::Integer),
        }
    }

    fn caseless<'a>(tokens: Tokens<'a>, untyped: &mut Untyped<'a>) -> Option<Self> {
        let expression = match tokens {
            [Token { text: "unsafe", .. }, block @ ..] => inside(block, "{")?,
            all => all,
        };
        let (callee, argument) = call(expression)?;
        let Lit::Str(text) = literal(argument)? else { return None };
        // Under any other path the type may be the user's own, with a hash of its own.
        let callee = ["::", "unicase::", "uncased::"]
            .iter()
            .fold(&*callee, |callee, prefix| callee.strip_prefix(prefix).unwrap_or(callee));
        // As phf wrote it before that constructor was const.
        if callee.replace(",>", ">") == "std::mem::transmute::<&'staticstr,&'staticUncasedStr>" {
            return Some(Self::Ascii(Ascii::new(text.value())));
        }
        let (name, key) = match callee {
            "UniCase::ascii" => ("UniCase::ascii", Self::UniCase(UniCase::ascii(text.value()))),
            "UniCase::unicode" => {
                ("UniCase::unicode", Self::UniCase(UniCase::unicode(text.value())))
            }
            "Ascii::new" => ("Ascii::new", Self::Ascii(Ascii::new(text.value()))),
            "UncasedStr::new" => ("UncasedStr::new", Self::Ascii(Ascii::new(text.value()))),
            _ => return None,
        };
        untyped.calls.push((expression, name));
        Some(key)
    }

    pub(super) fn as_byte(&self) -> Option<u8> {
        match *self {
            Self::Integer(value) => value.try_into().ok(),
            _ => None,
        }
    }

    /// Turns those arrays into bytes for which `are_bytes` says so, from left to right. Fails if
    /// one of them holds anything else.
    pub(super) fn settle(&mut self, are_bytes: &mut dyn Iterator<Item = bool>) -> Option<()> {
        match self {
            Self::Tuple(parts) => parts.iter_mut().try_for_each(|part| part.settle(are_bytes))?,
            Self::Array(elements) if are_bytes.next()? => {
                *self = Self::Bytes(elements.iter().map(Self::as_byte).collect::<Option<_>>()?);
            }
            _ => {}
        }
        Some(())
    }
}

fn literal(tokens: Tokens<'_>) -> Option<Lit> {
    let [Token { kind: Kind::Literal, text, .. }] = tokens else { return None };
    // As rustc reads a source file.
    syn::parse_str(&text.replace("\r\n", "\n")).ok()
}
