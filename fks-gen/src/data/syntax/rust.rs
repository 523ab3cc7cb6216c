//! Checks Rust source from outside, so that it can stand amid generated code.

use crate::data::diagnostic::hidden::is_hidden;
use crate::data::diagnostic::quote;
use proc_macro2::{TokenStream, TokenTree};

/// rustc's lexer, which a macro uses, recurses on brackets before anything can count their depth.
const MAX_BRACKETS: usize = 1000;
/// syn recurses at most once for each token that [`check_tokens`] counts.
const MAX_DEPTH: usize = 100;

/// `text` as one `Syntax`, such as an expression or a type, which more code may follow on its line.
pub fn check<Syntax: syn::parse::Parse>(text: &str) -> Result<String, String> {
    // As rustc reads a source file.
    let text = text.trim_ascii().replace("\r\n", "\n");
    if let Some(hidden) = text.chars().find(|&c| is_hidden(c) && !matches!(c, '\n' | '\t')) {
        let escape = hidden.escape_default();
        return Err(format!("it has an invisible character; in a literal, write it as `{escape}`"));
    }
    if text.matches(['(', '[', '{']).count() > MAX_BRACKETS {
        return Err(format!("it has more than {MAX_BRACKETS} brackets, or is nested too deeply"));
    }

    let tokens: TokenStream = text
        .parse()
        .map_err(|_| "it has an unclosed bracket, literal or comment, or a stray character")?;
    check_tokens(tokens.clone(), 0)?;
    // A comment at the end would swallow what follows. Tokens have no comments.
    let source = if text.contains("//") { tokens.to_string() } else { text };
    syn::parse2::<Syntax>(tokens).map_err(|error| error.to_string())?;
    Ok(source)
}

/// `text`, if it is a `Syntax` with no space, comment or generic argument, in every edition.
pub fn bare<Syntax: syn::parse::Parse>(text: &str) -> Option<String> {
    let has_extras = text.contains(|c: char| c.is_whitespace() || matches!(c, '/' | '<' | '('));
    let reserved_since_2024 = text.split("::").any(|word| word == "gen");
    check::<Syntax>(text).ok().filter(|_| !has_extras && !reserved_since_2024)
}

pub fn identifier(text: &str) -> Result<String, String> {
    bare::<syn::Ident>(text).ok_or_else(|| {
        format!("use a Rust identifier that is no keyword, in place of {}", quote(text))
    })
}

/// Bounds how deep syn will go. Chains like `- - - 1` and `a = b = c` nest without any brackets.
fn check_tokens(tokens: TokenStream, outer_depth: usize) -> Result<(), String> {
    let mut depth = outer_depth;
    // In generic arguments and closure parameters, a comma does not end the nesting.
    let mut commas_end_items = true;
    for token in tokens {
        depth += 1;
        if depth > MAX_DEPTH {
            return Err(format!("it is nested too deeply, or chains over {MAX_DEPTH} tokens"));
        }
        match token {
            TokenTree::Group(group) => check_tokens(group.stream(), depth)?,
            TokenTree::Punct(punct) => match punct.as_char() {
                // `#[cfg]` could remove a value, and so shift all later ones to the wrong keys.
                '#' => return Err("it has an attribute or a doc comment".into()),
                '<' | '|' => commas_end_items = false,
                ',' if commas_end_items => depth = outer_depth,
                ';' => depth = outer_depth,
                _ => {}
            },
            TokenTree::Ident(_) | TokenTree::Literal(_) => {}
        }
    }
    Ok(())
}

/// An identifier without the `r#` of a raw one.
pub fn unraw(identifier: &str) -> &str {
    identifier.trim_start_matches("r#")
}

/// Whether the name of a type is a path. Generated code refers to such a type, and does not define it.
pub fn is_path(name: &str) -> bool {
    name.contains("::")
}

/// The name that a path ends with, without any `r#`.
pub fn last_name(path: &str) -> &str {
    unraw(path.rsplit_once("::").map_or(path, |(_, last)| last))
}

/// `name` as an identifier, which is raw if it is a keyword.
pub fn identifier_or_raw(name: &str) -> Result<String, String> {
    identifier(name).or_else(|problem| identifier(&format!("r#{name}")).map_err(|_| problem))
}
