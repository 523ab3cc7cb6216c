//! One key or value, and its type, as Rust source.

use crate::data::dataset::{Key, Keys, Meaning, Value, Values};
use crate::data::syntax::float::Float;
use crate::data::syntax::integer::IntegerType;
use fks_runtime::FmtConst;
use std::fmt::{self, Display, Formatter};

const TEXT: &str = "&'static str";
const BYTES: &str = "&'static [u8]";

impl Keys {
    /// The type of one key, unless that is a string.
    pub(crate) fn rust_type(&self) -> Option<String> {
        match self {
            Self::Str(_) => None,
            Self::Bytes(_) => Some(BYTES.to_owned()),
            Self::Char(_) => Some("char".to_owned()),
            Self::Integer(integer_type, _) => Some(integer_type.to_string()),
            Self::Tuple(parts) => {
                let part = |part: &Self| part.rust_type().unwrap_or_else(|| TEXT.to_owned());
                Some(format!("({})", Vec::from_iter(parts.iter().map(part)).join(", ")))
            }
        }
    }
}

impl Display for Key<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(keys, row) = *self;
        match keys {
            Keys::Str(texts) => texts.get(row).fmt_const(f),
            Keys::Bytes(strings) => strings.get(row).fmt_const(f),
            Keys::Char(chars) => chars[row].fmt_const(f),
            Keys::Integer(integer_type, integers) => {
                write_number(&Meaning::Integer(*integer_type), integers[row], f)
            }
            Keys::Tuple(parts) => {
                for (at, part) in parts.iter().enumerate() {
                    write!(f, "{}{}", if at == 0 { "(" } else { ", " }, Key(part, row))?;
                }
                f.write_str(")")
            }
        }
    }
}

impl Values {
    /// The type of one value.
    pub(crate) fn rust_type(&self) -> String {
        match self {
            Self::Str(_) => TEXT.to_owned(),
            Self::Bytes(_) => BYTES.to_owned(),
            Self::Expr(name, _) | Self::Struct(name, _) => name.clone(),
            Self::Numbers(Meaning::Integer(integer_type), _) => integer_type.to_string(),
            Self::Numbers(Meaning::Char, _) => "char".to_owned(),
            Self::Numbers(Meaning::Bool, _) => "bool".to_owned(),
            Self::Numbers(Meaning::F32, _) => "f32".to_owned(),
            Self::Numbers(Meaning::F64, _) => "f64".to_owned(),
            Self::Numbers(Meaning::Variant(name, _), _) => name.clone(),
            Self::Option(_, item) => format!("Option<{}>", item.rust_type()),
            Self::List(_, items) => format!("&'static [{}]", items.rust_type()),
        }
    }

    /// The value of a row: text as itself, and all else as Rust source.
    pub fn text(&self, row: usize) -> String {
        match self {
            Self::Str(texts) => texts.get(row).to_owned(),
            _ => Value(self, row).to_string(),
        }
    }
}

impl Display for Value<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(values, row) = *self;
        match values {
            Values::Str(texts) => texts.get(row).fmt_const(f),
            Values::Bytes(strings) => strings.get(row).fmt_const(f),
            Values::Expr(_, texts) => f.write_str(texts.get(row)),
            Values::Numbers(meaning, numbers) => write_number(meaning, numbers.get(row), f),
            Values::Option(ends, item) => match ends.of(row).next() {
                Some(at) => write!(f, "Some({})", Value(item, at)),
                None => f.write_str("None"),
            },
            Values::List(ends, items) => {
                f.write_str("&[")?;
                let mut before = "";
                for at in ends.of(row) {
                    f.write_str(before)?;
                    Value(items, at).fmt(f)?;
                    before = ", ";
                }
                f.write_str("]")
            }
            Values::Struct(name, fields) => {
                write_struct(name, fields, f, |field, f| Value(&fields[field].1, row).fmt(f))
            }
        }
    }
}

/// `value` writes the field at a position.
pub fn write_struct(
    name: &str,
    fields: &[(String, Values)],
    f: &mut Formatter<'_>,
    value: impl Fn(usize, &mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    f.write_str(name)?;
    for (at, (field, _)) in fields.iter().enumerate() {
        f.write_str(if at == 0 { " { " } else { ", " })?;
        f.write_str(field)?;
        f.write_str(": ")?;
        value(at, f)?;
    }
    f.write_str(" }")
}

fn write_number(meaning: &Meaning, number: u128, f: &mut Formatter<'_>) -> fmt::Result {
    match meaning {
        Meaning::Integer(IntegerType { signed: true, .. }) => (number as i128).fmt_const(f),
        Meaning::Integer(_) => number.fmt_const(f),
        Meaning::Char => char::from_u32(number as u32).expect("it was a `char`").fmt_const(f),
        Meaning::Bool => (number == 1).fmt_const(f),
        Meaning::F32 => f32::from_bits(number as u32).literal().fmt(f),
        Meaning::F64 => f64::from_bits(number as u64).literal().fmt(f),
        Meaning::Variant(name, variants) => write!(f, "{name}::{}", variants[number as usize]),
    }
}
