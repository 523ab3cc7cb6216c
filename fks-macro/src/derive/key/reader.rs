//! The step of a derived key in a walk: see `fks_runtime::constant::Walk`.
//!
//! It reads each field of a known type by a walk of its own. A generic field is read only where
//! its type is concrete, so the step puts it on its caller's stack.

use super::generics::bounded;
use super::shape::{Field, Form, Shape, ungrouped};
use crate::keys::constant::{STEPS, walk};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Type, parse_quote};

pub fn reader(shape: &Shape<'_>) -> TokenStream {
    let (runtime, ty) = (&shape.runtime, shape.ty());
    let constant = quote!(#runtime::constant);
    let (parameters, _, bounds) = shape.input.generics.split_for_impl();
    let mut of_step = match shape.is_packed {
        true => bounded(shape, &quote!(::core::marker::Sized)),
        false => shape.input.generics.clone(),
    };
    of_step.params.insert(0, parse_quote!('__fks));
    of_step.params.push(parse_quote!(__FksRest: ::core::marker::Copy));
    let (step_parameters, _, step_bounds) = of_step.split_for_impl();

    let (mut stack_type, mut stack) = (quote!(__FksRest), quote!(__walk.rest));
    for form in &shape.forms {
        for Field { value, ty, .. } in
            form.hashed().into_iter().rev().filter(|one| is_left_to_caller(shape, one))
        {
            let pattern = &form.pattern;
            stack_type = quote!(#constant::Walk<'__fks, #ty, #stack_type>);
            stack = quote!(#constant::Walk {
                key: match __walk.key {
                    ::core::option::Option::Some(&#pattern) => ::core::option::Option::Some(#value),
                    _ => ::core::option::Option::None,
                },
                rest: #stack,
            });
        }
    }

    let tag = shape.tag(&quote!(*__fks_key)).into_iter();
    let with_fields = shape.forms.iter().filter(|form| !form.fields.is_empty());
    let arms = with_fields.map(|form| read_form(shape, form));
    quote! {
        #[doc(hidden)]
        pub struct __FksReader;

        #[automatically_derived]
        impl #parameters #constant::ConstKey for #ty #bounds {
            type Kind = #constant::NoString;
            type Reader = __FksReader;
            const READER: __FksReader = __FksReader;
        }

        impl __FksReader {
            pub const fn step #step_parameters(
                self,
                __walk: #constant::Walk<'__fks, #ty, __FksRest>,
                __parts: &mut #constant::Parts<'__fks>,
            ) -> #stack_type #step_bounds {
                use #constant::Unreadable as _;
                if let ::core::option::Option::Some(__fks_key) = __walk.key {
                    #(__parts.integer(#tag as ::core::primitive::u128);)*
                    match *__fks_key { #(#arms)* _ => {} }
                }
                #stack
            }
        }
    }
}

/// No reference to a field of a packed struct may outlive the step, so none is left to the caller.
fn is_left_to_caller(shape: &Shape<'_>, field: &Field<'_>) -> bool {
    field.is_generic && !shape.is_packed
}

fn read_form(shape: &Shape<'_>, form: &Form<'_>) -> TokenStream {
    let (runtime, pattern) = (&shape.runtime, &form.pattern);
    let fields = form.hashed().into_iter().filter(|field| !is_left_to_caller(shape, field));
    let fields = fields.map(|Field { value, ty, .. }| {
        let walk = TokenStream::from(walk(steps(ty)));
        quote! {
            let __walk = #runtime::constant::Field::<#ty>::START.over(#value, __parts);
            #walk
        }
    });
    if !shape.is_packed {
        return quote!(#pattern => { #(#fields)* });
    }
    quote!(#pattern => {
        let mut __fks_fork = __parts.fork();
        {
            let __parts = &mut __fks_fork;
            #(#fields)*
        }
        __parts.resume(__fks_fork);
    })
}

/// Spares the compiler the steps that a field plainly does not need.
fn steps(ty: &Type) -> usize {
    if matches!(ungrouped(ty), Type::Reference(_) | Type::Array(_)) { 1 } else { STEPS }
}
