//! `derive(Key)` and `derive(Names)`.

mod attributes;
pub mod key;
pub mod names;
mod rename;

use proc_macro2::TokenStream;
use syn::DeriveInput;

pub fn run(input: TokenStream, expand: fn(&DeriveInput) -> TokenStream) -> TokenStream {
    syn::parse2(input).map_or_else(syn::Error::into_compile_error, |input| expand(&input))
}
