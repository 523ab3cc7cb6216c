//! Writes the runtime's source without the items, variants and arms that a table cannot reach.
//!
//! Each pass writes what has been reached so far, and reaches whatever that names. The last pass is
//! the one that reaches nothing new.

mod code;

use super::flat::{self, File};
use super::needs::Needs;
use super::print::Printer;
use super::reach::{Name, Names, Scope};
use super::syntax::{Item, items, places, separated, split_attributes};
use crate::program::tokens::{Tokens, joined};
use std::collections::BTreeSet;

pub fn prune(files: &[File], needs: &Needs) -> String {
    let tokens: Vec<_> = files.iter().map(|file| flat::tokens(&file.text)).collect();
    let parsed: Vec<Vec<Item>> = tokens.iter().map(|tokens| items(tokens).collect()).collect();
    let mut pass = Pass {
        needs,
        names: Names::defined_by(&parsed.concat()),
        scope: Scope::default(),
        printer: Printer::new(""),
        imports: BTreeSet::new(),
        last_resort: None,
    };
    let calls = flat::tokens(&needs.calls);
    (0..calls.len()).for_each(|at| pass.names.reach(&calls, at, pass.scope));
    pass.names.reached.extend(needs.types.iter().copied().map(Name::Item));

    loop {
        let (reached, mut text) = (pass.names.reached.len(), String::new());
        pass.last_resort = None;
        for (file, items) in files.iter().zip(&parsed) {
            (pass.scope.file, pass.printer) = (file.path, Printer::new(&file.text));
            items.iter().for_each(|item| pass.item(item));
            if !pass.printer.text.is_empty() {
                text += &format!("\n// {}.rs{}\n", file.path, pass.printer.text);
            }
        }
        if pass.names.reached.len() == reached {
            match pass.last_resort {
                Some(variant) => pass.names.reached.insert(variant),
                None => return String::from_iter(pass.imports) + &text,
            };
        }
    }
}

struct Pass<'a> {
    needs: &'a Needs,
    names: Names<'a>,
    scope: Scope<'a>,
    printer: Printer<'a>,
    /// The lines that import from `core`.
    imports: BTreeSet<String>,
    /// A variant that its enum needs if no other turns up to use its lifetime.
    last_resort: Option<Name<'a>>,
}

impl<'a> Pass<'a> {
    fn item(&mut self, item: &Item<'a>) {
        self.scope.owner = None;
        if joined(item.attributes).contains("cfg(feature") {
            return;
        }
        match (item.keyword, item.parts()) {
            (Some("use"), _) => self.import(item),
            (Some("mod"), None) => {}
            (Some("impl"), Some(parts)) => self.implementation(item, parts),
            (None, _) => {
                let first_type = self.names.first_type(item.tokens);
                let is_surface = first_type.is_some_and(|name| self.needs.types.contains(name));
                if is_surface || self.is_for_needed_type(item.tokens, item.name) {
                    self.whole(item);
                }
            }
            // A call of its method need not name a trait.
            (Some("trait"), Some([_, body, _]))
                if items(body).any(|method| self.names.has(Name::Public(method.name))) =>
            {
                self.whole(item);
            }
            _ if !self.names.has(Name::Item(item.name)) => {}
            (Some("enum"), Some(parts)) => self.enumeration(item, parts),
            _ => self.whole(item),
        }
    }

    /// In one module, only the imports from `core` remain.
    fn import(&mut self, item: &Item<'a>) {
        let Some(colons) = places(item.tokens, "::").last() else { return };
        let (module, imported) = item.tokens[1..].split_at(colons);
        for name in imported.iter().filter(|_| item.name == "core") {
            if self.names.has(Name::Item(name.text)) {
                self.imports.insert(format!("use {}{};\n", joined(module), name.text));
            }
        }
    }

    /// Whether to write an `impl` with this header, or a call of a macro with these arguments.
    /// `subject` is the type after `for`, or the macro.
    fn is_for_needed_type(&self, tokens: Tokens<'a>, subject: &str) -> bool {
        let is_type_parameter = subject.len() == 1;
        self.names.has_types_of(tokens)
            && (self.names.first_type(tokens).is_some()
                || is_type_parameter
                || self.needs.key_impls.contains(subject))
    }

    fn implementation(&mut self, item: &Item<'a>, [header, body, close]: [Tokens<'a>; 3]) {
        self.scope.owner = self.names.first_type(header);
        let mut members: Vec<Item> = items(body).collect();
        let is_needed = if let Some(at) = places(&header[..header.len() - 1], "for").next() {
            self.is_for_needed_type(header, &joined(&header[at + 1..header.len() - 1]))
        } else {
            members.retain(|member| self.is_reached(member));
            !members.is_empty()
        };
        if is_needed {
            self.attributes(item.attributes);
            self.plain(header);
            members.iter().for_each(|member| self.whole(member));
            self.plain(close);
        }
    }

    fn is_reached(&self, member: &Item<'a>) -> bool {
        let Scope { file, owner: Some(owner) } = self.scope else { return false };
        if !self.names.has(Name::Item(owner)) {
            return false;
        }
        self.names.has(Name::Member(owner, member.name))
            || match member.is_private() {
                true => self.names.has(Name::Private(file, member.name)),
                false => {
                    self.needs.types.contains(owner) || self.names.has(Name::Public(member.name))
                }
            }
    }

    fn enumeration(&mut self, item: &Item<'a>, [header, body, close]: [Tokens<'a>; 3]) {
        let name = |variant| Name::Member(item.name, split_attributes(variant).1[0].text);
        let (made, absent): (Vec<_>, Vec<_>) =
            separated(body, ",").partition(|(variant, _)| self.names.has(name(variant)));
        if let Some(lifetime) = header.iter().find(|token| token.text.starts_with('\'')) {
            let borrows = |(variant, _): &&(Tokens, _)| joined(variant).contains(lifetime.text);
            if !made.iter().any(|variant| borrows(&variant)) {
                self.last_resort = absent.iter().find(borrows).map(|(variant, _)| name(variant));
            }
        }
        let start = self.printer.text.len();
        self.attributes(item.attributes);
        self.plain(header);
        for (variant, comma) in made {
            self.plain(variant);
            self.plain(comma);
        }
        self.plain(close);
        self.printer.try_one_line(start);
    }

    fn whole(&mut self, item: &Item<'a>) {
        let start = self.printer.text.len();
        self.attributes(item.attributes);
        match item.parts().zip(self.needs.stubs.get(item.name)) {
            Some(([signature, _, close], stub)) => {
                self.plain(signature);
                self.printer.insert(stub);
                self.plain(close);
            }
            None => self.code(item.tokens, item.keyword == Some("macro_rules")),
        }
        let is_one_expression =
            |[_, body, _]: [Tokens; 3]| body.iter().all(|token| token.line == body[0].line);
        if item.keyword == Some("struct") || item.parts().is_some_and(is_one_expression) {
            self.printer.try_one_line(start);
        }
    }

    /// They share their item's line.
    fn attributes(&mut self, attributes: Tokens<'a>) {
        let start = self.printer.text.len();
        self.printer.attributes(attributes);
        if self.printer.text.len() > start {
            self.printer.join();
        }
    }

    fn plain(&mut self, tokens: Tokens<'a>) {
        (0..tokens.len()).for_each(|at| self.token(tokens, at));
    }

    fn token(&mut self, tokens: Tokens<'a>, at: usize) {
        self.names.reach(tokens, at, self.scope);
        self.printer.tokens(&tokens[at..=at]);
    }
}
