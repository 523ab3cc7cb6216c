//! From tokens to keys.

use crate::error::{Errors, Place, Result};
use crate::key::Key;
use crate::tokens::{flatten, group, is_punct, is_word, split_commas, stream};
use proc_macro2::{Delimiter, Literal, Punct, Spacing, TokenStream, TokenTree};
use syn::Lit;

/// The longest tuple for which the runtime implements its traits.
const MAX_TUPLE: usize = 12;
/// Far beyond any real key, and far within the stack.
const MAX_DEPTH: usize = 32;

const NOT_A_LITERAL: &str = "keys must be literals: a macro cannot see the value of a constant, \
    an enum variant or a call. Write the value itself here, or build the table in build.rs with \
    `fks_gen`, which takes any key";

/// A key as it was written.
pub struct Written {
    pub key: Key,
    /// What to write in the table.
    pub token: TokenTree,
    pub place: Place,
}

/// The keys of `a | b | c`.
pub fn parse_alternatives(tokens: &[TokenTree], mut each: impl FnMut(Result<Written>)) {
    if let [TokenTree::Literal(_)] = tokens {
        return each(parse(tokens, 0));
    }
    let flat = flatten(tokens);
    let alternatives = match &flat[..] {
        [bar, rest @ ..] if is_punct(bar, '|') => rest,
        all => all,
    };
    for alternative in alternatives.split(|token| is_punct(token, '|')) {
        each(match alternative {
            [] => Err(Errors::new(tokens, "expected a key on each side of `|`")),
            _ => parse(alternative, 0),
        });
    }
}

fn parse(tokens: &[TokenTree], depth: usize) -> Result<Written> {
    let place = Place::from(tokens);
    let error = |message: &str| Errors::new(place, message);
    if depth > MAX_DEPTH {
        return Err(error("this key is nested too deeply; flatten it"));
    }
    let key = match tokens {
        [TokenTree::Literal(literal)] => parse_literal(literal).map_err(error)?,
        [word] if is_word(word, "true") => Key::Bool(true),
        [word] if is_word(word, "false") => Key::Bool(false),
        [sign, TokenTree::Literal(literal)] => match parse_literal(literal).map_err(error)? {
            Key::Integer(magnitude) if is_punct(sign, '-') => {
                Key::Integer(magnitude.wrapping_neg())
            }
            bytes @ Key::Bytes(_) if is_punct(sign, '*') => bytes,
            _ if matches!(sign, TokenTree::Literal(_)) => return Err(missing_comma(&tokens[1])),
            _ => return Err(error(NOT_A_LITERAL)),
        },
        [TokenTree::Literal(_), next @ TokenTree::Literal(_), ..] => {
            return Err(missing_comma(next));
        }
        [.., TokenTree::Group(last)] => {
            let contents: Vec<_> = last.stream().into_iter().collect();
            let contents = flatten(&contents);
            match (&tokens[..tokens.len() - 1], last.delimiter()) {
                ([], Delimiter::Bracket) => return parse_array(&contents, &tokens[0], true),
                ([and], Delimiter::Bracket) if is_punct(and, '&') => {
                    return parse_array(&contents, &tokens[1], false);
                }
                ([], Delimiter::Parenthesis) => return parse_tuple(&contents, &tokens[0], depth),
                (path, Delimiter::Parenthesis) => parse_wrapper(path, &contents).map_err(error)?,
                _ => return Err(error(NOT_A_LITERAL)),
            }
        }
        _ => return Err(error(NOT_A_LITERAL)),
    };
    let token = match tokens {
        [single] => single.clone(),
        _ => group(Delimiter::None, stream(tokens)),
    };
    Ok(Written { key, token, place })
}

pub fn missing_comma(before: &TokenTree) -> Errors {
    Errors::new(before, "expected `,` before this key")
}

pub fn parse_literal(literal: &Literal) -> std::result::Result<Key, &'static str> {
    match Lit::new(literal.clone()) {
        Lit::Int(integer) if !integer.suffix().starts_with('f') => {
            let value = integer.base10_parse::<u128>();
            // Another macro may have made a literal with the sign inside.
            let value =
                value.or_else(|_| integer.base10_parse::<i128>().map(|value| value as u128));
            value.map(Key::Integer).map_err(|_| "this integer does not fit in 128 bits")
        }
        Lit::Int(_) | Lit::Float(_) => Err(
            "a float cannot be a key, since floats are not `Eq`; use its bits or a scaled integer",
        ),
        other if !other.suffix().is_empty() => Err("only an integer may have a suffix; remove it"),
        Lit::Str(text) => Ok(Key::Str(text.value())),
        Lit::ByteStr(bytes) => Ok(Key::Bytes(bytes.value())),
        Lit::Byte(byte) => Ok(Key::Integer(byte.value().into())),
        Lit::Char(character) => Ok(Key::Char(character.value())),
        _ => Err("this kind of literal cannot be a key; use a string or a byte string"),
    }
}

