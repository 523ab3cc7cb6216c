//! The little that must be known of an expression in order to find its end, and to pass it on intact.

use crate::tokens::{flatten, group, inside, is_punct, is_word, stream};
use proc_macro::{Delimiter, Spacing, TokenStream, TokenTree};

/// Tells the `<` and `>` of `size_of::<A, B>()` and `<A as B>::C` from those that compare and shift.
#[derive(Default)]
pub struct Generics {
    depth: usize,
    previous: Previous,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Previous {
    /// An operator, `::`, or nothing at all.
    #[default]
    Operator,
    /// An operand, or the first half of `<<`.
    Operand,
    /// The first half of `->`.
    Dash,
}

impl Generics {
    /// Whether the next token of an expression is within angle brackets, or is one of them.
    pub fn enclose(&mut self, token: &TokenTree) -> bool {
        let was_inside = self.depth > 0;
        let TokenTree::Punct(punct) = token else {
            self.previous = Previous::Operand;
            return was_inside;
        };
        let (mark, is_joint) = (punct.as_char(), punct.spacing() == Spacing::Joint);
        match mark {
            '<' if was_inside || self.previous != Previous::Operand => self.depth += 1,
            '>' if was_inside && self.previous != Previous::Dash => self.depth -= 1,
            _ => {}
        }
        self.previous = match mark {
            '>' if was_inside => Previous::Operand,
            '<' if is_joint => Previous::Operand,
            '?' => Previous::Operand,
            '-' if is_joint => Previous::Dash,
            _ => Previous::Operator,
        };
        was_inside || self.depth > 0
    }
}

/// The tokens that no angle brackets enclose, with their places.
pub fn outside_generics(tokens: &[TokenTree]) -> Vec<(usize, &TokenTree)> {
    let (mut generics, mut outside) = (Generics::default(), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        if !generics.enclose(token) {
            outside.push((at, token));
        }
    }
    outside
}

/// The place of the last comma that can stand between two expressions.
pub fn last_comma(tokens: &[TokenTree]) -> Option<usize> {
    let (mut generics, mut last, mut at) = (Generics::default(), None, 0);
    while at < tokens.len() {
        if !generics.enclose(&tokens[at]) && is_punct(&tokens[at], ',') {
            last = Some(at);
        }
        at += 1;
    }
    last
}

/// The expressions of a list, which may end in a comma.
pub fn split_list(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let (mut items, mut start) = (Vec::new(), 0);
    for (at, token) in outside_generics(tokens) {
        if is_punct(token, ',') {
            items.push(&tokens[start..at]);
            start = at + 1;
        }
    }
    if start < tokens.len() {
        items.push(&tokens[start..]);
    }
    items
}

/// An expression for the expansion. The compiler forgets the invisible group around a fragment that
/// a procedural macro hands back, so `$sum * 2` needs real parentheses to keep its meaning.
pub fn intact(tokens: &[TokenTree]) -> TokenStream {
    if tokens.len() == 1 {
        return stream(tokens);
    }
    let mut kept = tokens.to_vec();
    for (at, token) in outside_generics(tokens) {
        match inside(token, Delimiter::None) {
            Some(fragment) if is_compound(&flatten(&fragment)) => {
                kept[at] = group(Delimiter::Parenthesis, intact(&fragment));
            }
            _ => {}
        }
    }
    TokenStream::from_iter(kept)
}

/// Whether a fragment is more than a single token, a path or a lifetime, which bear no parentheses.
fn is_compound(fragment: &[TokenTree]) -> bool {
    let is_plain = |token: &TokenTree| match token {
        TokenTree::Ident(_) => !is_word(token, "as"),
        _ => is_punct(token, ':') || is_punct(token, '\''),
    };
    fragment.len() > 1 && !outside_generics(fragment).iter().all(|(_, token)| is_plain(token))
}
