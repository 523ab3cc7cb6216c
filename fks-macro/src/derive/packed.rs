//! `derive(Packed)`: a struct, or an enum without fields, as the value of a packed table.

use super::attributes::{OnType, refuse_on_field};
use super::echo;
use fks_gen::internal::variant_ids;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{
    Data, DataEnum, DeriveInput, Error, Fields, GenericParam, Generics, Member, Result, parse_quote,
};

/// The parts of the expansion that depend on the fields or the variants.
struct Bodies {
    of_type: TokenStream,
    write: TokenStream,
    read: TokenStream,
}

pub fn expand(input: &DeriveInput) -> TokenStream {
    impls(input).unwrap_or_else(Error::into_compile_error)
}

fn impls(input: &DeriveInput) -> Result<TokenStream> {
    let (runtime, ident) = (&OnType::read(&input.attrs)?.runtime, echo::name(&input.ident));
    let (Bodies { of_type, write, read }, fields) = match &input.data {
        Data::Struct(data) => (of_struct(input, &data.fields, runtime)?, &data.fields),
        Data::Enum(data) => (of_enum(input, data)?, &Fields::Unit),
        Data::Union(data) => {
            return Err(Error::new(
                data.union_token.span,
                "a union cannot be packed; use a struct",
            ));
        }
    };

    let mut packable = input.generics.clone();
    for parameter in packable.type_params_mut() {
        parameter.bounds.push(parse_quote!(#runtime::packed::Packable));
    }
    // A field that is `&'static str` can only come from a table that lives as long.
    let is_static = fields.iter().any(|field| says_static(field.ty.to_token_stream()));
    let table: syn::Lifetime = if is_static { parse_quote!('static) } else { parse_quote!('__fks) };
    let (mut packed, value_arguments) = borrowed_from(&table, &packable, runtime);
    if !is_static {
        packed.params.insert(0, parse_quote!(#table));
    }
    let (parameters, arguments, bounds) = packable.split_for_impl();
    let (read_parameters, _, read_bounds) = packed.split_for_impl();

    Ok(quote! {
        #[automatically_derived]
        impl #parameters #runtime::packed::Packable for #ident #arguments #bounds {
            const FKS_TYPE: #runtime::v3::Type = #runtime::v3::Type::#of_type;

            #[inline]
            fn fks_write(&self, __fks_out: #runtime::v3::Writer<'_>) {
                #write
            }
        }

        #[automatically_derived]
        impl #read_parameters #runtime::Packed<#table> for #ident #arguments #read_bounds {
            type Value = #ident<#(#value_arguments),*>;

            #[inline(always)]
            fn fks_read(__fks_cell: #runtime::v3::Cell<#table>) -> ::core::option::Option<<Self as #runtime::Packed<#table>>::Value> {
                #read
            }
        }
    })
}

/// The generics of reading, and the arguments of the type that is read.
fn borrowed_from(
    table: &syn::Lifetime,
    generics: &Generics,
    runtime: &TokenStream,
) -> (Generics, Vec<TokenStream>) {
    let (mut read, mut arguments) = (generics.clone(), Vec::new());
    for parameter in &generics.params {
        arguments.push(match parameter {
            GenericParam::Lifetime(_) => quote!(#table),
            GenericParam::Const(constant) => constant.ident.to_token_stream(),
            GenericParam::Type(syn::TypeParam { ident, .. }) => {
                // Another type might not meet the parameter's bounds.
                read.make_where_clause()
                    .predicates
                    .push(parse_quote!(#ident: #runtime::Packed<#table, Value = #ident>));
                quote!(#ident)
            }
        });
    }
    (read, arguments)
}

fn says_static(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => says_static(group.stream()),
        TokenTree::Ident(word) => word == "static",
        _ => false,
    })
}

fn of_struct(input: &DeriveInput, fields: &Fields, runtime: &TokenStream) -> Result<Bodies> {
    fields.iter().try_for_each(|field| refuse_on_field(&field.attrs))?;
    let (ident, name) = (echo::name(&input.ident), input.ident.unraw().to_string());
    let names = fields.iter().filter_map(|field| Some(field.ident.as_ref()?.unraw().to_string()));
    let types = fields.iter().map(|syn::Field { ty, .. }| quote_spanned!(ty.span()=> <#ty as #runtime::packed::Packable>::FKS_TYPE));
    let members = Vec::from_iter(fields.members().map(|member| match member {
        Member::Named(name) => Member::Named(echo::name(&name)),
        unnamed => unnamed,
    }));
    // The fields of a `repr(packed)` struct can be copied, but not borrowed.
    let is_unaligned =
        echo::words(&input.attrs, "repr").iter().any(|word| word.path().is_ident("packed"));
    let places = members
        .iter()
        .map(|member| if is_unaligned { quote!({ self.#member }) } else { quote!(self.#member) });
    Ok(Bodies {
        of_type: quote!(Struct(#name, &[#(#names),*], &[#(#types),*])),
        write: quote!(__fks_out.first_field()#(.field(&#places))*;),
        read: quote! {
            let __fks_fields = &mut __fks_cell.first_field();
            ::core::option::Option::Some(#ident { #(#members: __fks_fields.field()?),* })
        },
    })
}

fn of_enum(input: &DeriveInput, data: &DataEnum) -> Result<Bodies> {
    if let Some(variant) = data.variants.iter().find(|variant| !variant.fields.is_empty()) {
        let message = "a packed enum has no fields; remove them, or use a struct of `Option`s";
        return Err(Error::new_spanned(&variant.fields, message));
    }
    let (ident, name) = (echo::name(&input.ident), input.ident.unraw().to_string());
    let mut names =
        Vec::from_iter(data.variants.iter().map(|variant| variant.ident.unraw().to_string()));
    let numbered =
        variant_ids(&names).map_err(|message| Error::new(input.ident.span(), message))?;
    let (ids, variants): (Vec<_>, Vec<_>) =
        numbered.into_iter().map(|(id, at)| (id, echo::name(&data.variants[at].ident))).unzip();
    let places = 0..ids.len();
    names.sort_unstable();
    Ok(Bodies {
        of_type: quote!(Enum(#name, &[#(#names),*])),
        write: quote!(match *self { #(Self::#variants {} => __fks_out.number(#ids),)* }),
        read: quote! {
            match __fks_cell.variant(&[#(#ids),*]) {
                #(#places => ::core::option::Option::Some(#ident::#variants {}),)*
                _ => ::core::option::Option::None,
            }
        },
    })
}
