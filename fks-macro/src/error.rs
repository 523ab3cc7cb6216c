//! Messages that the compiler shows on the user's own tokens.

use crate::tokens::spelling::spell;
use crate::tokens::{fill, group};
use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

pub type Result<T, E = Errors> = std::result::Result<T, E>;

/// The first and the last token of a stretch of the input. Stable Rust cannot join their spans.
#[derive(Clone, Copy)]
pub struct Place(Span, Span);

impl Place {
    pub fn call_site() -> Self {
        Self(Span::call_site(), Span::call_site())
    }
}

impl From<&TokenTree> for Place {
    fn from(token: &TokenTree) -> Self {
        Self(token.span(), token.span())
    }
}

impl From<&[TokenTree]> for Place {
    fn from(tokens: &[TokenTree]) -> Self {
        match (tokens.first(), tokens.last()) {
            (Some(first), Some(last)) => Self(first.span(), last.span()),
            _ => Self::call_site(),
        }
    }
}

#[derive(Default)]
pub struct Errors(Vec<(Place, String)>);

impl Errors {
    pub fn new(place: impl Into<Place>, message: impl Into<String>) -> Self {
        Self(vec![(place.into(), message.into())])
    }

    /// Stable Rust lets a macro attach no note, so the first place gets a message of its own.
    pub fn duplicate(first: &[TokenTree], second: &[TokenTree]) -> Self {
        let (earlier, key) = (spell(first), spell(second));
        let spelling =
            if earlier == key { String::new() } else { format!(", which matches `{earlier}`") };
        Self(vec![
            (second.into(), format!("duplicate key `{key}`{spelling}; remove one of the two")),
            (first.into(), format!("the duplicate key `{earlier}` is first given here")),
        ])
    }

    pub fn add(&mut self, mut more: Self) {
        self.0.append(&mut more.0);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn into_result(self) -> Result<()> {
        if self.is_empty() { Ok(()) } else { Err(self) }
    }

    /// An expression that fits any type, so that no further error follows.
    pub fn into_tokens(self) -> TokenStream {
        let mut calls = Vec::<TokenTree>::new();
        for (Place(first, last), message) in self.0 {
            let mut bang = Punct::new('!', Spacing::Alone);
            bang.set_span(first);
            let message = TokenTree::from(Literal::string(&message));
            let mut arguments = Group::new(Delimiter::Parenthesis, message.into());
            arguments.set_span(last);
            calls.push(Ident::new("compile_error", first).into());
            calls.push(bang.into());
            calls.push(arguments.into());
            calls.push(Punct::new(',', Spacing::Alone).into());
        }
        let calls = group(Delimiter::Parenthesis, TokenStream::from_iter(calls));
        fill("CALLS.0", &[("CALLS", &calls.into())])
    }
}
