//! Numbers a range map's values. Those that are written alike are stored once.

use crate::tokens::fragment::{contents, expression};
use crate::tokens::{array, is_punct, trees};
use proc_macro::{Spacing, TokenStream, TokenTree};
use std::collections::HashMap;

#[derive(Default)]
pub struct Values<'a> {
    distinct: Vec<&'a [TokenTree]>,
    numbers: HashMap<String, u32>,
}

impl<'a> Values<'a> {
    pub fn number(&mut self, value: &'a [TokenTree]) -> u32 {
        let (next, mut text) = (self.len(), String::new());
        let number = match describe(value, &mut text) {
            Some(()) => *self.numbers.entry(text).or_insert(next),
            None => next,
        };
        if number == next {
            self.distinct.push(value);
        }
        number
    }

    pub fn len(&self) -> u32 {
        self.distinct.len() as u32
    }

    pub fn array(&self, runtime: &TokenStream) -> TokenStream {
        let mut elements = Vec::new();
        for value in &self.distinct {
            elements.push(expression(runtime, value));
        }
        array(elements)
    }
}

/// Writes all that decides the meaning of `tokens`. Fails where their place does too, as it does for
/// `$crate`, and may for the call of a macro, such as `line!()`.
fn describe(tokens: &[TokenTree], text: &mut String) -> Option<()> {
    for (at, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(_) if at > 0 && is_punct(&tokens[at - 1], '!') => return None,
            TokenTree::Group(group) => {
                *text += &format!("{:?}( ", group.delimiter());
                describe(&contents(token).unwrap_or_else(|| trees(group.stream())), text)?;
                *text += ") ";
            }
            _ => {
                *text += &Some(token.to_string()).filter(|word| word != "$crate")?;
                if !matches!(token, TokenTree::Punct(it) if it.spacing() == Spacing::Joint) {
                    text.push(' ');
                }
            }
        }
    }
    Some(())
}
