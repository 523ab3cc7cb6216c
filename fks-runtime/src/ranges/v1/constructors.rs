//! What the generated source of a range table calls.
//!
//! Users commit such code, so nothing here may change its signature or its meaning.

use super::index::{Index, Layout};
use super::search::{Node, Search};
use super::stages::{Stage, Stages};

/// The index of a map, with so many ranges and distinct values, and no key outside `origin..=last`.
pub const fn map<K>(
    origin: K,
    last: K,
    len: usize,
    values: u32,
    layout: Layout<'_>,
) -> Index<'_, K> {
    Index { origin, last, len, absent: values, is_set: false, layout }
}

/// The index of a set.
pub const fn set<K>(origin: K, last: K, len: usize, layout: Layout<'_>) -> Index<'_, K> {
    Index { origin, last, len, absent: 1, is_set: true, layout }
}

/// One to three stages. Each is given as where it starts, the bytes of a cell, and its shift.
pub const fn stages<'a>(end: u32, stages: &[(usize, u8, u8)], bytes: &'a [u8]) -> Layout<'a> {
    let (top, middle, leaves) = match *stages {
        [leaves] => (None, None, leaves),
        [middle, leaves] => (None, Some(Stage::new(bytes, middle)), leaves),
        [top, middle, leaves] => {
            (Some(Stage::new(bytes, top)), Some(Stage::new(bytes, middle)), leaves)
        }
        _ => panic!("a range table has one to three stages"),
    };
    Layout::Stages(Stages { end, top, middle, leaves: Stage::new(bytes, leaves) })
}

/// A tree of nodes, for offsets up to `last`.
pub const fn search(last: u128, root: usize, bytes: &[u8]) -> Layout<'_> {
    let root = Node::read(bytes, root).expect("a range table has its root");
    Layout::Search(Search { bytes, last, root })
}
