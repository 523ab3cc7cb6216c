//! The procedural macros behind fks. Depend on that crate, not on this one.
//!
//! Each is called by a `macro_rules!` macro there, which puts `$crate` in front of the user's tokens.
//! That is how the expansion finds the runtime, whatever the user calls it.
//!
//! Only the derives use syn, quote and proc-macro2, which would double the cold build of the rest.

mod call;
#[cfg(feature = "derive")]
mod derive;
mod error;
#[cfg(feature = "files")]
mod include;
mod keys;
mod options;
mod switch;
mod table;
mod tokens;

use call::Stop;
use proc_macro::TokenStream;

#[doc(hidden)]
#[proc_macro]
pub fn table(input: TokenStream) -> TokenStream {
    table::expand(input).unwrap_or_else(Stop::into_tokens)
}

#[doc(hidden)]
#[proc_macro_derive(Enabled)]
pub fn enabled(input: TokenStream) -> TokenStream {
    table::cfg::report_enabled(input)
}

#[doc(hidden)]
#[proc_macro]
pub fn switch(input: TokenStream) -> TokenStream {
    switch::expand(input).unwrap_or_else(Stop::into_tokens)
}

#[cfg(feature = "files")]
#[doc(hidden)]
#[proc_macro]
pub fn include_table(input: TokenStream) -> TokenStream {
    include::expand(input).unwrap_or_else(error::Errors::into_tokens)
}

#[cfg(feature = "derive")]
#[allow(missing_docs, reason = "`fks` documents it, where it re-exports it")]
#[proc_macro_derive(Key, attributes(fks))]
pub fn key(input: TokenStream) -> TokenStream {
    derive::run(input.into(), derive::key::expand).into()
}

#[cfg(feature = "derive")]
#[allow(missing_docs, reason = "`fks` documents it, where it re-exports it")]
#[proc_macro_derive(Names, attributes(fks))]
pub fn names(input: TokenStream) -> TokenStream {
    derive::run(input.into(), derive::names::expand).into()
}

#[cfg(feature = "derive")]
#[allow(missing_docs, reason = "`fks` documents it, where it re-exports it")]
#[proc_macro_derive(Packed, attributes(fks))]
pub fn packed(input: TokenStream) -> TokenStream {
    derive::run(input.into(), derive::packed::expand).into()
}
