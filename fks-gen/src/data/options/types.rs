//! The one grammar of types, for keys, values and fields.

use crate::data::diagnostic::quote;
use crate::data::limits::MAX_NESTING;
use crate::data::syntax::integer::{IntegerType, Notation};
use crate::data::syntax::rust;
use crate::data::syntax::rust::unraw;
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

pub(super) const KEY_TYPES: &str =
    "str, char, u8 to u128, i8 to i128, hex:INTEGER, hex:char, ip:u32, ip:u128, base64";

/// What a cell is read as.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Str,
    /// Bytes.
    Base64,
    Char(Notation),
    Integer(IntegerType, Notation),
    Bool,
    F32,
    F64,
    /// Rust expressions of this type, which has been checked.
    Expr(String),
    /// The enum of this name or path, with a variant for each distinct cell.
    Enum(String, Spelling),
    Option(Box<Type>),
    List(Box<Type>),
    /// All keys between two characters or integers of this type.
    Range(Box<Type>),
}

/// How a cell gives the name of its variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    UpperCamelCase,
    Verbatim,
}

impl Type {
    pub const ADDRESSES: [Self; 2] = [
        Self::Integer(IntegerType::U32, Notation::Ip),
        Self::Integer(IntegerType::WIDEST, Notation::Ip),
    ];

    /// The type within all lists, options and ranges.
    pub fn scalar(&self) -> &Self {
        match self {
            Self::Option(inner) | Self::List(inner) | Self::Range(inner) => inner.scalar(),
            scalar => scalar,
        }
    }

    /// Whether a cell of this type can be one key.
    pub fn is_key(&self) -> bool {
        matches!(self, Self::Str | Self::Base64 | Self::Char(_) | Self::Integer(..))
    }

    pub fn has_range(&self) -> bool {
        match self {
            Self::Option(inner) | Self::List(inner) => inner.has_range(),
            _ => matches!(self, Self::Range(_)),
        }
    }

    pub fn has_list(&self) -> bool {
        self.list_depth() > 0
    }

    /// The number of lists around its scalar.
    pub fn list_depth(&self) -> usize {
        match self {
            Self::List(inner) => 1 + inner.list_depth(),
            Self::Option(inner) => inner.list_depth(),
            _ => 0,
        }
    }

    /// The same in an `Option`, unless it is one.
    pub fn optional(&self) -> Self {
        if matches!(self, Self::Option(_)) {
            self.clone()
        } else {
            Self::Option(self.clone().into())
        }
    }

    /// The same lists and options around another type, and the same range if that can have one.
    pub fn with_scalar(&self, scalar: Self) -> Self {
        match self {
            Self::Option(inner) => Self::Option(inner.with_scalar(scalar).into()),
            Self::List(inner) => Self::List(inner.with_scalar(scalar).into()),
            Self::Range(_) => match scalar {
                Self::Char(_) | Self::Integer(..) => Self::Range(scalar.into()),
                Self::List(item) => Self::List(self.with_scalar(*item).into()),
                _ => scalar,
            },
            _ => scalar,
        }
    }

    /// The types that are one word.
    fn primitives() -> impl Iterator<Item = Self> {
        let numbers = [Notation::Plain, Notation::Hex].into_iter().flat_map(|notation| {
            let integers = IntegerType::all().map(move |integer| Self::Integer(integer, notation));
            integers.chain([Self::Char(notation)])
        });
        [Self::Str, Self::Bool, Self::F32, Self::F64]
            .into_iter()
            .chain(numbers)
            .chain(Self::ADDRESSES)
    }

