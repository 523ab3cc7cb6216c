//! `map!`, `set!`, `ordered_map!` and `ordered_set!`.

pub mod cfg;
mod check;
mod parse;

use crate::error::{Errors, Place, Result};
use crate::options::Settings;
use crate::tokens::{fill, group, inside, stream};
use check::Checked;
use fks_gen::internal::{Slice, Table, TableCode};
use parse::Entry;
use proc_macro2::{Delimiter, Punct, Spacing, TokenStream, TokenTree};
use std::fmt::Display;

/// The input is `$crate`, the table's type, `?` or the enabled entries, and then the user's tokens.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let input: Vec<TokenTree> = input.into_iter().collect();
    let [runtime, kind, enabled, body @ ..] = &input[..] else {
        return Err(Errors::new(Place::call_site(), "call this macro through the crate fks"));
    };
    let type_name = kind.to_string();
    let is_map = type_name.ends_with("Map");

    let mut settings = Settings::default();
    settings.options.ordered = type_name.starts_with("Ordered");
    let rest = settings.read(body)?;
    let mut entries = if is_map { parse::map_entries(rest) } else { parse::set_entries(rest) }?;

    match inside(enabled, Delimiter::Parenthesis) {
        Some(enabled) => cfg::keep_enabled(&mut entries, &enabled),
        None if entries.iter().any(Entry::is_conditional) => {
            return Ok(cfg::ask_compiler(runtime, kind, &entries, body));
        }
        None => {}
    }

    let Checked { table, keys, are_strings } = check::build(&entries, &settings)?;
    let values =
        is_map.then(|| column(&table, |key, out| write_value(entries[keys[key].entry].value, out)));
    let strings = are_strings.then_some(keys.len());
    let keys = column(&table, |key, out| out.push(keys[key].token.clone()));
    let source = TableCode {
        runtime: "RUNTIME",
        type_name: &type_name,
        table: &table,
        keys: &Slice { array: "KEY_ARRAY", strings },
        values: is_map.then_some(&"&VALUES" as &dyn Display),
    };
    let runtime = runtime.clone().into();
    let holes =
        [("RUNTIME", &runtime), ("KEY_ARRAY", &keys), ("VALUES", &values.unwrap_or_default())];
    Ok(fill(&format!("{source}"), &holes))
}

/// An array with an element for each key, in the table's order.
fn column(table: &Table, element: impl Fn(usize, &mut Vec<TokenTree>)) -> TokenStream {
    let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
    let mut tokens = Vec::with_capacity(2 * table.order.len());
    for &key in &table.order {
        element(key as usize, &mut tokens);
        tokens.push(comma.clone());
    }
    group(Delimiter::Bracket, tokens.into_iter().collect()).into()
}

/// A value must stay one element, or the rest would answer for the wrong keys. Braces see to that.
fn write_value(value: &[TokenTree], out: &mut Vec<TokenTree>) {
    match value {
        [single @ (TokenTree::Literal(_) | TokenTree::Ident(_))] => out.push(single.clone()),
        _ => out.push(group(Delimiter::Brace, stream(value))),
    }
}
