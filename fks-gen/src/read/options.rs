//! The reading options. One list makes both the command line's flags and the macros' options.

use super::settings::{
    Column, CommentPrefix, Delimiter, Encoding, Format, KeyType, OnDuplicate, ValueType,
};
use std::fmt::Display;
use std::str::FromStr;

macro_rules! read_options {
    ($($(#[doc = $doc:literal])+ $name:ident $(= $placeholder:literal)?: $type:ty,)*) => {
        /// How to read a data file.
        #[derive(Clone, Debug, Default)]
        #[cfg_attr(feature = "cli", derive(clap::Args))]
        pub struct ReadOptions {$(
            $(#[doc = $doc])+
            #[cfg_attr(feature = "cli", arg(long $(, value_name = $placeholder)?))]
            pub(crate) $name: $type,
        )*}

        impl ReadOptions {
            /// The name of each option: its flag, with `_` for `-`.
            pub const NAMES: &[&str] = &[$(stringify!($name)),*];

            /// Sets an option by its name. The error is a message for the user.
            pub fn set(&mut self, name: &str, setting: Setting<'_>) -> Result<(), String> {
                let result = match name {
                    $(stringify!($name) => self.$name.set(setting),)*
                    _ => return Err(unknown_option(name)),
                };
                result.map_err(|problem| format!("invalid `{name}`: {problem}"))
            }

            /// The command-line arguments that give these options, in a fixed order.
            #[cfg(feature = "cli")]
            pub(crate) fn arguments(&self) -> Vec<(String, Option<String>)> {
                let all = [$((stringify!($name), self.$name.argument())),*];
                all.into_iter()
                    .filter_map(|(name, value)| Some((super::caller::long_flag(name), value?)))
                    .collect()
            }
        }
    };
}

read_options! {
    /// The input's format [default: by its extension, or else lines]
    format = "FORMAT": Option<Format>,
    /// The column of the keys: its name, or its number from 1
    key = "COLUMN": Option<Column>,
    /// The column of the values: its name, or its number from 1
    value = "COLUMN": Option<Column>,
    /// Read the table's first row as data
    no_header: bool,
    /// What separates cells: an ASCII character, or `tab` [default: detected]
    delimiter = "CHAR": Option<Delimiter>,
    /// `str`, `char`, or an integer type from `u8` to `i128` [default: str]
    key_type = "TYPE": Option<KeyType>,
    /// A key type, `bool`, `f32`, `f64`, or `expr:TYPE` for Rust expressions [default: str]
    value_type = "TYPE": Option<ValueType>,
    /// Read floats as 1,5 and not as 1.5
    decimal_comma: bool,
    /// The input's encoding, such as `windows-1252` [default: UTF-8, or by its byte-order mark]
    encoding = "LABEL": Option<Encoding>,
    /// Skip the lines that start with PREFIX
    comment = "PREFIX": Option<CommentPrefix>,
    /// Trim no spaces, and warn of no key that is hard to type
    exact: bool,
    /// Match string keys in either ASCII case
    ignore_case: bool,
    /// Which row stays when a key is repeated [default: error]
    on_duplicate = "WHICH": Option<OnDuplicate>,
}

fn unknown_option(name: &str) -> String {
    format!("unknown option `{name}`; the reading options are {}", ReadOptions::NAMES.join(", "))
}

/// The value that a macro gives to an option.
#[derive(Clone, Copy, Debug)]
pub enum Setting<'a> {
    /// A string, a character or a number, as the command line would have it.
    Text(&'a str),
    /// `true` or `false`.
    Bool(bool),
}

trait Field {
    fn set(&mut self, setting: Setting<'_>) -> Result<(), String>;

    /// If the option is given, what follows its flag.
    #[cfg(feature = "cli")]
    fn argument(&self) -> Option<Option<String>>;
}

impl Field for bool {
    fn set(&mut self, setting: Setting<'_>) -> Result<(), String> {
        let Setting::Bool(on) = setting else {
            return Err("use `true` or `false`, without quotes".into());
        };
        *self = on;
        Ok(())
    }

    #[cfg(feature = "cli")]
    fn argument(&self) -> Option<Option<String>> {
        self.then_some(None)
    }
}

impl<T: FromStr<Err = String> + Display> Field for Option<T> {
    fn set(&mut self, setting: Setting<'_>) -> Result<(), String> {
        let Setting::Text(text) = setting else { return Err("use a string".into()) };
        *self = Some(text.parse()?);
        Ok(())
    }

    #[cfg(feature = "cli")]
    fn argument(&self) -> Option<Option<String>> {
        self.as_ref().map(|value| Some(value.to_string()))
    }
}
