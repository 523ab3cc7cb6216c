//! One lookup, step by step, through the runtime's own functions.

use crate::dataset::{IntegerLiteral, Keys, Values};
use crate::emit::DatasetTable;
use fks_runtime::internal::{Layout, Secondary, Shape, Window, find, find_bytes, top_level};

/// The key to trace, of the same kind as the table's.
#[derive(Clone, Copy, Debug)]
pub enum Query<'a> {
    /// A string.
    Str(&'a str),
    /// A character.
    Char(char),
    /// An integer, sign-extended.
    Integer(u128),
}

/// The name of a step, and what happens in it.
type Step = (&'static str, String);

/// The steps of looking `query` up. The last is the result.
pub fn trace(source: &DatasetTable<'_>, query: Query<'_>) -> Vec<Step> {
    let DatasetTable { dataset, table } = source;
    let (index, layout) = (table.index(), table.layout());
    let (fingerprint, found) = match (query, &dataset.keys) {
        (Query::Str(text), _) => {
            (table.seeds.key(text, table.case), find_bytes(&index, text.as_bytes()))
        }
        (Query::Char(character), Keys::Char(keys)) => (
            table.seeds.key(&character, table.case),
            find(&index, &in_order(source, keys), &character, char::eq),
        ),
        (Query::Integer(integer), Keys::Integer(_, keys)) => (
            table.seeds.key(&integer, table.case),
            find(&index, &in_order(source, keys), &integer, u128::eq),
        ),
        _ => return vec![("result", "not found: the table has keys of another type".into())],
    };

    let mut steps = Vec::new();
    let longest = table.records().longest as usize;
    match query {
        Query::Str(text) if !table.records().admits(text.as_bytes()) => {
            steps.push((
                "length",
                format!("{} bytes, and the longest key has {longest}", text.len()),
            ));
        }
        _ => {
            steps.push(("fingerprint", format!("h = {fingerprint:#018x}")));
            steps.extend(levels(&layout, fingerprint));
            steps.extend(layout.slot(fingerprint).map(|slot| ("slot", slot.to_string())));
            let candidate =
                layout.candidate(fingerprint).and_then(|at| Some((at, table.order.get(at)?)));
            steps.push(match candidate {
                Some((at, &row)) => (
                    "compare",
                    format!(
                        "with entry {at}, whose key is {}",
                        key_of(&dataset.keys, row as usize)
                    ),
                ),
                None => ("compare", "no entry is there".into()),
            });
        }
    }

    let row = found.map(|position| table.order[position] as usize);
    steps.push((
        "result",
        match (row, &dataset.values) {
            (None, _) => "not found".into(),
            (Some(_), None) => "found".into(),
            (Some(row), Some(Values::Str(texts))) => {
                format!("found, with the value {:?}", texts.get(row))
            }
            (Some(row), Some(Values::Code { expressions, .. })) => {
                format!("found, with the value {}", expressions.get(row))
            }
        },
    ));
    steps
}

fn in_order<K: Copy>(source: &DatasetTable<'_>, keys: &[K]) -> Vec<K> {
    source.table.order.iter().map(|&row| keys[row as usize]).collect()
}

fn key_of(keys: &Keys, row: usize) -> String {
    match keys {
        Keys::Str(texts) => format!("{:?}", texts.get(row)),
        Keys::Char(chars) => format!("{:?}", chars[row]),
        Keys::Integer(integer_type, keys) => IntegerLiteral(*integer_type, keys[row]).to_string(),
    }
}

fn levels(layout: &Layout<'_>, h: u64) -> Vec<Step> {
    match layout.shape {
        Shape::Direct { first } => vec![("direct", format!("the slot is h − {}", first as i64))],
        Shape::OneLevel { bits } => {
            vec![("one level", format!("the slot is the top {bits} bits of h"))]
        }
        Shape::TwoLevel { bucket_bits, window_bits } => {
            let (bucket, x) = top_level(h, bucket_bits);
            let Some(Window { a, b }) = Window::read(layout.headers, bucket) else {
                return Vec::new();
            };
            let cell = Window::cell(a, x, window_bits);
            vec![
                (
                    "bucket",
                    format!(
                        "{bucket}, the top {bucket_bits} bits of h; the next 32 are x = {x:#010x}"
                    ),
                ),
                ("header", format!("a = {a:#010x}, and the window starts at slot b = {b}")),
                ("cell", format!("{cell}, the top {window_bits} bits of a·x mod 2³²")),
            ]
        }
        Shape::Textbook { top } => {
            let Some((bucket, table)) = Secondary::of(top, layout.headers, h) else {
                return Vec::new();
            };
            let formula =
                |a: u64, b: u64, m: usize| format!("(({a}·h + {b}) mod (2⁶¹ − 1)) mod {m}");
            let buckets = layout.headers.len() / Secondary::BYTES;
            let mut steps =
                vec![("bucket", format!("{bucket} = {}", formula(top.a, top.b, buckets)))];
            let Secondary { function, start, cells } = table;
            if cells == 0 {
                steps.push(("header", "the bucket is empty".into()));
            } else {
                let formula = formula(function.a, function.b, cells as usize);
                steps.push(("header", format!("X² = {cells} cells, from slot {start}")));
                steps.push(("cell", format!("{} = {formula}", table.cell(h))));
            }
            steps
        }
    }
}
