//! One lookup, step by step, through the runtime's own functions.

use crate::data::dataset::{Dataset, Key, Keys, Values};
use crate::data::literals::DatasetTable;
use fks_runtime::internal::{Header, Layout, Levels, ModPrime, PartHash, Secondary, Table, Window};

/// The name of a step, and what happens in it.
type Step = (&'static str, String);

/// The steps of looking `query` up. The last is the result.
pub fn trace(source: &DatasetTable<'_>, query: Key<'_>) -> Vec<Step> {
    let DatasetTable { dataset, table } = source;
    let view = table.view();
    let key_at = |h| table.order.get(view.candidate(h)).map(|&key| key as usize);
    let text = if let Keys::Str(texts) = query.0 { Some(texts.get(query.1)) } else { None };
    let fingerprint = view.function.key(&query);
    let found = match text {
        Some(text) => view.find_stored(text.as_bytes()).hit().map(|at| table.order[at] as usize),
        None => key_at(fingerprint).filter(|&key| Key(&dataset.keys, key) == query),
    };

    let mut steps = Vec::new();
    let longest = view.longest;
    match text {
        Some(text) if !view.admits(text.as_bytes()) => {
            steps.push((
                "length",
                format!("{} bytes, and the longest key has {longest}", text.len()),
            ));
        }
        _ => {
            steps.push(("fingerprint", format!("h = {fingerprint:#018x}")));
            steps.extend(levels(&view, fingerprint));
            let slot = view.layout.slot(&view.function, view.headers, fingerprint);
            steps.extend(slot.map(|slot| ("slot", slot.to_string())));
            steps.push(match key_at(fingerprint) {
                Some(key) => {
                    let (at, key) = (view.candidate(fingerprint), Key(&dataset.keys, key));
                    ("compare", format!("with entry {at}, whose key is {key}"))
                }
                None => ("compare", "no entry is there".into()),
            });
        }
    }

    steps.push((
        "result",
        match found.map(|key| value_of(dataset, key)) {
            None => "not found".into(),
            Some(None) => "found".into(),
            Some(Some(value)) => format!("found, with the value {value}"),
        },
    ));
    steps
}

fn levels(table: &Table<'_>, h: u64) -> Vec<Step> {
    match table.layout {
        Layout::Direct { first, last_slot } => {
            vec![("direct", format!("the slot is h − {}, or at most {last_slot}", first as i64))]
        }
        Layout::OneLevel { bits } => {
            vec![("one level", format!("the slot is the top {bits} bits of h"))]
        }
        Layout::TwoLevel(levels) => two_levels(table, levels, h),
        Layout::Textbook { top } => textbook(table.headers, top, h),
    }
}

fn two_levels(table: &Table<'_>, levels: Levels, h: u64) -> Vec<Step> {
    let Levels { buckets, window_bits, stirred, .. } = levels;
    let (bucket, x) = levels.split(&table.function, h);
    let Some(window) = levels.window(table.headers, bucket) else { return Vec::new() };
    let Window { a, start, screen } = window;
    let stir = stirred.then(|| ("stir", format!("h = {:#018x}", table.function.stir(h))));
    let steps = [
        (
            "bucket",
            format!("{bucket}, the whole part of {buckets}·h / 2⁶⁴; its fraction is x = {x:#010x}"),
        ),
        ("header", format!("a = {a:#x}, and the window starts at slot {start}")),
        ("cell", format!("{}, the top {window_bits} bits of a·x mod 2³²", levels.cell(a, x))),
    ];
    let screen = (levels.header == Header::Screened).then(|| {
        let bits = Window::screen_bits(x);
        let verdict = match window.passes(x) {
            true => format!("{screen:#06x} has the query's bits {bits:#06x}"),
            false => {
                format!("{screen:#06x} lacks some of {bits:#06x}, so the query is no key")
            }
        };
        ("screen", verdict)
    });
    stir.into_iter().chain(steps).chain(screen).collect()
}

fn textbook(headers: &[u8], top: ModPrime, h: u64) -> Vec<Step> {
    let Some((bucket, table)) = Secondary::of(top, headers, h) else { return Vec::new() };
    let formula = |ModPrime { a, b }, m: usize| format!("(({a}·h + {b}) mod (2⁶¹ − 1)) mod {m}");
    let buckets = headers.len() / Secondary::BYTES;
    let mut steps = vec![("bucket", format!("{bucket} = {}", formula(top, buckets)))];
    let Secondary { function, start, cells } = table;
    if cells == 0 {
        steps.push(("header", "the bucket is empty".into()));
    } else {
        steps.push(("header", format!("X² = {cells} cells, from slot {start}")));
        steps.push(("cell", format!("{} = {}", table.cell(h), formula(function, cells as usize))));
    }
    steps
}

/// A set has none.
fn value_of(dataset: &Dataset, key: usize) -> Option<String> {
    let row = dataset.rows[key] as usize;
    Some(match dataset.values.as_deref()? {
        Values::Str(texts) => format!("{:?}", texts.get(row)),
        values => values.text(row),
    })
}
