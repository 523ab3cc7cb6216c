//! Whole files of the runtime, each as a module within those of its folders.

use super::flat::tokens;
use super::print::Printer;
use super::syntax::{Item, items};
use crate::program::tokens::{joined, tree_len};
use std::collections::BTreeMap;

/// A file's path without `.rs`, and its text.
type File<'a> = (&'a str, &'a str);

pub fn modules(files: &[File<'_>]) -> String {
    folder(files, 0)
}

/// The module that holds all of these files, and stands `depth` modules below the root. If its own
/// file is not among them, it passes on all that its modules define.
fn folder(files: &[File<'_>], depth: usize) -> String {
    let (mut own, mut children) = (None, BTreeMap::<_, Vec<File<'_>>>::new());
    for &(path, text) in files {
        match path.split('/').nth(depth) {
            None | Some("mod" | "lib") => own = Some(format!(" // {path}.rs{}", file(text, depth))),
            Some(child) => children.entry(child).or_default().push((path, text)),
        }
    }
    let passes_on = own.is_none() && depth > 0;
    let mut code = own.unwrap_or_default();
    for (name, files) in children {
        code += &format!("\npub mod {name} {{{}\n}}", folder(&files, depth + 1));
        if passes_on {
            code += &format!("\npub use self::{name}::*;");
        }
    }
    code
}

/// With paths that hold wherever the copy stands.
fn file(text: &str, depth: usize) -> String {
    let (tokens, mut printer) = (tokens(text), Printer::new(text));
    let mut rest = &*tokens;
    if let [hash, bang, brackets, ..] = rest {
        // `#![no_std]` is for the user's crate to say.
        if (hash.text, bang.text) == ("#", "!") {
            rest = &rest[2 + tree_len(brackets)..];
        }
    }
    for item in items(rest).filter(is_copied) {
        printer.attributes(item.attributes);
        printer.tokens(item.tokens);
    }
    printer.text.replace("crate::", &"super::".repeat(depth))
}

/// A feature would be one of the user's crate, a `mod` line names a file, and `internal` is for us.
fn is_copied(item: &Item<'_>) -> bool {
    let is_other_module =
        item.keyword == Some("mod") && (item.parts().is_none() || item.name == "internal");
    !is_other_module && !joined(item.attributes).contains("feature=")
}
