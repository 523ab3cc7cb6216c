//! The value of a key that was read from Rust source, which hashes as the type that the program will give it.

use fks_runtime::PhfHash;
use std::ffi::CString;
use std::hash::Hasher;
use std::mem::discriminant;

#[derive(PartialEq, Eq)]
#[allow(missing_docs, reason = "the variants are named after their types")]
pub enum Key {
    Str(String),
    /// An array or a slice of `u8`.
    Bytes(Vec<u8>),
    /// One of any other type, or of one that is not yet known.
    Array(Vec<Key>),
    CStr(CString),
    Char(char),
    Bool(bool),
    /// Sign-extended. Integers hash by value, so their type does not matter.
    Integer(u128),
    Tuple(Vec<Key>),
    #[cfg(feature = "unicase")]
    UniCase(unicase::UniCase<String>),
    #[cfg(feature = "unicase")]
    Ascii(unicase::Ascii<String>),
    #[cfg(feature = "uncased")]
    Uncased(uncased::Uncased<'static>),
}

impl Key {
    /// Whether the two could be in one table.
    #[inline]
    pub fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Tuple(left), Self::Tuple(right)) => {
                left.len() == right.len()
                    && left.iter().zip(right).all(|(left, right)| left.is_like(right))
            }
            _ => discriminant(self) == discriminant(other),
        }
    }

    /// The kind of key, for a message.
    #[inline]
    pub fn kind(&self) -> String {
        match self {
            Self::Str(_) => "a string".into(),
            Self::Bytes(_) => "a byte string".into(),
            Self::Array(_) => "an array".into(),
            Self::CStr(_) => "a C string".into(),
            Self::Char(_) => "a char".into(),
            Self::Bool(_) => "a bool".into(),
            Self::Integer(_) => "an integer".into(),
            Self::Tuple(parts) => {
                let mut kinds = String::new();
                for part in parts {
                    kinds += if kinds.is_empty() { "" } else { ", " };
                    kinds += &part.kind();
                }
                format!("a tuple of ({kinds})")
            }
            #[cfg(feature = "unicase")]
            Self::UniCase(_) => "a `UniCase`".into(),
            #[cfg(feature = "unicase")]
            Self::Ascii(_) => "an `Ascii`".into(),
            #[cfg(feature = "uncased")]
            Self::Uncased(_) => "an `UncasedStr`".into(),
        }
    }
}

impl PhfHash for Key {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Str(text) => text.phf_hash(state),
            Self::Bytes(bytes) => bytes.phf_hash(state),
            Self::Array(elements) => elements.phf_hash(state),
            Self::CStr(text) => text.phf_hash(state),
            Self::Char(character) => character.phf_hash(state),
            Self::Bool(flag) => flag.phf_hash(state),
            Self::Integer(value) => value.phf_hash(state),
            Self::Tuple(parts) => Self::phf_hash_slice(parts, state),
            #[cfg(feature = "unicase")]
            Self::UniCase(text) => text.phf_hash(state),
            #[cfg(feature = "unicase")]
            Self::Ascii(text) => text.phf_hash(state),
            #[cfg(feature = "uncased")]
            Self::Uncased(text) => text.as_uncased_str().phf_hash(state),
        }
    }

    fn fks_bytes(&self) -> Option<&[u8]> {
        match self {
            Self::Str(text) => Some(text.as_bytes()),
            Self::Bytes(bytes) => Some(bytes),
            Self::CStr(text) => text.fks_bytes(),
            _ => None,
        }
    }

    fn fks_integer(&self) -> Option<u128> {
        match self {
            Self::Char(character) => character.fks_integer(),
            Self::Bool(flag) => flag.fks_integer(),
            Self::Integer(value) => Some(*value),
            _ => None,
        }
    }
}
