//! The typed rows of a data file: what the readers produce and the emitter consumes.

use crate::data::options::types::Type;
use crate::data::read::syntax::integer::IntegerType;
use fks_runtime::FmtConst;
use fks_runtime::internal::Case;
use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::sync::Arc;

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

    /// The string of a row.
    pub fn get(&self, row: usize) -> &str {
        let start = if row == 0 { 0 } else { self.ends[row - 1] };
        &self.text[start..self.ends[row]]
    }

    /// Every string, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.ends.len()).map(|row| self.get(row))
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.text.shrink_to_fit();
        self.ends.shrink_to_fit();
    }

    pub(crate) fn retain(&mut self, keep: &[bool]) {
        let mut kept = Self::default();
        self.iter().zip(keep).filter(|&(_, &keep)| keep).for_each(|(text, _)| kept.push(text));
        *self = kept;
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
            $crate::data::dataset::Keys::Str(texts) => {
                let $keys = &texts.iter().collect::<Vec<_>>();
                $body
            }
            $crate::data::dataset::Keys::Char($keys) => $body,
            $crate::data::dataset::Keys::Integer(_, $keys) => $body,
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

    /// Only strings can ignore case.
    pub(crate) fn case(&self, ignore_case: bool) -> Case {
        Case::ignoring(ignore_case && matches!(self, Self::Str(_)))
    }

    /// The key of a row, as a file would have it.
    pub fn text(&self, row: usize) -> String {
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

/// A column of checked Rust expressions, each safe to follow with a comma on the same line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub(crate) cell_type: Type,
    pub(crate) expressions: Texts,
}

/// A value for each row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Values {
    /// Text, exactly as the table will return it.
    Str(Texts),
    /// Of any other type that one cell can have.
    Code(Code),
    /// Structs.
    Struct {
        /// The name of their type.
        name: String,
        /// The name and the column of each field.
        fields: Vec<(String, Code)>,
    },
}

impl Values {
    /// The value of a row: text as itself, and all else as Rust source.
    pub fn text(&self, row: usize) -> String {
        match self {
            Self::Str(texts) | Self::Code(Code { expressions: texts, .. }) => texts.get(row).into(),
            Self::Struct { name, fields } => {
                let field =
                    |(name, code): &(_, Code)| format!("{name}: {}", code.expressions.get(row));
                format!("{name} {{ {} }}", Vec::from_iter(fields.iter().map(field)).join(", "))
            }
        }
    }
}

/// For the name of each enum, its variants, and the cell that each stands for.
pub type Enums = BTreeMap<String, BTreeMap<String, String>>;

/// A set, or a map, in the file's order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dataset {
    /// A row may have any number of them.
    pub keys: Keys,
    /// The row of each key.
    pub rows: Vec<u32>,
    /// In a map. Its indexes have the same.
    pub values: Option<Arc<Values>>,
}

impl Dataset {
    /// The value of a key, for a person to read. A set has none.
    pub fn show_value(&self, key: usize) -> Option<String> {
        let row = self.rows[key] as usize;
        Some(match self.values.as_deref()? {
            Values::Str(texts) => format!("{:?}", texts.get(row)),
            values => values.text(row),
        })
    }

    /// Drops the keys for which `keep` is false.
    pub(crate) fn retain(&mut self, keep: &[bool]) {
        match &mut self.keys {
            Keys::Str(texts) => texts.retain(keep),
            Keys::Char(chars) => retain_marked(chars, keep),
            Keys::Integer(_, integers) => retain_marked(integers, keep),
        }
        retain_marked(&mut self.rows, keep);
    }
}

/// Drops the elements for which `keep` is false.
pub(crate) fn retain_marked<T>(column: &mut Vec<T>, keep: &[bool]) {
    let mut keep = keep.iter();
    column.retain(|_| keep.next() == Some(&true));
}
