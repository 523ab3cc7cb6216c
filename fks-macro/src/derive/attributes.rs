//! `#[fks(…)]`. A type may have both derives, so each accepts what the other reads.

use super::rename::Rule;
use fks_gen::internal::path_of_fks;
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::meta::ParseNestedMeta;
use syn::{Attribute, LitStr, Path, Result};

/// What stands on the enum or struct.
pub struct OnType {
    /// The path of the crate `fks`: as given, or else by its name in Cargo.toml.
    pub runtime: TokenStream,
    pub rename_all: Option<Rule>,
    pub ignore_ascii_case: bool,
}

impl OnType {
    pub fn read(attributes: &[Attribute]) -> Result<Self> {
        let (mut runtime, mut rename_all, mut ignore_ascii_case) = (None, None, false);
        for_each(attributes, |option| {
            if option.path.is_ident("crate") {
                let value = option.value()?;
                let path = match value.peek(LitStr) {
                    true => value.parse::<LitStr>()?.parse_with(Path::parse_mod_style)?,
                    false => Path::parse_mod_style(value)?,
                };
                set_once(&mut runtime, path.into_token_stream(), &option)
            } else if option.path.is_ident("rename_all") {
                set_once(&mut rename_all, Rule::named(&option.value()?.parse()?)?, &option)
            } else if option.path.is_ident("ignore_ascii_case") {
                ignore_ascii_case = true;
                Ok(())
            } else {
                Err(option.error(
                    "unknown option; a type takes `rename_all = \"…\"`, `ignore_ascii_case` and \
                     `crate = \"…\"`",
                ))
            }
        })?;
        let runtime = match runtime {
            Some(given) => given,
            None => syn::parse_str(&path_of_fks())?,
        };
        Ok(Self { runtime, rename_all, ignore_ascii_case })
    }
}

/// What stands on a variant.
#[derive(Default)]
pub struct OnVariant {
    pub name: Option<LitStr>,
    pub aliases: Vec<LitStr>,
}

impl OnVariant {
    pub fn read(attributes: &[Attribute]) -> Result<Self> {
        let mut read = Self::default();
        for_each(attributes, |option| {
            if option.path.is_ident("name") {
                set_once(&mut read.name, option.value()?.parse()?, &option)
            } else if option.path.is_ident("alias") {
                read.aliases.push(option.value()?.parse()?);
                Ok(())
            } else {
                Err(option
                    .error("unknown option; a variant takes `name = \"…\"` and `alias = \"…\"`"))
            }
        })?;
        Ok(read)
    }
}

/// An option on a field would look as if it changed the key.
pub fn refuse_on_field(attributes: &[Attribute]) -> Result<()> {
    for_each(attributes, |option| Err(option.error("a field takes no option; remove it")))
}

fn for_each(
    attributes: &[Attribute],
    mut read: impl FnMut(ParseNestedMeta<'_>) -> Result<()>,
) -> Result<()> {
    let mut ours = attributes.iter().filter(|attribute| attribute.path().is_ident("fks"));
    ours.try_for_each(|attribute| attribute.parse_nested_meta(&mut read))
}

fn set_once<T>(setting: &mut Option<T>, value: T, option: &ParseNestedMeta<'_>) -> Result<()> {
    match setting.replace(value) {
        None => Ok(()),
        Some(_) => Err(option.error("this option is given twice; remove one of the two")),
    }
}
