//! What `fks explain` says about a range table.

use super::number::KeyNumber;
use super::table::{Built, RangeTable};
use fks_runtime::internal::ranges::{Layout, PADDING, Rows, Search, Stages};

impl RangeTable {
    /// The layout, and what a lookup costs at most.
    pub fn summary(&self) -> String {
        match &self.built {
            Built::Stages(built) => match built.stages.len() {
                1 => "1 stage, addressed directly".to_owned(),
                stages => format!("{stages} stages, each addressed directly"),
            },
            Built::Search(built) => format!(
                "an index into a search of {} steps, in at most {} of its nodes",
                Rows::COUNT_BITS,
                built.depth,
            ),
        }
    }

    /// The parts of [`bytes`](Self::bytes), each with its size.
    pub fn parts(&self) -> Vec<(String, usize)> {
        let end = self.bytes().len() - PADDING;
        let mut parts = match &self.built {
            Built::Stages(built) => {
                let stages = built.stages.iter().enumerate().map(|(at, &(start, shift, width))| {
                    let bytes = built.stages.get(at + 1).map_or(end, |next| next.0) - start;
                    let cells = bytes / usize::from(width);
                    let keys =
                        if shift == 0 { "a key".into() } else { format!("{} keys", 1 << shift) };
                    (format!("stage {}: {cells} × {width}, a cell for {keys}", at + 1), bytes)
                });
                stages.collect()
            }
            Built::Search(built) => vec![
                ("the root".to_owned(), end - built.root),
                ("the nodes for crowded cells".to_owned(), built.root),
            ],
        };
        parts.push(("padding".to_owned(), PADDING));
        parts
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
            Layout::Stages(stages) => through_stages(stages, offset as u32),
            Layout::Search(search) => through_nodes(search, offset, index.absent),
        });
        (steps, index.range_of(offset).map(|(_, number)| number))
    }
}

fn through_stages(stages: &Stages<'_>, offset: u32) -> Vec<String> {
    let last = stages.path(offset).count() - 1;
    let steps = stages.path(offset).enumerate().map(|(at, (stage, position, cell))| {
        let content = match stage.shift {
            _ if at < last => format!("names block {cell}"),
            0 => format!("has the number {cell}"),
            _ => format!("has {} in bit {}", u8::from(stages.holds(offset)), offset % u32::BITS),
        };
        format!("stage {}: cell {position} {content}", at + 1)
    });
    steps.collect()
}

fn through_nodes(search: &Search<'_>, offset: u128, absent: u32) -> Vec<String> {
    let steps = search.path(offset, absent).map(|visit| {
        let target = match visit.target {
            number if number <= absent => format!("has the number {number}"),
            _ => "leads to a child".to_owned(),
        };
        let (at, cell, rows, row) = (visit.node.at, visit.cell, visit.rows.count, visit.row);
        format!("the node at byte {at}: in cell {cell}, row {row} of 0 to {rows} {target}")
    });
    steps.collect()
}