/// An array becomes a byte string, since `[1, 2]` could be given a type that hashes otherwise.
fn parse_array(elements: &[TokenTree], array: &TokenTree, by_value: bool) -> Result<Written> {
    let byte = |element: &[TokenTree]| {
        let [TokenTree::Literal(literal)] = element else { return None };
        match Lit::new(literal.clone()) {
            Lit::Int(integer) if matches!(integer.suffix(), "" | "u8") => {
                integer.base10_parse().ok()
            }
            Lit::Byte(byte) => Some(byte.value()),
            _ => None,
        }
    };
    let message =
        "an array key holds `u8` literals only; for other elements use a tuple, or `fks_gen`";
    let bytes = split_commas(elements)
        .into_iter()
        .map(|element| byte(element).ok_or_else(|| Errors::new(element, message)))
        .collect::<Result<Vec<u8>>>()?;

    let star = by_value.then(|| TokenTree::from(Punct::new('*', Spacing::Alone)));
    let tokens = star.into_iter().chain([Literal::byte_string(&bytes).into()]);
    let tokens = tokens.map(|token| with_span_of(array, token)).collect();
    Ok(Written {
        key: Key::Bytes(bytes),
        token: group(Delimiter::None, tokens),
        place: array.into(),
    })
}

fn parse_tuple(contents: &[TokenTree], tuple: &TokenTree, depth: usize) -> Result<Written> {
    let parts = split_commas(contents);
    if let [only] = parts[..] {
        if only.len() == contents.len() {
            return parse(only, depth + 1);
        }
    }
    if !(1..=MAX_TUPLE).contains(&parts.len()) || parts.iter().any(|part| part.is_empty()) {
        return Err(Errors::new(
            tuple,
            format!("a tuple key has 1 to {MAX_TUPLE} parts; nest the rest"),
        ));
    }
    let (mut keys, mut tokens) = (Vec::new(), TokenStream::new());
    for part in parts {
        let Written { key, token, .. } = parse(part, depth + 1)?;
        keys.push(key);
        tokens.extend([token, Punct::new(',', Spacing::Alone).into()]);
    }
    let token = with_span_of(tuple, group(Delimiter::Parenthesis, tokens));
    Ok(Written { key: Key::Tuple(keys), token, place: tuple.into() })
}

fn with_span_of(source: &TokenTree, mut token: TokenTree) -> TokenTree {
    token.set_span(source.span());
    token
}

/// `UniCase::ascii("…")` and its kin, under any leading path.
fn parse_wrapper(
    path: &[TokenTree],
    arguments: &[TokenTree],
) -> std::result::Result<Key, &'static str> {
    let text = match split_commas(arguments)[..] {
        [[TokenTree::Literal(literal)]] => parse_literal(literal)?,
        _ => return Err(NOT_A_LITERAL),
    };
    let mut angles = 0;
    let outside_generics = path.iter().filter(|token| {
        angles += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
        angles == 0 && matches!(token, TokenTree::Ident(_))
    });
    let names: Vec<String> = outside_generics.map(ToString::to_string).collect();
    let ([.., wrapper, constructor], Key::Str(_text)) = (&names[..], text) else {
        return Err(NOT_A_LITERAL);
    };

    match (wrapper.as_str(), constructor.as_str()) {
        #[cfg(feature = "unicase")]
        ("UniCase", "unicode") => Ok(Key::UniCase(unicase::UniCase::unicode(_text))),
        #[cfg(feature = "unicase")]
        ("UniCase", "ascii") => Ok(Key::UniCase(unicase::UniCase::ascii(_text))),
        #[cfg(feature = "unicase")]
        ("Ascii", "new") => Ok(Key::Ascii(unicase::Ascii::new(_text))),
        #[cfg(not(feature = "unicase"))]
        ("UniCase", "unicode" | "ascii") | ("Ascii", "new") => {
            Err("this key needs the feature `unicase` of fks; turn it on in Cargo.toml")
        }
        #[cfg(feature = "uncased")]
        ("UncasedStr", "new") => Ok(Key::Uncased(_text.into())),
        #[cfg(not(feature = "uncased"))]
        ("UncasedStr", "new") => {
            Err("this key needs the feature `uncased` of fks; turn it on in Cargo.toml")
        }
        ("UniCase", "new") => {
            Err("`UniCase::new` is not const; write `UniCase::unicode` or `UniCase::ascii`")
        }
        _ => Err(NOT_A_LITERAL),
    }
}