    /// It stands within `depth` others, and may have a range.
    pub(super) fn parse(text: &str, depth: usize) -> Result<Self, String> {
        let text = text.trim();
        let within = |open: &str, close: char| text.strip_prefix(open)?.strip_suffix(close);
        if depth > MAX_NESTING {
            Err(format!("a type has at most {MAX_NESTING} lists and options"))
        } else if let Some(inner) = within("[", ']') {
            Ok(Self::List(Self::parse(inner, depth + 1)?.into()))
        } else if let Some(inner) = within("Option<", '>') {
            match Self::parse(inner, depth + 1)? {
                Self::Option(_) => Err("a cell is empty or it is not, so use one `Option`".into()),
                inner => Ok(Self::Option(inner.into())),
            }
        } else if let Some(ends) = text.strip_prefix("range:") {
            match Self::parse(ends, depth + 1)? {
                ends @ (Self::Char(_) | Self::Integer(..)) => Ok(Self::Range(ends.into())),
                other => Err(format!("a range is of characters or integers, and not of {other}")),
            }
        } else if let Some(rust_type) = text.strip_prefix("expr:") {
            let checked = rust::check::<syn::Type>(rust_type);
            checked.map(Self::Expr).map_err(|why| format!("TYPE is no Rust type: {why}"))
        } else if let Some(rest) = text.strip_prefix("enum:") {
            // `verbatim::Kind` is a path.
            match rest
                .trim()
                .strip_prefix("verbatim:")
                .filter(|name| !name.starts_with(':') || name.starts_with("::"))
            {
                Some(name) => Ok(Self::Enum(enum_name(name.trim())?, Spelling::Verbatim)),
                None => Ok(Self::Enum(enum_name(rest.trim())?, Spelling::UpperCamelCase)),
            }
        } else if text == "base64" {
            Ok(Self::Base64)
        } else {
            Self::primitives()
                .find(|primitive| primitive.to_string() == text)
                .ok_or_else(|| unknown(text))
        }
    }
}

/// The error for a word that is no type, with the likeliest one for what Rust would take.
fn unknown(text: &str) -> String {
    let remedy = if matches!(text, "String" | "&str" | "&'static str") {
        "text is `str`".to_owned()
    } else if text.starts_with(char::is_uppercase) && type_name(text).is_ok() {
        format!(
            "write `enum:{text}` for a variant for each cell, or `expr:{text}` if cells are Rust code"
        )
    } else {
        format!(
            "use {KEY_TYPES}, [TYPE] or Option<TYPE>, \
             in a key also range:TYPE, and in a value also bool, f32, f64, enum:[verbatim:]NAME or expr:TYPE"
        )
    };
    format!("{} is no type; {remedy}", quote(text))
}

/// The name of a struct or an enum, which must not hide a type that generated code uses.
pub fn type_name(text: &str) -> Result<String, String> {
    let bare = unraw(text);
    let is_primitive = Type::primitives().any(|primitive| primitive.to_string() == bare);
    if is_primitive || matches!(bare, "Option" | "usize" | "isize") {
        return Err(format!("`{bare}` is a type of Rust's own; choose another name"));
    }
    rust::identifier(text)
}

/// The name of an enum, or the path of one that the user has.
fn enum_name(text: &str) -> Result<String, String> {
    if !rust::is_path(text) {
        return type_name(text);
    }
    rust::bare::<syn::Path>(text).ok_or_else(|| {
        format!("use the path of an enum, such as `crate::Script`, in place of {}", quote(text))
    })
}

impl FromStr for Type {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match Self::parse(text, 0)? {
            range if range.has_range() => Err("only a table's whole key can be a range".into()),
            other => Ok(other),
        }
    }
}

impl Display for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(Notation::Hex) | Self::Integer(_, Notation::Hex) => f.write_str("hex:")?,
            Self::Integer(_, Notation::Ip) => f.write_str("ip:")?,
            _ => {}
        }
        match self {
            Self::Str => f.write_str("str"),
            Self::Base64 => f.write_str("base64"),
            Self::Char(_) => f.write_str("char"),
            Self::Integer(integer_type, _) => integer_type.fmt(f),
            Self::Bool => f.write_str("bool"),
            Self::F32 => f.write_str("f32"),
            Self::F64 => f.write_str("f64"),
            Self::Expr(rust_type) => write!(f, "expr:{rust_type}"),
            Self::Enum(name, Spelling::UpperCamelCase) => write!(f, "enum:{name}"),
            Self::Enum(name, Spelling::Verbatim) => write!(f, "enum:verbatim:{name}"),
            Self::Option(inner) => write!(f, "Option<{inner}>"),
            Self::List(inner) => write!(f, "[{inner}]"),
            Self::Range(ends) => write!(f, "range:{ends}"),
        }
    }
}
