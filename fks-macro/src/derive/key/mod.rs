//! `derive(Key)`: the traits of a key, and its reader for const evaluation.

mod generics;
mod reader;
mod shape;
mod traits;

use super::attributes::OnType;
use proc_macro2::TokenStream;
use shape::Shape;
use syn::DeriveInput;

pub fn expand(input: &DeriveInput) -> TokenStream {
    let items = [traits::hash, traits::eq, traits::fmt_const, reader::reader];
    match OnType::read(&input.attrs).and_then(|on_type| Shape::of(input, on_type.runtime)) {
        Ok(shape) => items.into_iter().map(|item| item(&shape)).collect(),
        Err(error) => error.into_compile_error(),
    }
}
