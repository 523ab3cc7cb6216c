//! `derive(Names)`: from a string to a variant, and back.

use super::attributes::{OnType, OnVariant};
use super::echo;
use crate::keys::text_index::TextIndex;
use crate::tokens::code;
use fks_gen::internal::{Case, Key, Options};
use proc_macro2::TokenStream;
use quote::quote;
use std::ops::Range;
use syn::ext::IdentExt;
use syn::{Data, DataEnum, DeriveInput, Error, Ident, LitStr, Result, Variant};

struct Named<'a> {
    variant: &'a Ident,
    name: LitStr,
    aliases: Vec<LitStr>,
}

impl Named<'_> {
    fn spellings(&self) -> impl Iterator<Item = &LitStr> {
        [&self.name].into_iter().chain(&self.aliases)
    }
}

pub fn expand(input: &DeriveInput) -> TokenStream {
    let Data::Enum(data) = &input.data else {
        let message = "`Names` is for enums; this has no variants";
        return Error::new(input.ident.span(), message).into_compile_error();
    };
    let on_type = match OnType::read(&input.attrs) {
        Ok(on_type) => on_type,
        Err(error) => return error.into_compile_error(),
    };
    let (error, bodies) = match bodies(data, &on_type) {
        Ok(bodies) => (None, bodies),
        Err(error) => (Some(error.into_compile_error()), Bodies::fallback()),
    };
    let Bodies { all, from_name, name } = bodies;
    let DeriveInput { vis, ident, generics, .. } = input;
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let (runtime, type_name) = (&on_type.runtime, ident.unraw().to_string());
    let ident = echo::name(ident);
    quote! {
        #error

        #[automatically_derived]
        impl #parameters ::core::str::FromStr for #ident #arguments #bounds {
            type Err = #runtime::UnknownName;

            #[inline]
            fn from_str(__fks_name: &::core::primitive::str) -> ::core::result::Result<Self, #runtime::UnknownName> {
                Self::from_name(__fks_name).ok_or(#runtime::UnknownName::of(#type_name))
            }
        }

        impl #parameters #ident #arguments #bounds {
            /// Every variant, in the order written.
            #vis const ALL: &'static [Self] = &[#all];

            /// The variant that has this name or alias.
            #[inline]
            #[must_use]
            #vis const fn from_name(__fks_name: &::core::primitive::str) -> ::core::option::Option<Self> {
                #from_name
            }

            /// The name of this variant.
            #[inline]
            #[must_use]
            #vis const fn name(&self) -> &'static ::core::primitive::str {
                #name
            }
        }
    }
}

/// The parts of the expansion that depend on the variants.
struct Bodies {
    all: TokenStream,
    from_name: TokenStream,
    name: TokenStream,
}

impl Bodies {
    /// Keeps a mistake in a variant from causing an error wherever the enum is used.
    fn fallback() -> Self {
        Self { all: quote!(), from_name: quote!(::core::option::Option::None), name: quote!("") }
    }
}

fn bodies(data: &DataEnum, on_type: &OnType) -> Result<Bodies> {
    let all: Vec<_> = data.variants.iter().map(|one| named(one, on_type)).collect::<Result<_>>()?;
    let options = Options { case: Case::ignoring(on_type.ignore_ascii_case), ..Options::default() };
    let (keys, places) = names_and_places(&all);
    let index = TextIndex::build(&Vec::from_iter(&keys), &options)
        .map_err(|error| Error::new_spanned(data.enum_token, error))?;
    check_repeats(&all, &index.positions)?;

    let table = TokenStream::from(index.reference(&on_type.runtime.clone().into()));
    let patterns = places.into_iter().map(|places| TokenStream::from(code(&index.pattern(places))));
    let variants: Vec<_> = all.iter().map(|named| echo::name(named.variant)).collect();
    let names = all.iter().map(|named| &named.name);
    Ok(Bodies {
        all: quote!(#(Self::#variants {}),*),
        from_name: quote! {
            match (#table).find_stored(__fks_name.as_bytes()).hit() {
                #(#patterns => ::core::option::Option::Some(Self::#variants {}),)*
                _ => ::core::option::Option::None,
            }
        },
        name: quote!(match *self { #(Self::#variants {} => #names,)* }),
    })
}

fn named<'a>(variant: &'a Variant, on_type: &OnType) -> Result<Named<'a>> {
    if !variant.fields.is_empty() {
        let message = "a name cannot give a variant's fields; remove them, or use `fks::map!`";
        return Err(Error::new_spanned(&variant.fields, message));
    }
    let OnVariant { name, aliases } = OnVariant::read(&variant.attrs)?;
    let name = name.unwrap_or_else(|| {
        let written = variant.ident.unraw().to_string();
        let name = on_type.rename_all.map(|rule| rule.apply(&written)).unwrap_or(written);
        LitStr::new(&name, variant.ident.span())
    });
    Ok(Named { variant: &variant.ident, name, aliases })
}

/// All names and aliases, and the places of each variant's among them.
fn names_and_places(all: &[Named<'_>]) -> (Vec<Key>, Vec<Range<usize>>) {
    let (mut keys, mut places) = (Vec::new(), Vec::new());
    for named in all {
        let start = keys.len();
        keys.extend(named.spellings().map(|name| Key::Str(name.value())));
        places.push(start..keys.len());
    }
    (keys, places)
}

/// `positions` has that of each name and alias. Only those of one variant may share one.
fn check_repeats(all: &[Named<'_>], positions: &[usize]) -> Result<()> {
    let (mut owners, mut errors) = (vec![None; positions.len()], Vec::new());
    let spellings =
        all.iter().flat_map(|named| named.spellings().map(|name| (named.variant, name)));
    for (second, &position) in spellings.zip(positions) {
        let first: (&Ident, &LitStr) = *owners[position].get_or_insert(second);
        if first.0 != second.0 {
            errors.extend([duplicate(second, first.0), duplicate(first, second.0)]);
        }
    }
    let combined = errors.into_iter().reduce(|mut all, next| {
        all.combine(next);
        all
    });
    combined.map_or(Ok(()), Err)
}

fn duplicate((variant, name): (&Ident, &LitStr), other: &Ident) -> Error {
    let text = name.value();
    let message = format!(
        "duplicate name {text:?}: `{variant}` shares it with `{other}`; rename one of the two"
    );
    Error::new(name.span(), message)
}
