//! The inner attributes that stand before the entries, such as `#![seed = 7]`.

use crate::error::{Errors, Place, Result};
use crate::keys::literal::parse_literal;
use crate::tokens::attributes;
use crate::tokens::fragment::flatten;
use crate::tokens::{inside, is_punct, is_word, stream};
use fks_gen::internal::{Case, Key, Options};
use proc_macro::{Delimiter, TokenTree};

#[derive(Default)]
pub struct Settings {
    pub options: Options,
    /// Where case is said to be ignored.
    pub ignore_case: Option<Place>,
}

impl Settings {
    /// Reads the leading `#![…]` attributes, and gives the tokens after them.
    pub fn read<'a>(&mut self, mut tokens: &'a [TokenTree]) -> Result<&'a [TokenTree]> {
        while let [hash, bang, attribute, rest @ ..] = tokens {
            let is_inner = is_punct(hash, '#') && is_punct(bang, '!');
            let Some(contents) = inside(attribute, Delimiter::Bracket).filter(|_| is_inner) else {
                break;
            };
            match &flatten(&contents)[..] {
                [name] if is_word(name, "ignore_ascii_case") => {
                    self.options.case = Case::IgnoreAscii;
                    self.ignore_case = Some(name.into());
                }
                [name, equals, value @ ..]
                    if is_punct(equals, '=') && set(&mut self.options, name, value)? => {}
                _ => {
                    let known =
                        "`#![ignore_ascii_case]`, `#![scheme = \"compact\"]` and `#![seed = 7]`";
                    return Err(Errors::new(
                        attribute,
                        format!("unknown option; there are {known}"),
                    ));
                }
            }
            tokens = rest;
        }
        Ok(tokens)
    }
}

/// Other attributes on an entry are ignored, as in phf. An option must not be, for want of its `!`.
pub fn refuse_on_entry(attributes: &[TokenTree]) -> Result<()> {
    for attribute in attributes {
        if attributes::is_named(attribute, &["ignore_ascii_case", "scheme", "seed"]) {
            let message = "an option is for the whole table; write `#![…]`, before all entries";
            return Err(Errors::new(attribute, message));
        }
    }
    Ok(())
}

/// Sets the scheme or the seed, and says whether `name` was one of those.
pub fn set(options: &mut Options, name: &TokenTree, value: &[TokenTree]) -> Result<bool> {
    let literal = match value {
        [TokenTree::Literal(literal)] => parse_literal(literal).ok(),
        _ => None,
    };
    let place = if value.is_empty() { Place::from(name) } else { value.into() };
    if is_word(name, "scheme") {
        let name =
            if let Some(Key::Str(name)) = literal { name } else { stream(value).to_string() };
        options.scheme = name.parse().map_err(|message: String| Errors::new(place, message))?;
    } else if is_word(name, "seed") {
        let seed = match literal {
            Some(Key::Integer(seed)) => seed.try_into().ok(),
            Some(Key::Str(seed)) => seed.parse().ok(),
            _ => None,
        };
        options.seed =
            seed.ok_or_else(|| Errors::new(place, "the seed must be a `u64` literal"))?;
    } else {
        return Ok(false);
    }
    Ok(true)
}
