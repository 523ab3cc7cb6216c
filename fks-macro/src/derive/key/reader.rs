//! The step of a derived key in a walk: see `fks_runtime::constant::Walk`.
//!
//! It reads each field of a known type by a walk of its own. A generic field is read only where
//! its type is concrete, so the step puts it on its caller's stack.

use super::shape::{Field, Form, Shape};
use crate::constant::{STEPS, walk};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Type, parse_quote};

const SCALARS: [&str; 14] = [
    "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize", "char",
    "bool",
];

pub fn reader(shape: &Shape<'_>) -> TokenStream {
    let (runtime, ty) = (&shape.runtime, shape.ty());
    let constant = quote!(#runtime::constant);
    let generics = shape.bounded(&quote!(#constant::ConstKey));
    let (parameters, _, bounds) = generics.split_for_impl();
    let mut of_step = shape.input.generics.clone();
    of_step.params.insert(0, parse_quote!('__k));
    of_step.params.push(parse_quote!(__Rest: ::core::marker::Copy));
    let (step_parameters, _, step_bounds) = of_step.split_for_impl();

    let (mut stack_type, mut stack) = (quote!(__Rest), quote!(__walk.rest));
    for form in &shape.forms {
        for Field { binding, ty, .. } in
            form.hashed().into_iter().rev().filter(|one| one.is_generic)
        {
            let pattern = &form.pattern;
            stack_type = quote!(#constant::Walk<'__k, #ty, #stack_type>);
            stack = quote!(#constant::Walk {
                key: match __walk.key {
                    ::core::option::Option::Some(&#pattern) => ::core::option::Option::Some(#binding),
                    _ => ::core::option::Option::None,
                },
                rest: #stack,
            });
        }
    }

    let tag = shape.tag(&quote!(*__key)).into_iter();
    let with_fields = shape.forms.iter().filter(|form| !form.fields.is_empty());
    let arms = with_fields.map(|form| read_form(shape, form));
    quote! {
        #[doc(hidden)]
        pub struct __Reader;

        #[automatically_derived]
        impl #parameters #constant::ConstKey for #ty #bounds {
            type Kind = #constant::NoString;
            type Reader = __Reader;
            const READER: __Reader = __Reader;
        }

        impl __Reader {
            pub const fn step #step_parameters(
                self,
                __walk: #constant::Walk<'__k, #ty, __Rest>,
                __parts: &mut #constant::Parts<'__k>,
            ) -> #stack_type #step_bounds {
                use #constant::Unreadable as _;
                if let ::core::option::Option::Some(__key) = __walk.key {
                    #(__parts.integer(#tag as u128);)*
                    match *__key { #(#arms)* _ => {} }
                }
                #stack
            }
        }
    }
}

fn read_form(shape: &Shape<'_>, form: &Form<'_>) -> TokenStream {
    let (runtime, pattern) = (&shape.runtime, &form.pattern);
    let fields = form.hashed().into_iter().filter(|field| !field.is_generic);
    let fields = fields.map(|Field { binding, ty, .. }| {
        let walk = TokenStream::from(walk(steps(ty)));
        quote! {
            let __walk = #runtime::constant::Field::<#ty>::START.over(#binding, __parts);
            #walk
        }
    });
    quote!(#pattern => { #(#fields)* })
}

/// Spares the compiler the steps that a field plainly does not need.
fn steps(ty: &Type) -> usize {
    let is_scalar = SCALARS.contains(&ty.to_token_stream().to_string().as_str());
    if is_scalar || matches!(ty, Type::Reference(_) | Type::Array(_)) { 1 } else { STEPS }
}
