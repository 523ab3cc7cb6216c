//! What the generated source of a range table calls.
//!
//! Users commit such code, so nothing here may change its signature or its meaning.

use super::index::{Index, Layout};
use super::search::Search;
use super::stages::{Stage, Stages};

/// The index of a map, with so many ranges and distinct values, and no key outside `origin..=last`.
pub const fn map<K>(
    origin: K,
    last: K,
    len: usize,
    values: u32,
    layout: Layout<'_>,
) -> Index<'_, K> {
    Index { origin, last, len, absent: values, layout }
}

/// The index of a set.
pub const fn set<K>(origin: K, last: K, len: usize, layout: Layout<'_>) -> Index<'_, K> {
    map(origin, last, len, 1, layout)
}

/// One to three stages. Each is given as where it starts, its shift, and the bytes of a cell.
pub const fn stages<'a>(end: u32, stages: &[(usize, u8, u8)], bytes: &'a [u8]) -> Layout<'a> {
    const fn later(stages: &[(usize, u8, u8)], at: usize) -> Option<Stage> {
        if at < stages.len() { Some(Stage::new(stages[at], stages[at - 1].1)) } else { None }
    }
    let first = Stage::new(stages[0], Stages::OFFSET_BITS);
    Layout::Stages(Stages { bytes, end, first, second: later(stages, 1), third: later(stages, 2) })
}

/// A tree of nodes, for offsets up to `last`.
pub const fn search(last: u128, root: usize, bytes: &[u8]) -> Layout<'_> {
    Layout::Search(Search { bytes, last, root })
}
