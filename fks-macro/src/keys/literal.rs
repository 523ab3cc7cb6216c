//! Finds the value of a key that is made of literals alone.

use super::wrapper::Wrapped;
use crate::error::{Errors, Result};
use crate::tokens::fragment::flatten;
use crate::tokens::{group, inside, is_punct, is_word, list, split_list, stream};
use fks_gen::internal::Key;
use litrs::Literal as Lit;
use proc_macro::{Delimiter, Literal, Punct, Spacing, TokenTree};

/// The longest tuple for which the runtime implements its traits.
const MAX_TUPLE: usize = 12;
/// Far beyond any real key, and far within the stack.
const MAX_DEPTH: usize = 32;

pub struct Evaluated {
    pub key: Key,
    /// What to write in the table.
    pub token: TokenTree,
}

/// The key's value, or `None` if only the compiler can tell it.
pub fn evaluate(tokens: &[TokenTree]) -> Result<Option<Evaluated>> {
    evaluate_at(tokens, 0)
}

fn evaluate_at(tokens: &[TokenTree], depth: usize) -> Result<Option<Evaluated>> {
    let tokens = &flatten(tokens)[..];
    let error = |message: &str| Errors::new(tokens, message);
    if depth > MAX_DEPTH {
        return Err(error("this key is nested too deeply; flatten it"));
    }
    let key = match tokens {
        [TokenTree::Literal(literal)] => parse_literal(literal).map_err(error)?,
        [word] if is_word(word, "true") => Key::Bool(true),
        [word] if is_word(word, "false") => Key::Bool(false),
        [sign @ TokenTree::Punct(_), TokenTree::Literal(literal)] => {
            match parse_literal(literal).map_err(error)? {
                Key::Integer(magnitude) if is_punct(sign, '-') => {
                    Key::Integer(magnitude.wrapping_neg())
                }
                bytes @ Key::Bytes(_) if is_punct(sign, '*') => bytes,
                _ => return Ok(None),
            }
        }
        [single] => match inside(single, Delimiter::Parenthesis) {
            Some(contents) => return evaluate_tuple(&contents, single, depth),
            None => return Ok(evaluate_array(single, Some('*'))),
        },
        [and, array] if is_punct(and, '&') => return Ok(evaluate_array(array, None)),
        _ => match Wrapped::parse(tokens) {
            Some(call) => match evaluate_at(&call.argument(), depth + 1)? {
                Some(Evaluated { key: Key::Str(text), .. }) => {
                    call.wrapper.wrap(text).map_err(error)?
                }
                _ => return Ok(None),
            },
            None => return Ok(None),
        },
    };
    let token = match tokens {
        [single] => single.clone(),
        _ => with_span_of(&tokens[0], group(Delimiter::None, stream(tokens))),
    };
    Ok(Some(Evaluated { key, token }))
}

pub fn parse_literal(literal: &Literal) -> std::result::Result<Key, &'static str> {
    const FLOAT: &str =
        "a float cannot be a key, since floats are not `Eq`; use its bits or a scaled integer";
    const UNKNOWN: &str = "this kind of literal cannot be a key; use a string or a byte string";
    let text = literal.to_string();
    // Another macro may have made a literal with the sign inside.
    let is_negative = text.starts_with('-');
    match Lit::parse(if is_negative { text[1..].to_owned() } else { text }).map_err(|_| UNKNOWN)? {
        Lit::Integer(integer) if !integer.suffix().starts_with('f') => {
            let value: u128 = integer.value().ok_or("this integer does not fit in 128 bits")?;
            Ok(Key::Integer(if is_negative { value.wrapping_neg() } else { value }))
        }
        Lit::Integer(_) | Lit::Float(_) => Err(FLOAT),
        other if !other.suffix().is_empty() => Err("only an integer may have a suffix; remove it"),
        Lit::String(text) => Ok(Key::Str(text.value().to_owned())),
        Lit::ByteString(bytes) => Ok(Key::Bytes(bytes.value().to_owned())),
        Lit::CString(text) => Ok(Key::CStr(text.value().to_owned())),
        Lit::Byte(byte) => Ok(Key::Integer(byte.value().into())),
        Lit::Char(character) => Ok(Key::Char(character.value())),
        _ => Err(UNKNOWN),
    }
}

/// An array of bytes becomes a byte string, since `[1, 2]` could be given a type that hashes
/// otherwise. Any other array is left to the compiler, which knows its type.
fn evaluate_array(array: &TokenTree, operator: Option<char>) -> Option<Evaluated> {
    let mut bytes = Vec::new();
    for element in split_list(&flatten(&inside(array, Delimiter::Bracket)?)) {
        let [TokenTree::Literal(literal)] = element else { return None };
        bytes.push(match Lit::parse(literal.to_string()).ok()? {
            Lit::Integer(integer) if matches!(integer.suffix(), "" | "u8") => {
                integer.value::<u128>()?.try_into().ok()?
            }
            Lit::Byte(byte) => byte.value(),
            _ => return None,
        });
    }
    let mut tokens = vec![with_span_of(array, Literal::byte_string(&bytes).into())];
    if let Some(operator) = operator {
        tokens.insert(0, with_span_of(array, Punct::new(operator, Spacing::Alone).into()));
    }
    Some(Evaluated { key: Key::Bytes(bytes), token: group(Delimiter::None, stream(&tokens)) })
}

fn evaluate_tuple(
    contents: &[TokenTree],
    tuple: &TokenTree,
    depth: usize,
) -> Result<Option<Evaluated>> {
    let parts = split_list(contents);
    if matches!(parts[..], [only] if only.len() == contents.len()) {
        return evaluate_at(contents, depth + 1);
    }
    let (mut keys, mut tokens) = (Vec::new(), Vec::new());
    for part in parts {
        let Some(Evaluated { key, token }) = evaluate_at(part, depth + 1)? else { return Ok(None) };
        keys.push(key);
        tokens.push(token);
    }
    if !(1..=MAX_TUPLE).contains(&keys.len()) {
        let message = format!("a tuple key has 1 to {MAX_TUPLE} parts; nest the rest");
        return Err(Errors::new(tuple, message));
    }
    let token = with_span_of(tuple, list(Delimiter::Parenthesis, tokens));
    Ok(Some(Evaluated { key: Key::Tuple(keys), token }))
}

fn with_span_of(source: &TokenTree, mut token: TokenTree) -> TokenTree {
    token.set_span(source.span());
    token
}
