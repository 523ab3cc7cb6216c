//! Prunes within an item: the arms of each `match`, and the calls in a macro.
//!
//! An arm's pattern reaches no variant, so a variant that nothing makes is left out, with the arms
//! that wait for it.

use super::Pass;
use crate::program::generate::standalone::syntax::{
    Item, arms, brackets, match_body, separated, split_attributes,
};
use crate::program::tokens::{Tokens, joined, trees};

impl<'a> Pass<'a> {
    /// Writes code without the arms that cannot match. The body of a macro also loses the calls
    /// that would implement something for a type that is left out, which is their first argument.
    pub(super) fn code(&mut self, tokens: Tokens<'a>, is_macro: bool) {
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let (rest, (attributes, _)) = (&tokens[at..], split_attributes(&tokens[at..]));
            let is_statement = at > 0 && matches!(tokens[at - 1].text, "{" | "}" | ";");
            let is_call = is_macro && is_statement && self.names.is_macro(token.text);
            let call = is_call.then(|| Item::first(rest)).flatten();
            at += if let Some(call) =
                call.filter(|call| !self.names.has_types_of(&call.tokens[..4]))
            {
                call.len()
            } else if !attributes.is_empty() {
                self.attributes(attributes);
                attributes.len()
            } else if let Some((subject, [open, body, close])) = match_body(rest) {
                self.plain(&rest[..1]);
                self.code(subject, false);
                self.plain(open);
                self.arms(subject, body);
                self.plain(close);
                subject.len() + body.len() + 3
            } else {
                self.token(tokens, at);
                1
            };
        }
    }

    fn arms(&mut self, subject: Tokens<'a>, body: Tokens<'a>) {
        let field = joined(subject).replacen("self", self.scope.owner.unwrap_or_default(), 1);
        let numbers = self.needs.numbers.get(&*field);
        for (pattern, rest) in arms(body) {
            let number = joined(pattern).parse().ok();
            let is_other = numbers.zip(number).is_some_and(|(all, this)| !all.contains(&this));
            if !is_other && self.can_match(pattern) {
                self.pattern(pattern);
                self.code(rest, false);
            }
        }
    }

    fn can_match(&self, pattern: Tokens<'a>) -> bool {
        separated(pattern, "|").any(|(alternative, _)| {
            trees(alternative).all(|at| match brackets(alternative, at) {
                Some([_, fields, _]) => {
                    separated(fields, ",").all(|(field, _)| self.can_match(field))
                }
                None => !self.names.is_absent_variant(alternative, at, self.scope),
            })
        })
    }

    /// Writes the alternatives that can match.
    fn pattern(&mut self, pattern: Tokens<'a>) {
        let possible: Vec<_> = separated(pattern, "|")
            .filter(|(alternative, _)| self.can_match(alternative))
            .collect();
        let mut last_bar: Tokens = &[];
        for (alternative, bar) in possible {
            self.plain(std::mem::replace(&mut last_bar, bar));
            for at in trees(alternative) {
                let Some([open, fields, close]) = brackets(alternative, at) else {
                    self.token(alternative, at);
                    continue;
                };
                self.plain(open);
                for (field, comma) in separated(fields, ",") {
                    self.pattern(field);
                    self.plain(comma);
                }
                self.plain(close);
            }
        }
    }
}
