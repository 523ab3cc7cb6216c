//! The keys of all entries in the order written, each with its value.

use super::parse::Entry;
use crate::error::{Errors, Result};
use crate::keys::written::{Written, parse_alternatives};
use crate::tokens::array;
use crate::tokens::fragment::expression;
use proc_macro::{TokenStream, TokenTree};

pub struct Keys<'a> {
    pub written: Vec<Written>,
    values: Vec<&'a [TokenTree]>,
}

impl<'a> Keys<'a> {
    pub fn parse(entries: &[Entry<'a>]) -> Result<Self> {
        let mut keys = Self { written: Vec::new(), values: Vec::new() };
        let mut errors = Errors::default();
        for entry in entries {
            parse_alternatives(&entry.keys, &mut |written| match written {
                Ok(written) => {
                    keys.written.push(written);
                    keys.values.push(entry.value);
                }
                Err(error) => errors.add(error),
            });
        }
        errors.into_result().map(|()| keys)
    }

    /// A map's values as an array, for the keys in this `order`.
    pub fn values(&self, runtime: &TokenStream, order: &[u32]) -> TokenStream {
        let mut elements = Vec::new();
        for &key in order {
            match self.values[key as usize] {
                [] => {}
                value => elements.push(expression(runtime, value)),
            }
        }
        array(elements)
    }
}
