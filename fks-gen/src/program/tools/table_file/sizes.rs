//! Where the bytes of a packed table go.

use super::{Stored, TableFile};
use crate::data::diagnostic::Diagnostic;
use crate::generator::pack::columns::width;
use crate::generator::pack::schema::Schema;
use fks_runtime::internal::{Arrangement, Node};

/// The bytes of each part of a file. They add up to its length.
pub struct Sizes {
    /// For the table and then each index, the bytes of its hash functions and of its keys.
    pub tables: Vec<[u64; 2]>,
    /// The numbers by which keys pick among the distinct values.
    pub picks: u64,
    /// Those of each field of the table's value, or else of the whole value.
    pub columns: Vec<u64>,
    /// The values of indexes that have their own.
    pub other_values: u64,
    /// The two columns of each ordered table, from its numbers to its positions and back.
    pub order: u64,
    /// The header, and padding.
    pub rest: u64,
}

impl Sizes {
    pub fn of(file: &TableFile, tables: &[Stored<'_>]) -> Result<Self, Diagnostic> {
        let mut tally = Tally { bytes: file.parts().bytes, left: file.bytes.len() as u64 };
        tally.file(tables).ok_or_else(|| file.forged())
    }
}

fn node_at(bytes: &[u8], start: usize) -> Node {
    Node::read(bytes, start as u32)
}

fn key_node(table: &Stored<'_>) -> usize {
    table.head.nodes.start as usize + Node::BYTES
}

fn value_node(table: &Stored<'_>) -> usize {
    key_node(table) + table.key.nodes() * Node::BYTES
}

/// Counts bytes off a file's length. Only those of a forged file run out.
struct Tally<'a> {
    bytes: &'a [u8],
    left: u64,
}

impl Tally<'_> {
    fn file(&mut self, tables: &[Stored<'_>]) -> Option<Sizes> {
        let (bytes, mut sizes, mut picks, mut groups) = (self.bytes, Vec::new(), 0, Vec::new());
        let strips = |table: &Stored<'_>| {
            let first = value_node(table);
            (0..table.value.nodes())
                .map(move |at| node_at(bytes, first + at * Node::BYTES).numbers.start)
        };
        for sharing in tables.chunk_by(|left, right| strips(left).eq(strips(right))) {
            let mut rows = 0;
            for table @ Stored { head, .. } in sharing {
                let functions =
                    self.count(u64::from(head.headers.len) + u64::from(head.positions.len))?;
                sizes.push([functions, self.keys(table)?]);
                let (bytes, stored) = self.picks(value_node(table), head.entries.into())?;
                (picks, rows) = (picks + bytes, rows.max(stored));
            }
            groups.push(match (&sharing[0].value, value_node(&sharing[0])) {
                (Schema::Tuple(fields) | Schema::Struct(_, _, fields), node) => {
                    self.within(fields, node, rows)?
                }
                (value, node) => vec![self.stored(value, node, rows)?],
            });
        }
        let other_values = groups.drain(1..).flatten().sum();
        let orders = tables.iter().filter_map(|table| table.head.order);
        let order = self.count(orders.map(|order| u64::from(order.section.len)).sum())?;
        let columns = groups.pop()?;
        Some(Sizes { tables: sizes, picks, columns, other_values, order, rest: self.left })
    }

    fn keys(&mut self, table @ Stored { head, key, .. }: &Stored<'_>) -> Option<u64> {
        let Arrangement::ByLength(groups) = head.arrangement else {
            return self.column(key, key_node(table), head.entries.into());
        };
        let longest = groups.lengths.checked_sub(1)?;
        let (first, last) = (groups.group(self.bytes, 0)?, groups.group(self.bytes, longest)?);
        self.count(last.start_of(head.entries, longest).checked_sub(first.origin)?.into())
    }

    fn count(&mut self, bytes: u64) -> Option<u64> {
        self.left = self.left.checked_sub(bytes)?;
        Some(bytes)
    }

    fn column(&mut self, schema: &Schema, node: usize, rows: u64) -> Option<u64> {
        let (picks, stored) = self.picks(node, rows)?;
        Some(picks + self.stored(schema, node, stored)?)
    }

    /// The bytes of a column's picks, and the number of its stored rows.
    fn picks(&mut self, node: usize, rows: u64) -> Option<(u64, u64)> {
        let node = node_at(self.bytes, node);
        if !node.is_shared() {
            return Some((0, rows));
        }
        let bytes = self.count(rows.checked_mul(width(node.picks.mask) as u64)?)?;
        let last = (0..rows.min(bytes)).map(|row| node.picks.get(self.bytes, row as u32)).max();
        Some((bytes, last.unwrap_or(0) + 1))
    }

    fn stored(&mut self, schema: &Schema, at: usize, rows: u64) -> Option<u64> {
        let numbers = node_at(self.bytes, at).numbers;
        let own = self.count(rows.checked_mul(width(numbers.mask) as u64)?)?;
        let end = numbers.get(self.bytes, rows as u32);
        let half = || Schema::Number("u64".to_owned());
        let within = match schema {
            Schema::Str | Schema::Bytes => vec![self.count(end)?],
            Schema::Option(_) | Schema::List(_) => self.within(schema.within(), at, end)?,
            Schema::Wide(_) => self.within(&[half(), half()], at, rows)?,
            _ => self.within(schema.within(), at, rows)?,
        };
        Some(own + within.iter().sum::<u64>())
    }

    /// The columns that follow the one at `node`.
    fn within(&mut self, columns: &[Schema], node: usize, rows: u64) -> Option<Vec<u64>> {
        let mut next = node + Node::BYTES;
        let each = columns.iter().map(|column| {
            let bytes = self.column(column, next, rows);
            next += column.nodes() * Node::BYTES;
            bytes
        });
        each.collect()
    }
}
