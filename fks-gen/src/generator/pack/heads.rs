//! A table's head, and the parts that only it refers to: its hash functions and its order.

use super::body::{Body, counted, overwriting};
use super::columns::{Cells, Columns};
use super::hashing::{Hashing, Tables};
use super::schema::Schema;
use crate::generator::construct::BuildError;
use fks_runtime::internal::{Arrangement, Group, Head, Layout, Node, Section};

/// Appends a table's name and description, and room for its nodes.
#[inline]
pub fn start(
    name: &str,
    hashing: &Hashing,
    [keys, values]: [&Columns<'_>; 2],
    body: &mut Body,
) -> Result<Head, BuildError> {
    let (function, arrangement, many_tiny, position_width, longest) = match &hashing.tables {
        Tables::ByLength(it) => {
            (it.function, Arrangement::ByLength(it.groups), it.many_tiny, 0, it.groups.lengths - 1)
        }
        Tables::Flat(table) => {
            let view = table.view();
            let arrangement = match (view.layout, view.positions.width, &keys.schema) {
                (Layout::Direct { first, .. }, 0, Schema::Number(_) | Schema::Wide(_)) => {
                    Arrangement::Consecutive { first }
                }
                (layout, ..) => Arrangement::Flat(layout),
            };
            (view.function, arrangement, view.many_tiny, view.positions.width, view.longest)
        }
    };
    // A program that reads byte strings as a `List<u8>` expects room for the node of its items.
    let is_bytes = |column: &&Cells<'_>| matches!(column, Cells::Strings { is_text: false, .. });
    let spare = values.columns.iter().filter(is_bytes).count();
    let nodes = 1 + keys.columns.len() + values.columns.len() + spare;
    Ok(Head {
        function,
        arrangement,
        many_tiny,
        position_width,
        longest,
        entries: counted(hashing.order().len())?,
        is_ordered: hashing.is_ordered,
        name: body.section(name.as_bytes())?,
        description: body.section(format!("({}, {})", keys.schema, values.schema).as_bytes())?,
        nodes: body.section(&vec![0; nodes * Node::BYTES])?,
        headers: Section::default(),
        positions: Section::default(),
        order: None,
        key_node: Node::default(),
    })
}

/// Appends the headers of a table's buckets, and its positions or its directory.
#[inline]
pub fn add_headers(head: &mut Head, hashing: &Hashing, body: &mut Body) -> Result<(), BuildError> {
    // No header of 4 or 8 bytes then straddles two cache lines, in a file that is aligned itself.
    body.bytes.resize(body.bytes.len().next_multiple_of(8), 0);
    let (headers, positions) = match &hashing.tables {
        Tables::Flat(table) => (table.view().headers, table.view().positions.bytes),
        Tables::ByLength(groups) => (&*groups.bytes, &[][..]),
    };
    (head.headers, head.positions) = (body.section(headers)?, body.section(positions)?);
    counted(body.bytes.len()).map(drop)
}

/// Tells the groups of a table where its headers have come to stand, and its keys from `start` on.
#[inline]
pub fn settle_groups(head: &mut Head, start: u32, bytes: &mut [u8]) {
    let Arrangement::ByLength(groups) = &mut head.arrangement else { return };
    groups.directory += head.headers.start;
    for len in 0..groups.lengths {
        let mut group = groups.group(bytes, len).expect("the directory has been written");
        group.headers += head.headers.start;
        group.origin = group.origin.wrapping_add(start);
        let at = groups.directory as usize + len as usize * Group::BYTES;
        group.write(&mut overwriting(bytes, at));
    }
}

/// Appends the numbers of an ordered table, unless they are its positions. `order` has them.
#[inline]
pub fn add_order(head: &mut Head, order: &[u32], body: &mut Body) -> Result<(), BuildError> {
    if !head.is_ordered || order.is_sorted() {
        return Ok(());
    }
    let columns = head.order_at(counted(body.bytes.len())?);
    let [number_bytes, place_bytes] = [columns.numbers, columns.places].map(|it| it.stride.into());
    let end = counted(body.bytes.len() + order.len() * (number_bytes + place_bytes))?;
    body.bytes.resize(end as usize, 0);
    for (position, &number) in (0..).zip(order) {
        let len = head.len_at(&body.bytes, position);
        let mut set = |start: u32, row: u32, width: usize, value: u64| {
            let at = start as usize + row as usize * width;
            overwriting(&mut body.bytes, at)(&value.to_le_bytes()[..width]);
        };
        set(columns.numbers.start, position, number_bytes, number.into());
        set(columns.places.start, number, place_bytes, columns.join(position, len));
    }
    head.order = Some(columns);
    Ok(())
}
