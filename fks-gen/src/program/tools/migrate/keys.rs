//! Reads a table's keys, and decides which arrays in them hold bytes.
//!
//! phf writes `[1, 2]` whatever the type, but here bytes hash unlike other integers. Where the keys
//! leave it open, the declared type decides, and one key gets that type as a suffix. Should the
//! decision be wrong, the table then fails to compile, where it would have missed its keys.

use super::declared::Declared;
use super::entry::Entry;
use super::key::{Array, Key};
use super::problem::Cause;
use crate::program::tokens::{Tokens, inside, items};
use std::borrow::Cow;

pub struct Keys<'a> {
    pub values: Vec<Key>,
    pub texts: Vec<Cow<'a, str>>,
    /// Whether nothing told the type of some array.
    pub assumed_bytes: bool,
}

impl<'a> Keys<'a> {
    /// `declared` looks up the types of the elements, given the number of arrays in a key.
    pub fn read(
        entries: &[Entry<'a>],
        declared: impl FnOnce(usize) -> Declared<'a>,
    ) -> Result<Self, Cause> {
        let (values, arrays) = parse_all(entries)?;
        let texts = entries.iter().map(|entry| entry.key_text.into()).collect();
        let mut keys = Self { values, texts, assumed_bytes: false };

        // All keys are of one shape, so their arrays form columns.
        let width = arrays.len() / entries.len().max(1);
        let column = |index| arrays.iter().skip(index).step_by(width);
        let mut are_bytes: Vec<_> = (0..width).map(|at| column(at).find_map(shows_bytes)).collect();

        if are_bytes.contains(&None) {
            let types = match declared(width) {
                Declared::As(types) => types,
                Declared::Unclear => return Err(Cause::UnknownElements(entries[0].excerpt())),
                Declared::Nowhere => {
                    keys.assumed_bytes = true;
                    vec!["u8"; width]
                }
            };
            // From the right, so that a suffix does not move the arrays that are still to get one.
            for index in (0..width).rev() {
                if are_bytes[index].is_none() {
                    are_bytes[index] = Some(types[index] == "u8");
                    keys.add_suffix(entries, column(index), types[index]);
                }
            }
        }

        for (key, entry) in keys.values.iter_mut().zip(entries) {
            let settled = key.settle(&mut are_bytes.iter().flatten().copied());
            settled.ok_or_else(|| Cause::MixedKeys(entry.excerpt()))?;
        }
        Ok(keys)
    }

    /// Writes `suffix` into the first array of a column that has an element, or else into the first.
    fn add_suffix<'b>(
        &mut self,
        entries: &[Entry<'_>],
        column: impl Iterator<Item = &'b Array<'b>>,
        suffix: &str,
    ) {
        let edits = column.enumerate().filter_map(|(place, array)| match array {
            Array::Elements([open, _]) => Some((true, place, open.end())),
            Array::Elements([_, first, ..]) => Some((false, place, first.end())),
            _ => None,
        });
        let is_integer = !matches!(suffix, "bool" | "char");
        if let Some((is_empty, place, offset)) = edits.min().filter(|_| is_integer) {
            let text = if is_empty { format!("0_{suffix}; 0") } else { format!("_{suffix}") };
            self.texts[place].to_mut().insert_str(offset - entries[place].key[0].start, &text);
        }
    }
}

/// The keys, and the arrays in them all.
fn parse_all<'a>(entries: &[Entry<'a>]) -> Result<(Vec<Key>, Vec<Array<'a>>), Cause> {
    let (mut keys, mut arrays) = (Vec::<Key>::new(), Vec::new());
    for entry in entries {
        let key = Key::parse(entry.key, &mut arrays);
        let key = key.ok_or_else(|| Cause::UnknownKey(entry.excerpt()))?;
        if keys.first().is_some_and(|first| !first.is_like(&key)) {
            return Err(Cause::MixedKeys(entry.excerpt()));
        }
        keys.push(key);
    }
    Ok((keys, arrays))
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
