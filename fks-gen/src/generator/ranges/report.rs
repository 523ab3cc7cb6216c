//! What `fks explain` says about a range table.

use super::number::KeyNumber;
use super::search::MOST_ROWS;
use super::table::{Built, RangeTable};
use fks_runtime::internal::ranges::{Layout, Search, Stages};

impl RangeTable {
    /// The layout, and what a lookup costs at most.
    pub fn summary(&self) -> String {
        match &self.built {
            Built::Stages(built) => match built.stages.len() {
                1 => "1 stage, addressed directly".to_owned(),
                stages => format!("{stages} stages, each addressed directly"),
            },
            Built::Search(built) => format!(
                "an index into a search of up to {} starts, in at most {} of its nodes",
                MOST_ROWS, built.depth,
            ),
        }
    }

    /// The parts of [`bytes`](Self::bytes), each with its size.
    pub fn parts(&self) -> Vec<(String, usize)> {
        let end = self.bytes().len();
        match &self.built {
            Built::Stages(built) => {
                let stages = built.stages.iter().enumerate().map(|(at, &(start, width, shift))| {
                    let bytes = built.stages.get(at + 1).map_or(end, |next| next.0) - start;
                    let (cells, keys) =
                        (bytes / usize::from(width), 1 << (shift + self.key_bits()));
                    let keys = if keys == 1 { "a key".into() } else { format!("{keys} keys") };
                    (format!("stage {}: {cells} × {width}, a cell for {keys}", at + 1), bytes)
                });
                stages.collect()
            }
            Built::Search(built) => vec![
                ("the root".to_owned(), end - built.root),
                ("the nodes for crowded cells".to_owned(), built.root),
            ],
        }
    }

    /// A cell of the last stage has 2^key_bits keys.
    fn key_bits(&self) -> u8 {
        if self.options.values.is_some() { 0 } else { Stages::SET_SHIFT }
    }

    /// The steps of a lookup, and the number of the value that it finds. In a set that is 0.
    pub fn trace(&self, key: KeyNumber) -> (Vec<String>, Option<u32>) {
        let keys = self.options.keys;
        if self.len == 0 {
            return (vec!["the table has no ranges".to_owned()], None);
        }
        if key < self.origin || key > self.last {
            let (origin, last) = (keys.literal(self.origin), keys.literal(self.last));
            return (vec![format!("the key is outside {origin}..={last}")], None);
        }
        let (index, offset) = (self.offsets(), key.offset_from(self.origin));
        let mut steps =
            vec![format!("the key's offset from {} is {offset}", keys.literal(self.origin))];
        steps.extend(match &index.layout {
            Layout::Stages(stages) => through_stages(stages, offset as u32, self.key_bits()),
            Layout::Search(search) => through_nodes(search, offset, index.absent),
        });
        (steps, index.range_of(offset).map(|(_, number)| number))
    }
}

fn through_stages(stages: &Stages<'_>, offset: u32, key_bits: u8) -> Vec<String> {
    let steps = stages.path(offset >> key_bits).zip(1..).map(|((shift, cell, content), stage)| {
        let bit = offset % u8::BITS;
        let content = match (shift, key_bits) {
            (0, 0) => format!("has the number {content}"),
            (0, _) => format!("has {} in bit {bit}", content >> bit & 1),
            _ => format!("names block {content}"),
        };
        format!("stage {stage}: cell {cell} {content}")
    });
    steps.collect()
}

fn through_nodes(search: &Search<'_>, offset: u128, absent: u32) -> Vec<String> {
    let steps = search.path(offset, absent).map(|visit| {
        let target = match visit.target {
            number if number <= absent => format!("has the number {number}"),
            _ => "leads to a child".to_owned(),
        };
        let (at, cell, rows, row) = (visit.node.at, visit.cell, visit.rows, visit.row);
        format!(
            "the node at byte {at}: cell {cell} has rows {} to {}, and row {row} {target}",
            rows.0, rows.1
        )
    });
    steps.collect()
}
