//! `derive(Names)`: from a string to a variant, and back.

use super::attributes::{OnType, OnVariant};
use crate::text_index::TextIndex;
use crate::tokens::code;
use fks_gen::internal::{Case, Options};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::hash_map::{Entry, HashMap};
use std::ops::Range;
use syn::ext::IdentExt;
use syn::{Data, DataEnum, DeriveInput, Error, Ident, LitStr, Result, Variant};

struct Named<'a> {
    variant: &'a Ident,
    name: LitStr,
    aliases: Vec<LitStr>,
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
    quote! {
        #error

        #[automatically_derived]
        impl #parameters ::core::str::FromStr for #ident #arguments #bounds {
            type Err = #runtime::UnknownName;

            #[inline]
            fn from_str(__name: &str) -> ::core::result::Result<Self, #runtime::UnknownName> {
                Self::from_name(__name).ok_or(#runtime::UnknownName::of(#type_name))
            }
        }

        impl #parameters #ident #arguments #bounds {
            /// Every variant, in the order written.
            #vis const ALL: &'static [Self] = &[#all];

            /// The variant that has this name or alias.
            #[inline]
            #[must_use]
            #vis const fn from_name(__name: &str) -> ::core::option::Option<Self> {
                #from_name
            }

            /// The name of this variant.
            #[inline]
            #[must_use]
            #vis const fn name(&self) -> &'static str {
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
    let (keys, places) = distinct_keys(&all, options.case)?;
    let index = TextIndex::build(keys, &options)
        .map_err(|error| Error::new_spanned(data.enum_token, error))?;

    let runtime = &on_type.runtime;
    let table = TokenStream::from(index.reference(&runtime.clone().into()));
    let patterns = places.into_iter().map(|places| TokenStream::from(code(&index.pattern(places))));
    let variants: Vec<_> = all.iter().map(|named| named.variant).collect();
    let names = all.iter().map(|named| &named.name);
    Ok(Bodies {
        all: quote!(#(Self::#variants {}),*),
        from_name: quote! {
            match #runtime::v2::position(#table, __name.as_bytes()) {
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

type Keys = Vec<Vec<u8>>;

/// All names and aliases, and the places of each variant's among them.
fn distinct_keys(all: &[Named<'_>], case: Case) -> Result<(Keys, Vec<Range<usize>>)> {
    let (mut keys, mut places, mut errors) = (Keys::new(), Vec::new(), Vec::new());
    let mut owners = HashMap::<Vec<u8>, (&Ident, &LitStr)>::new();
    for Named { variant, name, aliases } in all {
        let start = keys.len();
        for name in [name].into_iter().chain(aliases) {
            let mut key = name.value().into_bytes();
            if case == Case::IgnoreAscii {
                key.make_ascii_lowercase();
            }
            match owners.entry(key) {
                Entry::Vacant(vacant) => {
                    keys.push(vacant.key().clone());
                    vacant.insert((variant, name));
                }
                Entry::Occupied(taken) if taken.get().0 == *variant => {}
                Entry::Occupied(taken) => {
                    let (first, second) = (*taken.get(), (*variant, name));
                    errors.extend([duplicate(second, first.0), duplicate(first, second.0)]);
                }
            }
        }
        places.push(start..keys.len());
    }
    let combined = errors.into_iter().reduce(|mut all, next| {
        all.combine(next);
        all
    });
    combined.map_or(Ok((keys, places)), Err)
}

fn duplicate((variant, name): (&Ident, &LitStr), other: &Ident) -> Error {
    let text = name.value();
    let message = format!(
        "duplicate name {text:?}: `{variant}` shares it with `{other}`; rename one of the two"
    );
    Error::new(name.span(), message)
}
