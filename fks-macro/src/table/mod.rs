//! `map!`, `set!`, `ordered_map!` and `ordered_set!`.

pub mod cfg;
mod constant;
mod keys;
mod kind;
mod literal;
mod parse;

use crate::error::{Errors, Place, Result};
use crate::options::Settings;
use crate::tokens::{inside, trees};
use crate::written::literal_values;
use keys::Keys;
use kind::Kind;
use parse::Entry;
use proc_macro::{Delimiter, TokenStream};

/// The input is `$crate`, the table's type, `?` or the enabled entries, and the user's tokens in braces.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let input = trees(input);
    let [runtime, type_name, enabled, braces] = &input[..] else {
        return Err(Errors::new(Place::call_site(), "call this macro through the crate fks"));
    };
    let kind = Kind::named(type_name);
    let body = inside(braces, Delimiter::Brace).unwrap_or_default();

    let mut settings = Settings::default();
    (settings.options.ordered, settings.options.listed) = (kind.is_ordered, true);
    let rest = settings.read(&body)?;
    let mut entries =
        if kind.is_map { parse::map_entries(rest) } else { parse::set_entries(rest) }?;

    match inside(enabled, Delimiter::Parenthesis) {
        Some(enabled) => entries = cfg::enabled(&entries, &enabled),
        None if entries.iter().any(Entry::is_conditional) => {
            return Ok(cfg::ask_compiler(runtime, type_name, &entries, braces));
        }
        None => {}
    }

    let (runtime, keys) = (runtime.clone().into(), Keys::parse(&entries)?);
    let mut written = Vec::new();
    written.extend(&keys.written);
    match literal_values(&written) {
        Some(values) => literal::expand(&runtime, &kind, &keys, &values, &settings),
        None => constant::expand(&runtime, &kind, &keys, &written, &settings.options),
    }
}
