//! Whole files of the runtime, each as a module within those of its folders.

use super::flat::tokens;
use super::print::Printer;
use super::syntax::items;
use std::collections::BTreeMap;

/// A file's path without `.rs`, and its text.
type File<'a> = (&'a str, &'a str);

pub fn modules(files: &[File<'_>]) -> String {
    folder(files, 0)
}

/// A folder whose `mod.rs` is not among the files passes on all that its modules define.
fn folder(files: &[File<'_>], depth: usize) -> String {
    let mut children = BTreeMap::<_, Vec<File<'_>>>::new();
    for &(path, text) in files {
        let (child, rest) = path.split_once('/').unwrap_or((path, "mod"));
        children.entry(child).or_default().push((rest, text));
    }
    let own = children.remove("mod").map(|own| file(own[0].1, depth));
    let mut code = own.clone().unwrap_or_default();
    for (name, files) in children {
        code += &format!("\npub mod {name} {{{}\n}}", folder(&files, depth + 1));
        if own.is_none() && depth > 0 {
            code += &format!("\npub use self::{name}::*;");
        }
    }
    code
}

/// Without its `mod` lines, and with paths that hold wherever the copy stands.
fn file(text: &str, depth: usize) -> String {
    let (tokens, mut printer) = (tokens(text), Printer::new(text));
    for item in items(&tokens).filter(|item| item.keyword != Some("mod") || item.parts().is_some())
    {
        printer.attributes(item.attributes);
        printer.tokens(item.tokens);
    }
    printer.text.replace("crate::", &"super::".repeat(depth))
}
