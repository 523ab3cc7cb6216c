//! The bounds and the lifetimes of the impls for a generic key.

use super::shape::Shape;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{
    GenericArgument, Generics, Ident, Lifetime, PathArguments, Type, TypeParamBound,
    WherePredicate, parse_quote,
};

/// The type's generics, with `bound` where the standard derives put theirs: on each type parameter,
/// and on its associated types. On whole fields, it would send a recursive type round in a circle.
pub fn bounded(shape: &Shape<'_>, bound: &TokenStream) -> Generics {
    let mut generics = shape.input.generics.clone();
    let copy = shape.is_packed.then(|| quote!(+ ::core::marker::Copy));
    let parameters = shape.input.generics.type_params().map(|one| one.ident.to_token_stream());
    for ty in parameters.chain(associated_types(shape).iter().map(ToTokens::to_token_stream)) {
        generics.make_where_clause().predicates.push(parse_quote!(#ty: #bound #copy));
    }
    generics
}

/// Whether a key can stand for one with a shorter `lifetime`. An argument of a trait cannot change.
pub fn may_shorten(shape: &Shape<'_>, lifetime: &Lifetime) -> bool {
    let generics = &shape.input.generics;
    let mut bounds: Vec<_> = generics.type_params().flat_map(|one| &one.bounds).collect();
    for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
        if let WherePredicate::Type(predicate) = predicate {
            bounds.extend(&predicate.bounds);
        }
    }
    let traits = bounds.iter().filter(|bound| matches!(bound, TypeParamBound::Trait(_)));
    let associated = associated_types(shape);
    !has_lifetime(quote!(#(#traits)* #(#associated)*), lifetime)
}

fn has_lifetime(tokens: TokenStream, lifetime: &Lifetime) -> bool {
    let tokens = Vec::from_iter(tokens);
    (0..tokens.len()).any(|at| match &tokens[at..] {
        [TokenTree::Punct(mark), TokenTree::Ident(name), ..] => {
            mark.as_char() == '\'' && *name == lifetime.ident
        }
        [TokenTree::Group(group), ..] => has_lifetime(group.stream(), lifetime),
        _ => false,
    })
}

/// Each `T::Item` or `<T as Trait>::Item` in the generic fields.
fn associated_types<'a>(shape: &Shape<'a>) -> Vec<&'a Type> {
    let fields = shape.forms.iter().flat_map(|form| &form.fields).filter(|field| field.is_generic);
    let (mut ahead, mut found) = (Vec::from_iter(fields.map(|field| field.ty)), Vec::new());
    let is_parameter =
        |name: &Ident| shape.input.generics.type_params().any(|one| one.ident == *name);
    while let Some(ty) = ahead.pop() {
        match ty {
            Type::Array(array) => ahead.push(&array.elem),
            Type::Group(group) => ahead.push(&group.elem),
            Type::Paren(paren) => ahead.push(&paren.elem),
            Type::Reference(reference) => ahead.push(&reference.elem),
            Type::Slice(slice) => ahead.push(&slice.elem),
            Type::Tuple(tuple) => ahead.extend(&tuple.elems),
            Type::Path(path) => {
                let segments = &path.path.segments;
                if path.qself.is_some() || segments.len() > 1 && is_parameter(&segments[0].ident) {
                    found.push(ty);
                } else {
                    ahead.extend(segments.iter().flat_map(|one| type_arguments(&one.arguments)));
                }
            }
            _ => {}
        }
    }
    found
}

fn type_arguments(arguments: &PathArguments) -> Vec<&Type> {
    let PathArguments::AngleBracketed(list) = arguments else { return Vec::new() };
    let types = list.args.iter().filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    types.collect()
}
