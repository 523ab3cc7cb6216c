//! The keys of all entries in the order written, each with its value.

use super::parse::Entry;
use crate::error::{Errors, Result};
use crate::expression::intact;
use crate::literal::Evaluated;
use crate::tokens::group;
use crate::written::{Written, parse_alternatives};
use proc_macro::{Delimiter, TokenTree};

pub struct Keys<'a> {
    pub written: Vec<Written>,
    values: Vec<&'a [TokenTree]>,
}

impl<'a> Keys<'a> {
    pub fn parse(entries: &[Entry<'a>]) -> Result<Self> {
        let mut keys = Self { written: Vec::new(), values: Vec::new() };
        let mut errors = Errors::default();
        for entry in entries {
            parse_alternatives(entry.keys, &mut |written| match written {
                Ok(written) => {
                    keys.written.push(written);
                    keys.values.push(entry.value);
                }
                Err(error) => errors.add(error),
            });
        }
        errors.into_result().map(|()| keys)
    }

    /// The value of each key, if all are literals.
    pub fn literals(&self) -> Option<Vec<&Evaluated>> {
        self.written.iter().map(|written| written.literal.as_ref()).collect()
    }

    /// What a map has for a key, as one element of an array. Were it two or none, the rest would
    /// answer for the wrong keys; braces see to that.
    pub fn value(&self, key: usize) -> Option<TokenTree> {
        match self.values[key] {
            [] => None,
            [single @ (TokenTree::Literal(_) | TokenTree::Ident(_))] => Some(single.clone()),
            value => Some(group(Delimiter::Brace, intact(value))),
        }
    }
}
