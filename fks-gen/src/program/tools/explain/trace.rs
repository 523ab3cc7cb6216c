//! One lookup, step by step, through the runtime's own functions.

use crate::data::dataset::{Dataset, Key, Values};
use crate::generator::construct::{self, ByLength};
use crate::generator::pack::hashing::Tables;
use fks_runtime::internal::{
    Bucket, Case, Group, Header, Layout, Levels, ModPrime, PartHash, Secondary, Table, Window,
};

/// The name of a step, and what happens in it.
type Step = (&'static str, String);

/// The steps of looking `query` up in a packed table.
pub fn of_packed(dataset: &Dataset, tables: &Tables, query: Key<'_>) -> Vec<Step> {
    match tables {
        Tables::Flat(table) => of_table(dataset, table, query),
        Tables::ByLength(table) => {
            let mut steps = Vec::new();
            let position = query.bytes().and_then(|text| by_length(table, text, &mut steps));
            let found = position.and_then(|position| {
                let key = *table.order.get(position as usize)? as usize;
                compare(dataset, (position as usize, key), query, table.function.case, &mut steps)
            });
            steps.push(result(dataset, found));
            steps
        }
    }
}

/// The steps of looking `query` up. The last is the result.
pub fn of_table(dataset: &Dataset, table: &construct::Table, query: Key<'_>) -> Vec<Step> {
    let (view, mut steps, mut found) = (table.view(), Vec::new(), None);
    match query.bytes() {
        Some(text) if !view.admits(text) => steps.push(too_long(text, view.longest)),
        _ => {
            let h = view.function.key(&query);
            steps.push(("fingerprint", format!("h = {h:#018x}")));
            steps.extend(levels(&view, h));
            let slot = view.layout.slot(&view.function, view.headers, h);
            steps.extend(slot.map(|slot| ("slot", slot.to_string())));
            match table.order.get(view.candidate(h)) {
                Some(&key) => {
                    let entry = (view.candidate(h), key as usize);
                    found = compare(dataset, entry, query, view.function.case, &mut steps);
                }
                None => steps.push(("compare", "no entry is there".into())),
            }
        }
    }
    steps.push(result(dataset, found));
    steps
}

fn too_long(text: &[u8], longest: u32) -> Step {
    ("length", format!("{} bytes, and the longest key has {longest}", text.len()))
}

/// Gives the `key` of the entry at `position`, if that is the one asked for.
fn compare(
    dataset: &Dataset,
    (position, key): (usize, usize),
    query: Key<'_>,
    case: Case,
    steps: &mut Vec<Step>,
) -> Option<usize> {
    let stored = Key(&dataset.keys, key);
    steps.push(("compare", format!("with entry {position}, whose key is {stored}")));
    let is_same = match case {
        Case::Exact => stored == query,
        Case::IgnoreAscii => dataset.keys.text(key).eq_ignore_ascii_case(&query.0.text(query.1)),
    };
    is_same.then_some(key)
}

fn result(dataset: &Dataset, found: Option<usize>) -> Step {
    let detail = match found.map(|key| value_of(dataset, key)) {
        None => "not found".into(),
        Some(None) => "found".into(),
        Some(Some(value)) => format!("found, with the value {value}"),
    };
    ("result", detail)
}

/// Gives the position of the only key that `text` can be.
fn by_length(table: &ByLength, text: &[u8], steps: &mut Vec<Step>) -> Option<u32> {
    let ByLength { function, groups, bytes, .. } = table;
    let Some(len) = u32::try_from(text.len()).ok().filter(|&len| len < groups.lengths) else {
        steps.push(too_long(text, groups.lengths - 1));
        return None;
    };
    let (group, h) = (groups.group(bytes, len)?, function.bytes(text));
    let (bucket, x) = group.split(Group::key(h));
    let header @ Bucket { screen, a, start } = groups.bucket(bytes, group, bucket)?;
    steps.extend([
        ("fingerprint", format!("h = {h:#018x}")),
        ("group", format!("the keys of {len} bytes, which stand from slot {}", group.first)),
        ("bucket", format!("{bucket} of the group's {}, with x = {x:#010x}", group.buckets)),
        window_step(a.into(), start),
        screen_step(screen, Bucket::screen_bits(x), 8),
    ]);
    let position = groups.candidate(bytes, group, h)?;
    steps.push(cell_step(group.cell(header, x), group.window_bits));
    steps.push(("slot", position.to_string()));
    Some(position)
}

fn window_step(a: u32, start: u32) -> Step {
    ("header", format!("a = {a:#x}, and the window starts at slot {start}"))
}

fn cell_step(cell: u32, window_bits: u8) -> Step {
    ("cell", format!("{cell}, the top {window_bits} bits of a·x mod 2³²"))
}

/// The screen has so many hex `digits`.
fn screen_step(screen: u32, bits: u32, digits: usize) -> Step {
    let [shown, wanted] = [screen, bits].map(|bits| format!("0x{bits:0digits$x}"));
    let verdict = match bits & !screen {
        0 => format!("{shown} has the query's bits {wanted}"),
        _ => format!("{shown} lacks some of {wanted}, so the query is no key"),
    };
    ("screen", verdict)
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
        window_step(a, start),
        cell_step(levels.cell(a, x), window_bits),
    ];
    let screen = (levels.header == Header::Screened)
        .then(|| screen_step(screen.into(), Window::screen_bits(x).into(), 4));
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
