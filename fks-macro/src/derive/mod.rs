//! `derive(Key)`, `derive(Names)` and `derive(Packed)`.

mod attributes;
mod echo;
pub mod key;
pub mod names;
pub mod packed;
mod rename;

use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;

/// `expand` gets the type as [`echo::parse`] gives it, and may define items of its own.
pub fn run(input: TokenStream, expand: fn(&DeriveInput) -> TokenStream) -> TokenStream {
    let expand = |input: DeriveInput| {
        let (allowed, items) = (echo::allowed_lints(&input), expand(&input));
        quote! { #allowed const _: () = { #items }; }
    };
    echo::parse(input).map_or_else(syn::Error::into_compile_error, expand)
}
