//! An enum or a struct as a list of forms, and the order in which the fields of each are hashed.
//!
//! Generated files rest on that order, so it may never change. It follows names and not places: a
//! build script and its program then agree even where `#[cfg]` gives them different variants.

use crate::derive::attributes::{OnVariant, refuse_on_field};
use crate::derive::echo;
use fks_gen::internal::variant_id;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Error, Fields, Generics, Ident, Member, Result, Type};

pub struct Shape<'a> {
    pub input: &'a DeriveInput,
    pub runtime: TokenStream,
    pub forms: Vec<Form<'a>>,
    /// Whether it is `repr(packed)`, so that its fields must be copied before they are borrowed.
    pub is_packed: bool,
}

/// A variant, or the one form of a struct.
pub struct Form<'a> {
    pub variant: Option<&'a Ident>,
    pub style: &'a Fields,
    /// In the order written.
    pub fields: Vec<Field<'a>>,
    /// Matches a value of this form, and binds its fields.
    pub pattern: TokenStream,
}

pub struct Field<'a> {
    pub member: Member,
    /// A reference to the field, where the form's pattern has matched.
    pub value: TokenStream,
    pub ty: &'a Type,
    /// Whether its type names a type parameter.
    pub is_generic: bool,
}

impl<'a> Shape<'a> {
    pub fn of(input: &'a DeriveInput, runtime: TokenStream) -> Result<Self> {
        let repr = echo::words(&input.attrs, "repr");
        let is_packed = repr.iter().any(|word| word.path().is_ident("packed"));
        let forms = match &input.data {
            Data::Struct(data) => vec![Form::new(input, None, &data.fields, is_packed)?],
            Data::Enum(data) => {
                let form = |variant: &'a syn::Variant| {
                    OnVariant::read(&variant.attrs)?;
                    Form::new(input, Some(&variant.ident), &variant.fields, is_packed)
                };
                data.variants.iter().map(form).collect::<Result<_>>()?
            }
            Data::Union(data) => {
                let message = "a union cannot be a key; use an enum or a struct";
                return Err(Error::new_spanned(data.union_token, message));
            }
        };
        Ok(Self { input, runtime, forms, is_packed })
    }

    /// The type, with its arguments.
    pub fn ty(&self) -> TokenStream {
        let (ident, arguments) =
            (echo::name(&self.input.ident), self.input.generics.split_for_impl().1);
        quote!(#ident #arguments)
    }

    /// The expression of the tag of `value`, unless there is no variant to tell.
    pub fn tag(&self, value: &TokenStream) -> Option<TokenStream> {
        let ident = echo::name(&self.input.ident);
        let arm = |form: &Form<'_>| {
            let tag = variant_id(&form.variant?.unraw().to_string());
            let variant = echo::name(form.variant?);
            Some(quote!(#ident::#variant { .. } => #tag,))
        };
        let arms: Vec<_> = self.forms.iter().filter_map(arm).collect();
        (!arms.is_empty()).then(|| quote!(match #value { #(#arms)* }))
    }
}

impl<'a> Form<'a> {
    fn new(
        input: &DeriveInput,
        variant: Option<&'a Ident>,
        style: &'a Fields,
        is_packed: bool,
    ) -> Result<Self> {
        let (mut fields, mut bindings) = (Vec::new(), Vec::new());
        for (at, (field, member)) in style.iter().zip(style.members()).enumerate() {
            refuse_on_field(&field.attrs)?;
            if let ty @ (Type::TraitObject(_) | Type::ImplTrait(_)) = ungrouped(&field.ty) {
                let message = "a trait cannot be part of a key; name a type that is a key itself";
                return Err(Error::new_spanned(ty, message));
            }
            let is_generic = names_parameter(field.ty.to_token_stream(), &input.generics);
            let label = match &member {
                Member::Named(name) => Member::Named(echo::name(name)),
                Member::Unnamed(_) => Member::from(at),
            };
            let binding = format_ident!("__fks_field{at}");
            let (mode, value) = match is_packed {
                true => (None, quote!(&#binding)),
                false => (Some(quote!(ref)), quote!(#binding)),
            };
            bindings.push(quote!(#label: #mode #binding));
            fields.push(Field { member, value, ty: &field.ty, is_generic });
        }
        let (ident, path) = (echo::name(&input.ident), variant.map(echo::name).into_iter());
        let pattern = quote!(#ident #(::#path)* { #(#bindings),* });
        Ok(Self { variant, style, fields, pattern })
    }

    /// The fields in the order of hashing. The generic ones come last, since the reader leaves them
    /// to its caller.
    pub fn hashed(&self) -> Vec<&Field<'a>> {
        let mut fields = Vec::from_iter(&self.fields);
        fields.sort_by_key(|field| match &field.member {
            Member::Named(name) => (field.is_generic, name.unraw().to_string()),
            Member::Unnamed(_) => (field.is_generic, String::new()),
        });
        fields
    }
}

fn names_parameter(tokens: TokenStream, generics: &Generics) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(name) => generics.type_params().any(|parameter| parameter.ident == name),
        TokenTree::Group(group) => names_parameter(group.stream(), generics),
        _ => false,
    })
}

/// Opens the invisible group in which `macro_rules!` passes a type on.
pub fn ungrouped(ty: &Type) -> &Type {
    if let Type::Group(group) = ty { ungrouped(&group.elem) } else { ty }
}
