//! Which of the runtime's names a piece of code refers to.
//!
//! It goes by spelling, since it knows no types. Where that leaves a doubt, it reaches more.

use super::flat::is_type;
use super::syntax::{Item, items};
use crate::program::tokens::{Kind, Tokens};
use heck::ToUpperCamelCase;
use std::collections::HashSet;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Name<'a> {
    /// An item of a module.
    Item(&'a str),
    /// A variant, a method or a constant of this type.
    Member(&'a str, &'a str),
    /// A public method of any type.
    Public(&'a str),
    /// A private method of any type in this file.
    Private(&'a str, &'a str),
}

/// Where a piece of code stands.
#[derive(Clone, Copy, Default)]
pub struct Scope<'a> {
    pub file: &'a str,
    /// What `Self` is, if that is known.
    pub owner: Option<&'a str>,
}

/// What the runtime defines, and how much of that has been reached.
#[derive(Default)]
pub struct Names<'a> {
    types: HashSet<&'a str>,
    enums: HashSet<&'a str>,
    traits: HashSet<&'a str>,
    macros: HashSet<&'a str>,
    /// The members of each type's own `impl`s.
    members: HashSet<(&'a str, &'a str)>,
    pub reached: HashSet<Name<'a>>,
}

impl<'a> Names<'a> {
    pub fn defined_by(source: &[Item<'a>]) -> Self {
        let names = |keyword| {
            let defined = source.iter().filter(|item| item.keyword == Some(keyword));
            defined.map(|item| item.name).collect()
        };
        let mut defined = Self {
            types: source.iter().filter(|item| is_type(item)).map(|item| item.name).collect(),
            enums: names("enum"),
            traits: names("trait"),
            macros: names("macro_rules"),
            ..Self::default()
        };
        for item in source.iter().filter(|item| item.keyword == Some("impl")) {
            let Some([header, body, _]) = item.parts() else { continue };
            let Some(owner) = defined.first_type(header) else { continue };
            defined.members.extend(items(body).map(|member| (owner, member.name)));
        }
        defined
    }

    pub fn has(&self, name: Name<'a>) -> bool {
        self.reached.contains(&name)
    }

    pub fn is_macro(&self, name: &str) -> bool {
        self.macros.contains(name)
    }

    /// The first of the runtime's structs and enums among the tokens.
    pub fn first_type(&self, tokens: Tokens<'a>) -> Option<&'a str> {
        unqualified(tokens).find(|word| self.types.contains(word))
    }

    /// Whether each of the runtime's types and traits among the tokens has been reached.
    pub fn has_types_of(&self, tokens: Tokens<'a>) -> bool {
        let is_ours = |word: &&str| self.types.contains(word) || self.traits.contains(word);
        unqualified(tokens).filter(is_ours).all(|word| self.has(Name::Item(word)))
    }

    /// Whether the token at `at` is a variant that no code makes.
    pub fn is_absent_variant(&self, tokens: Tokens<'a>, at: usize, scope: Scope<'a>) -> bool {
        self.qualifying_type(tokens, at, scope).is_some_and(|owner| {
            let name = tokens[at].text;
            let is_variant = self.enums.contains(owner) && !self.members.contains(&(owner, name));
            is_variant && !self.has(Name::Member(owner, name))
        })
    }

    /// Reaches whatever the token at `at` may refer to.
    pub fn reach(&mut self, tokens: Tokens<'a>, at: usize, scope: Scope<'a>) {
        if tokens[at].kind != Kind::Word {
            return;
        }
        let word = tokens[at].text;
        let before = |distance| at.checked_sub(distance).map_or("", |at| tokens[at].text);
        // What a variable cannot be followed by.
        let is_called =
            tokens.get(at + 1).is_some_and(|next| matches!(next.text, "(" | "::" | "!"));
        let owner = match (before(2), before(1)) {
            (_, "fn") => return,
            (_, "::") => self.qualifying_type(tokens, at, scope),
            (receiver, ".") if receiver != "." && is_called => self.type_of(receiver, word, scope),
            _ => {
                if is_called || word.starts_with(char::is_uppercase) {
                    self.reached.insert(Name::Item(word));
                }
                return;
            }
        };
        match owner {
            Some(owner) => self.reached.extend([Name::Member(owner, word)]),
            None => self.reached.extend([Name::Public(word), Name::Private(scope.file, word)]),
        }
    }

    /// `Type`, if the token at `at` is the `name` of `Type::name`.
    fn qualifying_type(&self, tokens: Tokens<'a>, at: usize, scope: Scope<'a>) -> Option<&'a str> {
        match &tokens[..at] {
            [.., owner, colons] if colons.text == "::" && owner.text == "Self" => scope.owner,
            [.., owner, colons] if colons.text == "::" => self.types.get(owner.text).copied(),
            _ => None,
        }
    }

    /// The type that a receiver is named after, as `records` is after `Records`, if it has `method`.
    fn type_of(&self, receiver: &str, method: &'a str, scope: Scope<'a>) -> Option<&'a str> {
        let owner = match receiver {
            "self" => scope.owner?,
            _ => self.types.get(&*receiver.to_upper_camel_case())?,
        };
        self.members.contains(&(owner, method)).then_some(owner)
    }
}

/// The words that no `::` stands before, as it does in `core::ops::Index`.
fn unqualified(tokens: Tokens<'_>) -> impl Iterator<Item = &str> {
    let is_bare = |&at: &usize| at == 0 || tokens[at - 1].text != "::";
    (0..tokens.len()).filter(is_bare).map(|at| tokens[at].text)
}
