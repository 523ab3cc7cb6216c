//! The values that options take. Each parses from text, and displays as text that parses back.

use super::expression;
use crate::dataset::IntegerType;
use std::fmt::{self, Display, Formatter};
use std::path::Path;
use std::str::FromStr;

macro_rules! keywords {
    ($type:ident { $($variant:ident = $word:literal),* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
        pub enum $type {
            $(#[cfg_attr(feature = "cli", value(name = $word))] $variant),*
        }

        impl FromStr for $type {
            type Err = String;

            fn from_str(word: &str) -> Result<Self, String> {
                match word {
                    $($word => Ok(Self::$variant),)*
                    _ => Err(format!("use one of {}", [$($word),*].join(", "))),
                }
            }
        }

        impl Display for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str(match self { $(Self::$variant => $word),* })
            }
        }
    };
}

keywords!(Format { Lines = "lines", Csv = "csv", Tsv = "tsv", Json = "json", Jsonl = "jsonl" });
keywords!(OnDuplicate { Error = "error", First = "first", Last = "last" });

impl Format {
    /// The format that a file's extension names.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "tab" => Some(Self::Tsv),
            "ndjson" => Some(Self::Jsonl),
            extension => extension.parse().ok(),
        }
    }
}

macro_rules! nonblank_text {
    ($(#[$doc:meta])* $type:ident) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $type(pub String);

        impl FromStr for $type {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                if text.trim().is_empty() {
                    return Err("it cannot be blank".into());
                }
                Ok(Self(text.to_owned()))
            }
        }

        impl Display for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str(&self.0)
            }
        }
    };
}

nonblank_text! {
    /// A column's number from 1, if the table has that many, and otherwise its name.
    Column
}

nonblank_text! {
    /// What a line that is no data starts with.
    CommentPrefix
}

/// An ASCII character other than a quote or a line end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delimiter(pub u8);

impl Delimiter {
    pub const COMMA: Self = Self(b',');
    pub const SEMICOLON: Self = Self(b';');
    pub const TAB: Self = Self(b'\t');
}

impl FromStr for Delimiter {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match *text.as_bytes() {
            _ if matches!(text, "tab" | "\\t") => Ok(Self::TAB),
            [byte] if !b"\"\r\n".contains(&byte) => Ok(Self(byte)),
            _ => Err("use `tab`, or one ASCII character that is no quote or line end".into()),
        }
    }
}

impl Display for Delimiter {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TAB => f.write_str("tab"),
            Self(byte) => char::from(byte).fmt(f),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Encoding(pub &'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        // Windows and Python know these code pages by names that the web's standard lacks.
        let label = match label.to_ascii_lowercase().as_str() {
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" => "big5",
            "latin-1" => "latin1",
            _ => label,
        };
        encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Self).ok_or_else(
            || "use a label such as utf-8, utf-16le, windows-1252, shift_jis or gbk".into(),
        )
    }
}

impl Display for Encoding {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.name().to_ascii_lowercase())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyType {
    Str,
    Char,
    Integer(IntegerType),
}

impl FromStr for KeyType {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let integers = IntegerType::all().map(Self::Integer);
        let mut all = [Self::Str, Self::Char].into_iter().chain(integers);
        all.find(|key_type| key_type.to_string() == name)
            .ok_or_else(|| "use str, char, u8 to u128, or i8 to i128".into())
    }
}

impl Display for KeyType {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Str => f.write_str("str"),
            Self::Char => f.write_str("char"),
            Self::Integer(integer_type) => integer_type.fmt(f),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ValueType {
    /// One of the types that keys can have too.
    Key(KeyType),
    Bool,
    F32,
    F64,
    /// Rust expressions of this type, which has been checked.
    Expr(String),
}

impl ValueType {
    pub const STR: Self = Self::Key(KeyType::Str);
}

impl FromStr for ValueType {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        if let Some(rust_type) = name.strip_prefix("expr:") {
            let checked = expression::check::<syn::Type>(rust_type);
            return checked.map(Self::Expr).map_err(|why| format!("TYPE is no Rust type: {why}"));
        }
        [Self::Bool, Self::F32, Self::F64]
            .into_iter()
            .find(|value_type| value_type.to_string() == name)
            .or_else(|| name.parse().ok().map(Self::Key))
            .ok_or_else(|| {
                "use str, bool, char, u8 to u128, i8 to i128, f32, f64 or expr:TYPE".into()
            })
    }
}

impl Display for ValueType {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Key(key_type) => key_type.fmt(f),
            Self::Bool => f.write_str("bool"),
            Self::F32 => f.write_str("f32"),
            Self::F64 => f.write_str("f64"),
            Self::Expr(rust_type) => write!(f, "expr:{rust_type}"),
        }
    }
}
