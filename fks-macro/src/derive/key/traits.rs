//! `PhfHash`, `PhfEq` and `FmtConst` for a derived key.

use super::generics::{bounded, may_shorten};
use super::shape::{Field, Form, Shape, ungrouped};
use crate::derive::echo;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Fields, Member, Type, parse_quote};

pub fn hash(shape: &Shape<'_>) -> TokenStream {
    let (runtime, ty) = (&shape.runtime, shape.ty());
    let generics = bounded(shape, &quote!(#runtime::PhfHash));
    let (parameters, _, bounds) = generics.split_for_impl();
    let tag = shape.tag(&quote!(*self)).into_iter();
    let arms = shape.forms.iter().filter(|form| !form.fields.is_empty()).map(|form| {
        let pattern = &form.pattern;
        let fields = form.hashed().into_iter().map(|Field { value, ty, .. }| {
            quote!(<#ty as #runtime::PhfHash>::phf_hash(#value, __fks_state);)
        });
        quote!(#pattern => { #(#fields)* })
    });
    quote! {
        #[automatically_derived]
        impl #parameters #runtime::PhfHash for #ty #bounds {
            #[inline]
            fn phf_hash<__FksHasher: ::core::hash::Hasher>(&self, __fks_state: &mut __FksHasher) {
                #(__fks_state.write_u64(#tag);)*
                match *self { #(#arms)* _ => {} }
            }
        }
    }
}

/// The query has lifetimes of its own, or it would have to live as long as the table.
pub fn eq(shape: &Shape<'_>) -> TokenStream {
    let (runtime, ident, ty) = (&shape.runtime, echo::name(&shape.input.ident), shape.ty());
    let mut generics = bounded(shape, &quote!(::core::cmp::Eq));
    let mut query = generics.clone();
    for parameter in query.lifetimes_mut().filter(|one| may_shorten(shape, &one.lifetime)) {
        let lifetime = &mut parameter.lifetime;
        lifetime.ident = format_ident!("__fks_query_{}", lifetime.ident);
        generics.params.insert(0, parse_quote!(#lifetime));
    }
    let ((parameters, _, bounds), query) = (generics.split_for_impl(), query.split_for_impl().1);
    let equal = quote_spanned!(shape.input.ident.span()=> ::core::cmp::PartialEq::eq);
    quote! {
        #[automatically_derived]
        impl #parameters #runtime::PhfEq<#ident #query> for #ty #bounds {
            #[inline]
            fn phf_eq(&self, __fks_other: &#ident #query) -> ::core::primitive::bool {
                #equal(self, __fks_other)
            }
        }
    }
}

pub fn fmt_const(shape: &Shape<'_>) -> TokenStream {
    let (runtime, ty) = (&shape.runtime, shape.ty());
    let generics = bounded(shape, &quote!(#runtime::FmtConst));
    let (parameters, _, bounds) = generics.split_for_impl();
    let arms = shape.forms.iter().map(|form| fmt_form(shape, form));
    quote! {
        #[automatically_derived]
        impl #parameters #runtime::FmtConst for #ty #bounds {
            fn fmt_const(&self, __fks_f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match *self { #(#arms)* }
            }
        }
    }
}

fn fmt_form(shape: &Shape<'_>, form: &Form<'_>) -> TokenStream {
    let (runtime, ident, pattern) = (&shape.runtime, &shape.input.ident, &form.pattern);
    let (open, close) = match form.style {
        Fields::Named(_) => (" { ", " }"),
        Fields::Unnamed(_) => ("(", ")"),
        Fields::Unit => ("", ""),
    };
    let start = match form.variant {
        Some(variant) => format!("{ident}::{variant}{open}"),
        None => format!("{ident}{open}"),
    };
    let fields = form.fields.iter().enumerate().map(|(at, Field { member, value, ty, .. })| {
        let mut before = String::from(if at == 0 { "" } else { ", " });
        if let Member::Named(name) = member {
            before += &format!("{name}: ");
        }
        // `FmtConst` writes a reference as what it points to.
        let borrow = matches!(ungrouped(ty), Type::Reference(_))
            .then(|| quote!(#runtime::constant::write_borrow(*#value, __fks_f)?;));
        let span = ty.span();
        let write = quote_spanned!(span=> <#ty as #runtime::FmtConst>::fmt_const);
        quote!(__fks_f.write_str(#before)?; #borrow #write(#value, __fks_f)?;)
    });
    quote!(#pattern => { __fks_f.write_str(#start)?; #(#fields)* __fks_f.write_str(#close) })
}
