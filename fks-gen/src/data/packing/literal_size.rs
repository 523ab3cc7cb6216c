//! About how many bytes a table adds to a 64-bit program as Rust literals.

use crate::data::dataset::{Keys, Meaning, Values};
use crate::data::literals::DatasetTable;
use std::collections::HashSet;

/// A pointer and a length.
const REFERENCE: u64 = 16;
/// The entry by which the loader of an ELF program fixes a pointer up.
const RELOCATION: u64 = 24;

/// The bytes of the hash functions and of the keys.
pub fn of_keys(table: &DatasetTable<'_>) -> u64 {
    let keys = match table.dataset.keys_as_one_text() {
        Some(texts) => table.packed_keys(texts).map(|key| key.len() + 4).sum::<usize>() + 4,
        None => in_array(&table.dataset.keys),
    };
    (table.table.index_bytes() + keys) as u64
}

/// What keys take as the elements of an array, with the text that they point to.
fn in_array(keys: &Keys) -> usize {
    let parts = if let Keys::Tuple(parts) = keys { parts } else { std::slice::from_ref(keys) };
    let (mut size, mut alignment, mut text) = (0, 1, 0);
    for part in parts {
        let own_size = match part {
            Keys::Integer(integer_type, _) => integer_type.bits as usize / 8,
            Keys::Str(texts) => {
                text += texts.text.len();
                REFERENCE as usize
            }
            Keys::Bytes(strings) => {
                text += strings.bytes.len();
                REFERENCE as usize
            }
            _ => size_of::<char>(),
        };
        let own_alignment =
            if let Keys::Str(_) | Keys::Bytes(_) = part { own_size / 2 } else { own_size };
        (size, alignment) = (size + own_size, alignment.max(own_alignment));
    }
    keys.len() * size.next_multiple_of(alignment) + text
}

/// The bytes of each field of a struct, or else those of the whole value. Padding is left out.
pub fn of_values(table: &DatasetTable<'_>) -> Vec<u64> {
    let rows = || table.rows().map(|row| row as usize);
    let mut keys_of_row = vec![0_u32; table.dataset.values.as_deref().map_or(0, Values::rows)];
    if !keys_of_row.is_empty() {
        rows().for_each(|row| keys_of_row[row] += 1);
    }
    let column = |values| {
        let (mut texts, size) = (HashSet::new(), size(values));
        let of_row = |(row, &keys): (usize, &u32)| {
            let mut copy = || size + beyond(values, row, &mut texts);
            // Only the first copy can bring new texts.
            if keys > 1 { copy() + u64::from(keys - 1) * copy() } else { copy() }
        };
        keys_of_row.iter().enumerate().filter(|(_, keys)| **keys > 0).map(of_row).sum()
    };
    match (table.dataset.keys_as_one_text(), table.dataset.values.as_deref()) {
        (_, None) => Vec::new(),
        // A `StrMap<str>` has one text, and an offset for each row.
        (Some(_), Some(Values::Str(texts))) => {
            vec![rows().map(|row| 4 + texts.get(row).len() as u64).sum()]
        }
        (_, Some(Values::Struct(_, fields))) => {
            fields.iter().map(|(_, field)| column(field)).collect()
        }
        (_, Some(values)) => vec![column(values)],
    }
}

/// The bytes of an index's values. Of a struct it holds a reference, and of all else a copy.
#[cfg(feature = "cli")]
pub fn of_index(index: &DatasetTable<'_>) -> u64 {
    match index.dataset.values.as_deref() {
        Some(Values::Struct(..)) => index.table.order.len() as u64 * (REFERENCE / 2 + RELOCATION),
        _ => of_values(index).iter().sum(),
    }
}

/// What `size_of` would give.
fn size(values: &Values) -> u64 {
    match values {
        Values::Str(_) | Values::Bytes(_) | Values::List(..) | Values::Expr(..) => REFERENCE,
        Values::Numbers(meaning, _) => match meaning {
            Meaning::Integer(integer_type) => (integer_type.bits / 8).into(),
            Meaning::Bool => 1,
            Meaning::Variant(_, variants) => {
                if variants.len() <= 256 {
                    1
                } else {
                    2
                }
            }
            Meaning::Char | Meaning::F32 => 4,
            Meaning::F64 => 8,
        },
        Values::Option(_, item) => match **item {
            Values::Numbers(Meaning::Integer(_) | Meaning::F32 | Meaning::F64, _) => 2 * size(item),
            _ => size(item),
        },
        Values::Struct(_, fields) => fields.iter().map(|(_, field)| size(field)).sum(),
    }
}

/// The bytes that a cell points to, with their relocations. The compiler stores equal texts once.
fn beyond<'a>(values: &'a Values, row: usize, texts: &mut HashSet<&'a [u8]>) -> u64 {
    let mut string = |text: &'a [u8]| match text {
        [] => 0,
        _ => RELOCATION + if texts.insert(text) { text.len() as u64 } else { 0 },
    };
    match values {
        Values::Str(all) => string(all.get(row).as_bytes()),
        Values::Bytes(all) => string(all.get(row)),
        Values::Numbers(..) | Values::Expr(..) => 0,
        Values::Option(ends, item) => ends.of(row).map(|at| beyond(item, at, texts)).sum(),
        Values::List(ends, _) if ends.of(row).is_empty() => 0,
        Values::List(ends, items) => {
            RELOCATION + ends.of(row).map(|at| size(items) + beyond(items, at, texts)).sum::<u64>()
        }
        Values::Struct(_, fields) => {
            fields.iter().map(|(_, field)| beyond(field, row, texts)).sum()
        }
    }
}
