//! Lets an expansion repeat the user's tokens with the same meaning, and with no new warning.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DeriveInput, Expr, Ident, Meta, Result, Token};

/// Parses a type's definition so that its parts may stand anywhere: none of them says `Self`.
pub fn parse(tokens: TokenStream) -> Result<DeriveInput> {
    let input: DeriveInput = syn::parse2(tokens.clone())?;
    let (ident, generics) = (name(&input.ident), input.generics.split_for_impl().1);
    let arguments = generics.as_turbofish();
    syn::parse2(portable(tokens, &quote!(#ident #arguments)))
}

fn portable(tokens: TokenStream, self_type: &TokenStream) -> TokenStream {
    let each = |token| match token {
        TokenTree::Ident(ident) if ident == "Self" => self_type.clone(),
        TokenTree::Group(group) => {
            let inside = portable(group.stream(), self_type);
            if group.delimiter() == Delimiter::None && has_operator(inside.clone()) {
                // The compiler ignores the invisible group of an `$expr` that a derive hands back.
                return quote!((#inside));
            }
            let mut copy = Group::new(group.delimiter(), inside);
            copy.set_span(group.span());
            copy.into_token_stream()
        }
        other => other.into(),
    };
    tokens.into_iter().map(each).collect()
}

fn has_operator(tokens: TokenStream) -> bool {
    matches!(syn::parse2(tokens), Ok(Expr::Binary(_) | Expr::Cast(_)))
}

/// The name of the type, a variant or a field as a token of the expansion, where the compiler
/// does not warn that it is deprecated. It is raw, since our edition may have more keywords.
pub fn name(ident: &Ident) -> Ident {
    Ident::new_raw(&ident.unraw().to_string(), Span::call_site().located_at(ident.span()))
}

/// An `#[allow]` for the lints that the type, its variants or its fields allow. One of our own
/// choosing could clash with a `#[forbid]`.
pub fn allowed_lints(input: &DeriveInput) -> TokenStream {
    let mut attributes = Vec::from_iter(&input.attrs);
    match &input.data {
        Data::Struct(data) => attributes.extend(data.fields.iter().flat_map(|field| &field.attrs)),
        Data::Enum(data) => {
            for variant in &data.variants {
                attributes.extend(&variant.attrs);
                attributes.extend(variant.fields.iter().flat_map(|field| &field.attrs));
            }
        }
        Data::Union(_) => {}
    }
    let allowing = ["allow", "expect"].map(|level| words(attributes.iter().copied(), level));
    let lints = allowing.into_iter().flatten().filter(|word| matches!(word, Meta::Path(_)));
    quote!(#(#[allow(#lints)])*)
}

/// What stands in the parentheses of each attribute with this name. The compiler checks its syntax.
pub fn words<'a>(attributes: impl IntoIterator<Item = &'a Attribute>, name: &str) -> Vec<Meta> {
    let named = attributes.into_iter().filter(|attribute| attribute.path().is_ident(name));
    let list = Punctuated::<Meta, Token![,]>::parse_terminated;
    named.filter_map(|attribute| attribute.parse_args_with(list).ok()).flatten().collect()
}
