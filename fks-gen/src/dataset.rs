//! The typed rows of a data file: what the readers produce and the emitter consumes.

use fks_runtime::FmtConst;
use std::fmt::{self, Display, Write};

/// Strings end to end, so that ten million cost two allocations.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Texts {
    text: String,
    ends: Vec<usize>,
}

impl Texts {
    /// Appends a string.
    pub fn push(&mut self, text: &str) {
        self.text.push_str(text);
        self.ends.push(self.text.len());
    }

    /// Appends what `value` displays as.
    pub(crate) fn push_display(&mut self, value: &dyn Display) {
        write!(self.text, "{value}").expect("a `String` takes any text");
        self.ends.push(self.text.len());
    }

    /// The string of a row.
    pub fn get(&self, row: usize) -> &str {
        let start = if row == 0 { 0 } else { self.ends[row - 1] };
        &self.text[start..self.ends[row]]
    }

    /// Every string, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.ends.len()).map(|row| self.get(row))
    }

    fn retain(&mut self, keep: &[bool]) {
        let mut kept = Self::default();
        self.iter().zip(keep).filter(|&(_, &keep)| keep).for_each(|(text, _)| kept.push(text));
        *self = kept;
    }
}

/// One of the ten integer types of fixed width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntegerType {
    /// Whether it is an `i` type.
    pub signed: bool,
    /// 8, 16, 32, 64 or 128.
    pub bits: u32,
}

impl IntegerType {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let widths = [8, 16, 32, 64, 128].into_iter();
        widths.flat_map(|bits| [false, true].map(|signed| Self { signed, bits }))
    }

    /// The magnitudes of its least and its greatest value.
    pub(crate) fn magnitudes(self) -> (u128, u128) {
        let all_ones = u128::MAX >> (u128::BITS - self.bits);
        if self.signed { (all_ones / 2 + 1, all_ones / 2) } else { (0, all_ones) }
    }
}

impl Display for IntegerType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.signed { 'i' } else { 'u' }, self.bits)
    }
}

/// Text or a character, which displays as its literal.
pub(crate) struct Literal<T>(pub T);

impl<T: FmtConst> Display for Literal<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt_const(f)
    }
}

/// A sign-extended integer, which displays as a literal of its type.
pub(crate) struct IntegerLiteral(pub IntegerType, pub u128);

impl Display for IntegerLiteral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.signed { (self.1 as i128).fmt_const(f) } else { self.1.fmt_const(f) }
    }
}

/// The key column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Keys {
    /// Strings.
    Str(Texts),
    /// Characters.
    Char(Vec<char>),
    /// Integers, sign-extended.
    Integer(IntegerType, Vec<u128>),
}

/// Evaluates `$body` on the keys as a slice, whichever type they have.
macro_rules! with_keys {
    ($column:expr, |$keys:ident| $body:expr) => {
        match $column {
            $crate::dataset::Keys::Str(texts) => {
                let $keys = &texts.iter().collect::<Vec<_>>();
                $body
            }
            $crate::dataset::Keys::Char($keys) => $body,
            $crate::dataset::Keys::Integer(_, $keys) => $body,
        }
    };
}
pub(crate) use with_keys;

impl Keys {
    /// The keys' type as Rust source, unless they are strings.
    pub(crate) fn scalar_type(&self) -> Option<String> {
        match self {
            Self::Str(_) => None,
            Self::Char(_) => Some("char".to_owned()),
            Self::Integer(integer_type, _) => Some(integer_type.to_string()),
        }
    }

    /// The key of a row, as a file would have it.
    pub(crate) fn text(&self, row: usize) -> String {
        match self {
            Self::Str(texts) => texts.get(row).to_owned(),
            Self::Char(chars) => chars[row].to_string(),
            Self::Integer(IntegerType { signed: true, .. }, integers) => {
                (integers[row] as i128).to_string()
            }
            Self::Integer(_, integers) => integers[row].to_string(),
        }
    }
}

/// The value column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Values {
    /// Text, exactly as the table will return it.
    Str(Texts),
    /// Checked Rust expressions, each safe to follow with a comma on the same line.
    Code {
        /// Their type, as Rust source.
        rust_type: String,
        /// The expressions.
        expressions: Texts,
    },
}

/// A set, or a map, in the file's order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dataset {
    /// A key for each row.
    pub keys: Keys,
    /// A value for each row, in a map.
    pub values: Option<Values>,
}

impl Dataset {
    /// The value of a key, for a person to read. A set has none.
    pub fn show_value(&self, key: usize) -> Option<String> {
        Some(match self.values.as_ref()? {
            Values::Str(texts) => format!("{:?}", texts.get(key)),
            Values::Code { expressions, .. } => expressions.get(key).to_owned(),
        })
    }

    /// Drops the rows for which `keep` is false.
    pub(crate) fn retain(&mut self, keep: &[bool]) {
        match &mut self.keys {
            Keys::Str(texts) => texts.retain(keep),
            Keys::Char(chars) => retain_rows(chars, keep),
            Keys::Integer(_, integers) => retain_rows(integers, keep),
        }
        if let Some(Values::Str(texts) | Values::Code { expressions: texts, .. }) = &mut self.values
        {
            texts.retain(keep);
        }
    }
}

/// Drops the rows of a column for which `keep` is false.
pub(crate) fn retain_rows<T>(column: &mut Vec<T>, keep: &[bool]) {
    let mut keep = keep.iter();
    column.retain(|_| keep.next() == Some(&true));
}
