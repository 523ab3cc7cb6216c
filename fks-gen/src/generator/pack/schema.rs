//! The type of a key or a value, where it is known only at run time, and its description in a file.

use fks_runtime::v3::Type;
use std::fmt::{self, Display, Formatter};

/// The owned form of a [`Type`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Schema {
    /// An integer of up to 64 bits, a float, `bool` or `char`, by its name.
    Number(String),
    /// `u128` or `i128`.
    Wide(String),
    Str,
    Bytes,
    Option(Box<Schema>),
    List(Box<Schema>),
    Tuple(Vec<Schema>),
    /// Its name, the names of its fields, and their types.
    Struct(String, Vec<String>, Vec<Schema>),
    /// Its name, and those of its variants, sorted.
    Enum(String, Vec<String>),
}

impl From<&Type> for Schema {
    #[inline]
    fn from(of: &Type) -> Self {
        let owned = |names: &[&str]| names.iter().map(|&name| name.to_owned()).collect();
        let each = |fields: &[Type]| fields.iter().map(Self::from).collect();
        match *of {
            Type::Number(name) => Self::Number(name.to_owned()),
            Type::Wide(name) => Self::Wide(name.to_owned()),
            Type::Str => Self::Str,
            Type::Bytes => Self::Bytes,
            Type::Option(item) => Self::Option(Self::from(item).into()),
            Type::List(item) => Self::List(Self::from(item).into()),
            Type::Tuple(fields) | Type::Struct(_, [], fields) => Self::Tuple(each(fields)),
            Type::Struct(name, names, fields) => {
                Self::Struct(name.to_owned(), owned(names), each(fields))
            }
            Type::Enum(name, variants) => Self::Enum(name.to_owned(), owned(variants)),
        }
    }
}

/// As a file describes it.
impl Display for Schema {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(name) | Self::Wide(name) => f.write_str(name),
            Self::Str => f.write_str("&str"),
            Self::Bytes => f.write_str("&[u8]"),
            Self::Option(item) => write!(f, "Option<{item}>"),
            Self::List(item) => write!(f, "List<{item}>"),
            Self::Tuple(fields) => {
                write!(f, "({})", Vec::from_iter(fields.iter().map(Self::to_string)).join(", "))
            }
            Self::Struct(name, names, fields) => {
                let fields =
                    names.iter().zip(fields).map(|(name, field)| format!("{name}: {field}"));
                write!(f, "{name} {{ {} }}", Vec::from_iter(fields).join(", "))
            }
            Self::Enum(name, variants) => write!(f, "enum {name} {{ {} }}", variants.join(", ")),
        }
    }
}

/// The number that stands for a variant: the 64-bit FNV-1a hash of its name. With it, a variant is
/// the same wherever it stands in its enum.
#[inline]
pub fn variant_id(name: &str) -> u64 {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    name.bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// Each variant's number and its place among the `names`, sorted by number.
///
/// # Errors
///
/// If two names have one number, which takes a search of billions to bring about.
#[inline]
pub fn variant_ids(names: &[String]) -> Result<Vec<(u64, usize)>, String> {
    let mut ids = Vec::from_iter(names.iter().map(|name| variant_id(name)).zip(0..));
    ids.sort_unstable();
    match ids.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        Some(pair) => Err(format!(
            "a packed table cannot tell the variants `{}` and `{}` apart; rename one",
            names[pair[0].1], names[pair[1].1]
        )),
        None => Ok(ids),
    }
}
