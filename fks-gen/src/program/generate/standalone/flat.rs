//! The runtime's files, made fit to stand side by side in one module.

use super::syntax::{Item, items};
use crate::program::tokens::{Kind, Token, Tokens, tokenize};
use fks_runtime::internal::SOURCE;
use heck::ToUpperCamelCase;
use std::collections::HashSet;

pub struct File {
    pub path: &'static str,
    pub text: String,
}

/// The files of one table format, and those that all share. The names of two formats would clash.
pub fn files(format: &str) -> Vec<File> {
    let mut taken = HashSet::new();
    let wanted = SOURCE.iter().filter(|(path, _)| format_of(path).is_none_or(|it| it == format));
    let flat = wanted.map(|&(path, source)| {
        let tokens = tokens(source);
        let types = items(&tokens).filter(is_type).map(|item| item.name.to_owned());
        let clashing: Vec<String> = types.filter(|name| !taken.insert(name.clone())).collect();
        let prefix = path.rsplit('/').next().unwrap_or(path).to_upper_camel_case();
        File { path, text: flatten(source, &clashing, &prefix) }
    });
    flat.collect()
}

fn format_of(path: &str) -> Option<&str> {
    path.split('/').find(|folder| matches!(folder.as_bytes(), [b'v', b'0'..=b'9']))
}

/// The tokens of source that is our own.
pub fn tokens(source: &str) -> Vec<Token<'_>> {
    tokenize(source).expect("the runtime and the emitter write Rust")
}

pub fn is_type(item: &Item<'_>) -> bool {
    matches!(item.keyword, Some("struct" | "enum"))
}

/// Cuts `crate::a::b` and `super::b` down to `b`, and puts `prefix` before the `clashing` names.
pub fn flatten(source: &str, clashing: &[String], prefix: &str) -> String {
    let tokens = tokens(source);
    let (mut flat, mut copied) = (String::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        // A module inside a file still needs its `use super::a`.
        if at > 0 && matches!(tokens[at - 1].text, "::" | "use") {
            continue;
        }
        if matches!(token.text, "crate" | "super") {
            flat += &source[copied..token.start];
            copied = tokens[at + modules_len(&tokens[at..])].start;
        } else if clashing.iter().any(|name| name == token.text) {
            flat += &source[copied..token.start];
            flat += prefix;
            copied = token.start;
        }
    }
    flat + &source[copied..]
}

/// The number of tokens in the modules that a path starts with.
fn modules_len(path: Tokens<'_>) -> usize {
    match path {
        [module, colons, next, ..]
            if module.text.starts_with(char::is_lowercase)
                && colons.text == "::"
                && next.kind == Kind::Word =>
        {
            2 + modules_len(&path[2..])
        }
        _ => 0,
    }
}
