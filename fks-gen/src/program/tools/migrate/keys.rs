//! Reads a table's keys, and decides which arrays in them hold bytes.
//!
//! phf writes `[1, 2]` whatever the type, but here bytes hash unlike other integers. Where the keys
//! leave it open, the declared type decides, and one key gets that type as a suffix. Should the
//! decision be wrong, the table then fails to compile, where it would have missed its keys.

use super::declared::Declared;
use super::edits::Edits;
use super::entry::Entry;
use super::key::{Array, Untyped};
use super::problem::Cause;
use crate::generator::key::Key;
use crate::program::tokens::{Tokens, inside, items};

pub struct Keys<'a> {
    pub values: Vec<Key>,
    pub untyped: Vec<Untyped<'a>>,
    pub edits: Edits,
    /// Whether nothing told the type of some array.
    pub assumed_bytes: bool,
}

impl<'a> Keys<'a> {
    /// `declared` looks up the types of the elements, given the number of arrays in a key.
    pub fn read(
        entries: &[Entry<'a>],
        declared: impl FnOnce(usize) -> Declared<'a>,
    ) -> Result<Self, Cause> {
        let (mut values, untyped) = parse_all(entries)?;
        let (mut edits, mut assumed_bytes) = (Edits::default(), false);

        // All keys are of one shape, so their arrays form columns.
        let width = untyped.first().map_or(0, |key| key.arrays.len());
        let column = |index: usize| untyped.iter().map(move |key| &key.arrays[index]);
        let mut are_bytes: Vec<_> = (0..width).map(|at| column(at).find_map(shows_bytes)).collect();

        if are_bytes.contains(&None) {
            let types = match declared(width) {
                Declared::As(types) => types,
                Declared::Unclear => return Err(Cause::UnknownElements(entries[0].excerpt())),
                Declared::Nowhere => {
                    assumed_bytes = true;
                    vec!["u8"; width]
                }
            };
            for index in 0..width {
                if are_bytes[index].is_none() {
                    are_bytes[index] = Some(types[index] == "u8");
                    add_suffix(column(index), types[index], &mut edits);
                }
            }
        }

        for (key, entry) in values.iter_mut().zip(entries) {
            let settled = key.settle(&mut are_bytes.iter().flatten().copied());
            settled.ok_or_else(|| Cause::MixedKeys(entry.excerpt()))?;
        }
        Ok(Self { values, untyped, edits, assumed_bytes })
    }
}

/// Writes `suffix` into the first array of a column that has an element, or else into the first.
fn add_suffix<'a>(column: impl Iterator<Item = &'a Array<'a>>, suffix: &str, edits: &mut Edits) {
    let places = column.filter_map(|array| match array {
        Array::Elements([open, _]) => Some((true, open.end())),
        Array::Elements([_, first, ..]) => Some((false, first.end())),
        _ => None,
    });
    let is_integer = !matches!(suffix, "bool" | "char");
    if let Some((is_empty, offset)) = places.min().filter(|_| is_integer) {
        let text = if is_empty { format!("0_{suffix}; 0") } else { format!("_{suffix}") };
        edits.replace(offset..offset, text);
    }
}

fn parse_all<'a>(entries: &[Entry<'a>]) -> Result<(Vec<Key>, Vec<Untyped<'a>>), Cause> {
    let (mut keys, mut all_untyped) = (Vec::<Key>::new(), Vec::new());
    for entry in entries {
        let mut untyped = Untyped::default();
        let key = Key::parse(entry.key, &mut untyped);
        let key = key.ok_or_else(|| Cause::UnknownKey(entry.excerpt()))?;
        if keys.first().is_some_and(|first| !first.is_like(&key)) {
            return Err(Cause::MixedKeys(entry.excerpt()));
        }
        keys.push(key);
        all_untyped.push(untyped);
    }
    Ok((keys, all_untyped))
}

/// Whether the array holds bytes, if its text tells.
fn shows_bytes(array: &Array<'_>) -> Option<bool> {
    match array {
        Array::ByteString => Some(true),
        Array::Elements(array) => items(inside(array, "[")?).find_map(shows_byte),
    }
}

fn shows_byte(element: Tokens<'_>) -> Option<bool> {
    match element {
        [only] if only.text.ends_with("u8") || only.text.starts_with("b'") => Some(true),
        // No digit is an `i` or a `u`, but every suffix has one.
        [only] if !only.text.contains(['i', 'u']) => {
            Key::scalar(element)?.as_byte().is_none().then_some(false)
        }
        _ => Some(false),
    }
}
