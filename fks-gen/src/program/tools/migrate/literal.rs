//! Recognises the struct literals that phf_codegen writes.
//!
//! ```text
//! PATH::Map { key: 1, disps: &[…], entries: &[(KEY, VALUE), …] }
//! PATH::Set { map: PATH::Map { …, entries: &[(KEY, ()), …] } }
//! ```
//!
//! The ordered two add `idxs`. Up to 0.9, each slice stands in `PATH::Slice::Static(…)`. Under the
//! feature `ptrhash` of 0.14, `pilots` and `remap` stand for `disps`.

use super::declared::Declarations;
use super::entry::Entry;
use super::problem::Cause;
use super::table_kind::TableKind;
use crate::program::tokens::{Kind, Token, Tokens, call, inside, items, joined, tree_len, trees};
use std::ops::Range;

/// Every map has one of these fields, and hardly any other struct does.
const HASH_FIELDS: [&str; 2] = ["disps", "pilots"];

pub struct Literal<'a> {
    pub kind: TableKind,
    /// The path to the crate.
    pub runtime: String,
    pub first: &'a Token<'a>,
    pub entries: Vec<Entry<'a>>,
}

/// One of phf's tables, whether or not it can be converted.
pub struct Found<'a> {
    pub tokens: Range<usize>,
    pub literal: Result<Literal<'a>, Cause>,
}

/// Whether `source` is worth reading. A file that is not need not even be valid Rust.
pub fn may_occur_in(source: &str) -> bool {
    source.contains("phf") || HASH_FIELDS.iter().any(|field| source.contains(field))
}

/// The first table whose name stands at `from` or later.
pub fn find<'a>(
    tokens: Tokens<'a>,
    from: usize,
    source: &'a str,
    file: &Declarations<'_>,
) -> Option<Found<'a>> {
    (from..tokens.len()).find_map(|name| {
        let found = StructLiteral::at(tokens, name)?;
        let entries = match &found.path {
            None if file.defines_struct(found.kind.name()) => return None,
            _ if found.kind.is_set() => found.set_entries(source)?,
            _ => found.map_entries(source)?,
        };
        let StructLiteral { kind, path, tokens: range, .. } = found;
        let literal = path.ok_or(Cause::NoPath).and_then(|runtime| {
            Ok(Literal { kind, runtime, first: &tokens[range.start], entries: entries? })
        });
        Some(Found { tokens: range, literal })
    })
}

/// A struct literal with the name of a table. It may yet be of some other type.
struct StructLiteral<'a> {
    kind: TableKind,
    path: Option<String>,
    fields: Tokens<'a>,
    tokens: Range<usize>,
}

/// `None` if the literal is none of phf's.
type Entries<'a> = Option<Result<Vec<Entry<'a>>, Cause>>;

impl<'a> StructLiteral<'a> {
    fn at(tokens: Tokens<'a>, name: usize) -> Option<Self> {
        let kind = TableKind::named(tokens[name].text)?;
        let end = name + 1 + tree_len(tokens.get(name + 1)?);
        let fields = inside(&tokens[name + 1..end], "{")?;
        let start = path_start(&tokens[..name]);
        let path = tokens[start..name].split_last().map(|(_, path)| match path {
            // As in `phf::map::Map`.
            [krate @ .., _, module] if is_module_of_phf(krate, module) => joined(krate),
            krate => joined(krate),
        });
        Some(Self { kind, path, fields, tokens: start..end })
    }

    /// Under `#[cfg]`, a field may be given several times.
    fn fields_named(&self, name: &str) -> impl Iterator<Item = Tokens<'a>> {
        // Attributes may come before the name.
        items(self.fields).filter_map(move |field| {
            let colon = trees(field).find(|&at| field[at].text == ":")?;
            (field[..colon].last()?.text == name).then_some(&field[colon + 1..])
        })
    }

    fn map_entries(&self, source: &'a str) -> Entries<'a> {
        HASH_FIELDS.iter().find_map(|name| self.fields_named(name).next())?;
        let mut slices = self.fields_named("entries");
        let array = slices.next().and_then(array_of_slice);
        if slices.next().is_some() {
            return Some(Err(Cause::SeveralEntries));
        }
        Some(array.ok_or(Cause::EntriesElsewhere).and_then(|array| Entry::all_in(array, source)))
    }

    fn set_entries(&self, source: &'a str) -> Entries<'a> {
        let mut fields = self.fields_named("map");
        let field = fields.next()?;
        let map = trees(field).find_map(|name| Self::at(field, name));
        // A struct of the user's own may hold a map too, but has another path.
        let map = map.filter(|map| map.tokens == (0..field.len()) && map.root() == self.root());
        match map.and_then(|map| map.map_entries(source)) {
            Some(_) if fields.next().is_some() => Some(Err(Cause::SeveralEntries)),
            Some(Ok(entries)) if !entries.iter().all(|entry| joined(entry.value) == "()") => {
                Some(Err(Cause::SetWithValues))
            }
            None if self.root() == Some("phf") => Some(Err(Cause::EntriesElsewhere)),
            entries => entries,
        }
    }

    fn root(&self) -> Option<&str> {
        Some(self.path.as_ref()?.trim_start_matches("::"))
    }
}

fn is_module_of_phf(before: Tokens<'_>, module: &Token<'_>) -> bool {
    matches!(before, [.., Token { text: "phf", .. }])
        && matches!(module.text, "map" | "set" | "ordered_map" | "ordered_set")
}

/// Where the path starts that the tokens end with, such as `::phf::` or `$crate::phf::`.
fn path_start(mut before: Tokens<'_>) -> usize {
    while let [rest @ .., Token { text: "::", .. }] = before {
        before = match rest {
            [rest @ .., Token { text: "$", .. }, Token { kind: Kind::Word, .. }] => rest,
            [rest @ .., word] if is_path_segment(word) => rest,
            _ => return rest.len(),
        };
    }
    before.len()
}

/// In `return ::phf::Map`, the path starts after the keyword.
fn is_path_segment(token: &Token<'_>) -> bool {
    matches!(token.text, "crate" | "self" | "super")
        || token.kind == Kind::Word && syn::parse_str::<syn::Ident>(token.text).is_ok()
}

/// The `[…]` of `&[…]` or of `PATH::Slice::Static(&[…])`.
fn array_of_slice(slice: Tokens<'_>) -> Option<Tokens<'_>> {
    let wrapped = call(slice).filter(|(callee, _)| callee.ends_with("Slice::Static"));
    match wrapped.map_or(slice, |(_, argument)| argument) {
        [Token { text: "&", .. }, array @ ..] => inside(array, "[").map(|_| array),
        _ => None,
    }
}
