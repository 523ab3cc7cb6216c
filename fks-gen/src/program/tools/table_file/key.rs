//! A key of whichever type its file has.

use super::Stored;
use crate::data::syntax::integer::{IntegerType, Notation};
use crate::generator::pack::schema::Schema;
use fks_runtime::internal::{Place, Search};
use fks_runtime::v3::Cell;
use fks_runtime::{Packed, PhfHash};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::hash::Hasher;

/// It hashes as the key does that it stands for, and sorts as that does.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Key<'a> {
    String(Cow<'a, [u8]>),
    Unsigned(u128),
    Signed(i128),
    Tuple(Box<[Key<'a>]>),
}

impl<'a> Key<'a> {
    pub fn read(schema: &Schema, cell: Cell<'a>) -> Self {
        match schema {
            Schema::Str => Self::String(cell.text().as_bytes().into()),
            Schema::Bytes => Self::String(cell.bytes().into()),
            Schema::Number(name) if name.starts_with('i') => {
                Self::Signed((cell.number() as i64).into())
            }
            Schema::Number(_) => Self::Unsigned(cell.number().into()),
            Schema::Wide(name) if name.starts_with('i') => {
                Self::Signed(i128::fks_read(cell).unwrap_or_default())
            }
            Schema::Wide(_) => Self::Unsigned(u128::fks_read(cell).unwrap_or_default()),
            Schema::Tuple(_) => Self::Tuple(
                super::fields(schema, cell).map(|(of, cell)| Self::read(of, cell)).collect(),
            ),
            _ => Self::Tuple(Box::default()),
        }
    }

    /// The keys that an argument can stand for: as `fks dump` prints a key, and as raw text.
    /// An array comes before the raw text. A string comes after it, since a key may have quotes.
    /// `padded` gains each number in it that has leading zeros.
    pub fn readings(
        schema: &Schema,
        text: &[u8],
        padded: &mut Vec<String>,
    ) -> Result<Vec<Self>, String> {
        let printed = Self::parse_printed(schema, text, padded).and_then(Result::ok);
        match (printed, Self::parse_raw(schema, text, padded)) {
            (None, raw) => Ok(vec![raw?]),
            (array, raw) if is_array(text) => Ok(array.into_iter().chain(raw).collect()),
            (string, raw) => Ok(raw.into_iter().chain(string).collect()),
        }
    }

    /// Reads a JSON string, or for bytes also an array. `None` if it is neither.
    fn parse_printed(
        schema: &Schema,
        json: &[u8],
        padded: &mut Vec<String>,
    ) -> Option<Result<Self, String>> {
        match (serde_json::from_slice::<String>(json), serde_json::from_slice::<Vec<u8>>(json)) {
            (Ok(text), _) => Some(Self::parse_raw(schema, text.as_bytes(), padded)),
            (_, Ok(bytes)) if *schema == Schema::Bytes => Some(Ok(Self::String(bytes.into()))),
            _ => None,
        }
    }

    /// A tuple is a JSON array.
    fn parse_raw(schema: &Schema, text: &[u8], padded: &mut Vec<String>) -> Result<Self, String> {
        let utf8 = || std::str::from_utf8(text).map_err(|_| "it is not UTF-8");
        match schema {
            Schema::Str | Schema::Bytes => Ok(Self::String(text.to_vec().into())),
            Schema::Number(name) | Schema::Wide(name) => {
                let is_padded =
                    matches!(text, [b'0', _, ..]) && text.iter().all(u8::is_ascii_digit);
                padded.extend((is_padded && name != "char").then_some(utf8()?.to_owned()));
                Self::parse_scalar(name, utf8()?)
            }
            Schema::Tuple(none) if none.is_empty() && text == b"null" => Ok(Self::Tuple([].into())),
            Schema::Tuple(fields) => {
                let parts = serde_json::from_str::<Vec<&RawValue>>(utf8()?).ok();
                let parts = parts.filter(|parts| parts.len() == fields.len());
                let parts = parts
                    .ok_or_else(|| format!("write a key of the type {schema} as a JSON array"))?;
                let part = |(field, json): (&Schema, &RawValue)| {
                    let json = json.get().as_bytes();
                    Self::parse_printed(field, json, padded)
                        .unwrap_or_else(|| Self::parse_raw(field, json, padded))
                };
                fields.iter().zip(parts).map(part).collect::<Result<_, _>>().map(Self::Tuple)
            }
            _ => Err(format!("{schema} is no type of key")),
        }
    }

    fn parse_scalar(name: &str, text: &str) -> Result<Self, String> {
        match IntegerType::all().find(|integer| integer.to_string() == name) {
            Some(integer) => {
                let value = Notation::Plain.integer(text, integer)?;
                Ok(if integer.signed { Self::Signed(value as i128) } else { Self::Unsigned(value) })
            }
            None if name == "char" => {
                let hex = text.starts_with("0x") || text.starts_with("U+");
                let notation = if hex { Notation::Hex } else { Notation::Plain };
                let help = |why| format!("{why}; write the character, or its number as in U+0041");
                Ok(Self::Unsigned(notation.character(text).map_err(help)?.into()))
            }
            None => {
                Ok(Self::Unsigned(text.parse::<bool>().map_err(|_| "write true or false")?.into()))
            }
        }
    }

    /// Its place in the table, if it is there.
    pub fn find(&self, table: &Stored<'_>) -> Option<Place> {
        let Stored { head, parts, key, .. } = table;
        let Self::String(query) = self else {
            let place = head.candidate(parts.bytes, self)?;
            return (Key::read(key, table.key_at(place)) == *self).then_some(place);
        };
        let strings = if *key == Schema::Str { parts.text_bytes() } else { parts.bytes };
        Search::of(head).find(head, parts.bytes, strings, query)
    }
}

pub fn is_array(json: &[u8]) -> bool {
    json.trim_ascii_start().starts_with(b"[")
}

impl PhfHash for Key<'_> {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::String(bytes) => bytes[..].phf_hash(state),
            Self::Unsigned(value) => value.phf_hash(state),
            Self::Signed(value) => value.phf_hash(state),
            Self::Tuple(parts) => Self::phf_hash_slice(parts, state),
        }
    }
}
