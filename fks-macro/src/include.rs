//! `include_map!` and `include_set!`.
pub fn expand(input: proc_macro2::TokenStream) -> crate::error::Result<proc_macro2::TokenStream> {
    Ok(input)
}
