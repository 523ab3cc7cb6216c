//! As much of Rust's grammar as it takes to cut the runtime's source into items and arms.

use crate::program::tokens::{Kind, Tokens, inside, tree_len, trees};
use std::iter;

/// An item of a module or of an `impl`.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub attributes: Tokens<'a>,
    /// All that follows the attributes.
    pub tokens: Tokens<'a>,
    /// `fn`, `impl` and so on. The call of a macro has none.
    pub keyword: Option<&'a str>,
    /// What it defines, or the macro that it calls. For `impl` and `use` it means nothing.
    pub name: &'a str,
}

const KEYWORDS: [&str; 11] = [
    "const",
    "enum",
    "fn",
    "impl",
    "macro_rules",
    "mod",
    "static",
    "struct",
    "trait",
    "type",
    "use",
];

impl<'a> Item<'a> {
    /// The item that `source` starts with.
    pub fn first(source: Tokens<'a>) -> Option<Self> {
        let (attributes, rest) = split_attributes(source);
        let is_modifier = |at: usize| match rest[at].text {
            "const" => rest[at + 1].text == "fn",
            text => matches!(text, "pub" | "("),
        };
        let start = trees(rest).find(|&at| !is_modifier(at))?;
        let keyword = Some(rest[start].text).filter(|word| KEYWORDS.contains(word));
        let name = rest[start + usize::from(keyword.is_some())..].iter().find(|t| t.text != "!")?;

        let needs_semicolon = matches!(keyword, Some("const" | "static" | "type" | "use"));
        let is_last =
            |&at: &usize| rest[at].text == ";" || rest[at].text == "{" && !needs_semicolon;
        let last = trees(rest).find(is_last)?;
        let tokens = &rest[..last + tree_len(&rest[last])];
        Some(Self { attributes, tokens, keyword, name: name.text })
    }

    pub fn len(&self) -> usize {
        self.attributes.len() + self.tokens.len()
    }

    pub fn is_private(&self) -> bool {
        self.tokens[0].text != "pub"
    }

    /// What stands up to its braces and with the first of them, what they hold, and the second.
    pub fn parts(&self) -> Option<[Tokens<'a>; 3]> {
        let (open, close) = (trees(self.tokens).last()?, self.tokens.len() - 1);
        let body = inside(&self.tokens[open..], "{")?;
        Some([&self.tokens[..=open], body, &self.tokens[close..]])
    }
}

pub fn items(mut source: Tokens<'_>) -> impl Iterator<Item = Item<'_>> {
    iter::from_fn(move || {
        let item = Item::first(source)?;
        source = &source[item.len()..];
        Some(item)
    })
}

/// The attributes that the tokens start with, and the rest.
pub fn split_attributes(tokens: Tokens<'_>) -> (Tokens<'_>, Tokens<'_>) {
    let mut end = 0;
    while let [hash, brackets, ..] = &tokens[end..] {
        if hash.text != "#" {
            break;
        }
        end += 1 + tree_len(brackets);
    }
    tokens.split_at(end)
}

/// The place of each `text` that is outside all brackets.
pub fn places(tokens: Tokens<'_>, text: &str) -> impl Iterator<Item = usize> {
    trees(tokens).filter(move |&at| tokens[at].text == text)
}

/// The pieces between the separators, each with the separator that ends it, if one does.
pub fn separated<'a>(
    mut tokens: Tokens<'a>,
    separator: &str,
) -> impl Iterator<Item = (Tokens<'a>, Tokens<'a>)> {
    iter::from_fn(move || {
        tokens.first()?;
        let end = places(tokens, separator).next().unwrap_or(tokens.len());
        let (piece, rest) = tokens.split_at(end);
        let ending;
        (ending, tokens) = rest.split_at(rest.len().min(1));
        Some((piece, ending))
    })
}

/// The bracket at `at`, what it holds, and its partner.
pub fn brackets(tokens: Tokens<'_>, at: usize) -> Option<[Tokens<'_>; 3]> {
    let Kind::Open(to_partner) = tokens[at].kind else { return None };
    let close = at + to_partner;
    Some([&tokens[at..=at], &tokens[at + 1..close], &tokens[close..=close]])
}

/// What is matched, and the [`brackets`] around the arms, if the tokens start with a `match`.
pub fn match_body(tokens: Tokens<'_>) -> Option<(Tokens<'_>, [Tokens<'_>; 3])> {
    let rest = tokens.split_first().filter(|(first, _)| first.text == "match")?.1;
    let mut blocks = places(rest, "{").filter_map(|at| Some((&rest[..at], brackets(rest, at)?)));
    blocks.find(|(_, [_, body, _])| places(body, "=>").next().is_some())
}

/// The pattern of each arm of a `match`, and the rest of that arm from its guard on.
pub fn arms(mut body: Tokens<'_>) -> impl Iterator<Item = (Tokens<'_>, Tokens<'_>)> {
    iter::from_fn(move || {
        let (arrow, next) = (places(body, "=>").next()?, places(body, "=>").nth(1));
        // A closure or a generic call may hold a comma too, but no pattern does.
        let after_comma = |next| Some(places(&body[..next], ",").last()? + 1);
        let after_block = arrow + 1 + tree_len(&body[arrow + 1]);
        let end = next.map_or(body.len(), |next| after_comma(next).unwrap_or(after_block));
        let arm;
        (arm, body) = body.split_at(end);
        Some(arm.split_at(places(&arm[..arrow], "if").next().unwrap_or(arrow)))
    })
}
