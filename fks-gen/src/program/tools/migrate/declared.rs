//! What a file's declarations say about the types of its tables' keys.

use super::table_kind::TableKind;
use crate::program::tokens::{Token, Tokens, trees};
use std::collections::{HashMap, HashSet};
use std::ops::Range;

/// The tokens read of one type. A longer one counts as unclear.
const MAX_TYPE_TOKENS: usize = 256;

/// What phf can have in an array.
const ELEMENT_TYPES: [&str; 14] = [
    "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize", "bool",
    "char",
];

/// The element types of the arrays in a key, from left to right.
pub enum Declared<'a> {
    As(Vec<&'a str>),
    /// No table's type fits, or several do that differ.
    Unclear,
    /// The file spells out no table's type, as when it is one expression for `include!`.
    Nowhere,
}

/// Where a table's type would be written.
pub struct Scope {
    /// From the keyword of its declaration to the outermost table.
    bytes: Range<usize>,
    /// The number of tables around it.
    pub depth: usize,
}

impl Scope {
    /// The scope of a table among this one's values.
    pub fn inner(&self) -> Self {
        Self { bytes: self.bytes.clone(), depth: self.depth + 1 }
    }
}

/// A type such as `Map<&[u8], V>`.
struct TableType<'a> {
    kind: TableKind,
    start: usize,
    /// The number of such types around it.
    depth: usize,
    key: Tokens<'a>,
}

#[derive(Default)]
pub struct Declarations<'a> {
    tables: Vec<TableType<'a>>,
    aliases: HashMap<&'a str, Tokens<'a>>,
    structs: HashSet<&'a str>,
    /// The offset of each `static`, `const`, `let` and `fn`.
    keywords: Vec<usize>,
}

impl<'a> Declarations<'a> {
    pub fn new(tokens: Tokens<'a>) -> Self {
        let mut found = Self::default();
        // Where each table type ends that is still open.
        let mut ends: Vec<usize> = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            match (token.text, &tokens[at + 1..]) {
                ("static" | "const" | "let" | "fn", _) => found.keywords.push(token.start),
                ("struct", [name, ..]) => _ = found.structs.insert(name.text),
                ("type", [name, Token { text: "=", .. }, rest @ ..]) => {
                    found.aliases.insert(name.text, type_until(rest, &[";"]));
                }
                (name, [Token { text: "<", .. }, rest @ ..]) => {
                    let Some(kind) = TableKind::named(name) else { continue };
                    ends.retain(|&end| end > at);
                    let key = type_until(rest, &[",", ">"]);
                    found.tables.push(TableType {
                        kind,
                        start: token.start,
                        depth: ends.len(),
                        key,
                    });
                    ends.push(at + 2 + type_until(rest, &[">"]).len());
                }
                _ => {}
            }
        }
        found
    }

    pub fn defines_struct(&self, name: &str) -> bool {
        self.structs.contains(name)
    }

    /// The scope of a table that starts at `offset`, and is in no other.
    pub fn scope(&self, offset: usize) -> Scope {
        let earlier = &self.keywords[..self.keywords.partition_point(|&start| start < offset)];
        Scope { bytes: earlier.last().copied().unwrap_or(0)..offset, depth: 0 }
    }

    /// Looks in the table's own declaration and then, for an alias or a field, in the whole file.
    pub fn element_types(&self, kind: TableKind, arrays: usize, scope: &Scope) -> Declared<'a> {
        if self.tables.is_empty() {
            return Declared::Nowhere;
        }
        let of_kind = || self.tables.iter().filter(move |table| table.kind == kind);
        let is_own =
            |table: &&TableType| scope.bytes.contains(&table.start) && table.depth == scope.depth;
        let mut candidates: Vec<_> = of_kind().filter(is_own).collect();
        if candidates.is_empty() {
            candidates.extend(of_kind());
        }
        let types = candidates.iter().map(|table| self.elements_of(table.key));
        let mut fitting = types.filter(|types| types.len() == arrays);
        let is_known = |types: &Vec<&str>| types.iter().all(|name| ELEMENT_TYPES.contains(name));
        match fitting.next().filter(is_known) {
            Some(types) if fitting.all(|other| other == types) => Declared::As(types),
            _ => Declared::Unclear,
        }
    }

    /// The name after each `[` of a type.
    fn elements_of(&self, key: Tokens<'a>) -> Vec<&'a str> {
        // Twice: for an alias of the key, and for one of its elements.
        let expanded: Vec<_> = key
            .iter()
            .flat_map(|token| self.expand(token))
            .flat_map(|token| self.expand(token))
            .collect();
        expanded.windows(2).filter(|pair| pair[0].text == "[").map(|pair| pair[1].text).collect()
    }

    fn expand(&self, token: &'a Token<'a>) -> Tokens<'a> {
        self.aliases.get(token.text).copied().unwrap_or(std::slice::from_ref(token))
    }
}

/// The tokens before the first of `ends` that is outside all brackets, angled ones too.
fn type_until<'a>(tokens: Tokens<'a>, ends: &[&str]) -> Tokens<'a> {
    let tokens = &tokens[..tokens.len().min(MAX_TYPE_TOKENS)];
    let mut angles = 0_isize;
    let end = trees(tokens).find(|&at| {
        let text = tokens[at].text;
        let is_end = angles == 0 && ends.contains(&text);
        angles += isize::from(text == "<") - isize::from(text == ">");
        is_end
    });
    &tokens[..end.unwrap_or(0)]
}
