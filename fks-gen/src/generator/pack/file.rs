//! Puts a file together: the preamble, a head for each table, the body and the text.

use super::body::{Block, Body, counted, overwriting};
use super::columns::Columns;
use super::hashing::Hashing;
use super::heads;
use super::repeats::Repeats;
use crate::generator::construct::BuildError;
use fks_runtime::internal::{Head, Node, Parts, Preamble};
use std::borrow::Cow;
use std::ptr;

/// A table or an index: its keys, and the hash function that was found for them.
pub struct Keyed<'a> {
    /// Empty for the table itself.
    pub name: &'a str,
    pub hashing: &'a Hashing,
    pub keys: &'a Columns<'a>,
    /// Each has a key. Neighbouring tables that borrow the same `Columns` share one stored copy.
    pub values: &'a Columns<'a>,
    /// The value of each key, unless that is the one at the key's own place.
    pub rows: Option<&'a [u32]>,
}

/// A file in its two parts. Joining them would copy a big one.
pub struct File {
    /// All that stands before the text.
    pub bytes: Vec<u8>,
    pub text: Vec<u8>,
}

impl File {
    #[inline]
    pub fn join(self) -> Vec<u8> {
        let Self { mut bytes, text } = self;
        bytes.reserve_exact(text.len());
        bytes.extend_from_slice(&text);
        bytes
    }
}

/// The file of a table and its indexes.
#[inline]
pub fn write(tables: &[Keyed<'_>]) -> Result<File, BuildError> {
    let mut body = Body { bytes: Vec::new(), text: Vec::new(), nodes: Vec::new() };
    body.bytes.resize(Preamble::BYTES + tables.len() * Head::BYTES, 0);
    // All that `open` reads stands together at the start.
    let mut heads = Vec::new();
    for &Keyed { name, hashing, keys, values, .. } in tables {
        heads.push(heads::start(name, hashing, [keys, values], &mut body)?);
    }
    for (head, keyed) in heads.iter_mut().zip(tables) {
        heads::add_headers(head, keyed.hashing, &mut body)?;
    }
    let mut nodes = Vec::new();
    for tables in tables.chunk_by(|left, right| ptr::eq(left.values, right.values)) {
        let heads = &mut heads[nodes.len()..];
        nodes.extend(store_entries(tables, heads, tables[0].values, &mut body)?);
    }
    for (head, keyed) in heads.iter_mut().zip(tables) {
        heads::add_order(head, keyed.hashing.order(), &mut body)?;
    }

    let Body { mut bytes, text, .. } = body;
    for (number, (head, nodes)) in heads.iter().zip(nodes).enumerate() {
        head.write(&mut overwriting(&mut bytes, Preamble::BYTES + number * Head::BYTES));
        let mut out = overwriting(&mut bytes, head.nodes.start as usize);
        nodes.iter().for_each(|node| node.write(&mut out));
    }
    // Each number is read as 8 bytes, the last one too. And readers rely on a byte for each entry.
    let lengths = heads.iter().map(|head| head.entries as usize);
    bytes.resize(lengths.fold(bytes.len() + 8, usize::max), 0);
    let (text_start, len) = (counted(bytes.len())?, counted(bytes.len() + text.len())?);

    let preamble = Preamble { len, checksum: 0, text_start, heads: heads.len() as u32 };
    preamble.write(&mut overwriting(&mut bytes, 0));
    let checksum = Parts { bytes: &bytes, ..Parts::of(&text, 0) }.checksum();
    Preamble { checksum, ..preamble }.write(&mut overwriting(&mut bytes, 0));
    Ok(File { bytes, text })
}

/// Stores the keys and the values, and gives the nodes of each table.
#[inline]
fn store_entries(
    tables: &[Keyed<'_>],
    heads: &mut [Head],
    values: &Columns<'_>,
    body: &mut Body,
) -> Result<Vec<Vec<Node>>, BuildError> {
    body.nodes.clear();
    let rows = rows(tables);
    let repeats = Repeats::of_values(&values.columns, values.cells(), &rows, tables.len());
    let value_source = body.source(&repeats);
    // Several tables pick from the same values, each with a strip of its own.
    let shared = (tables.len() > 1 && values.cells() > 0).then(|| repeats.shared(0, &rows));

    let (mut stored, mut done) = (Vec::new(), 0);
    for (Keyed { hashing, keys, .. }, head) in tables.iter().zip(heads) {
        let order = hashing.order();
        let repeats = Repeats::new(&keys.columns, keys.cells(), true);
        let (source, mut block) = (body.source(&repeats), Block::new(order.len()));
        let start = body.store_keys(source, head.arrangement, order, &mut block)?;
        heads::settle_groups(head, start, &mut body.bytes);
        match &shared {
            Some(shared) => {
                block.add_picks(0, &shared.picks[done..][..order.len()], shared.pick_width())
            }
            None => body.store(value_source, 0, &rows, &mut block)?,
        }
        if !block.is_blank() {
            body.finish(block)?;
        }
        stored.push((source.first_node..body.nodes.len(), body.nodes[0].picks));
        done += order.len();
    }
    if let Some(shared) = shared {
        body.store_distinct(value_source, 0, shared, false)?;
    }

    let nodes = stored.into_iter().map(|(keys, picks)| {
        let (value, within) =
            (Node { picks, ..body.nodes[0] }, &body.nodes[1..values.columns.len()]);
        [&[Node::default()], &body.nodes[keys], &[value], within].concat()
    });
    Ok(nodes.collect())
}

/// The value of each entry, table after table.
#[inline]
fn rows<'a>(tables: &[Keyed<'a>]) -> Cow<'a, [u32]> {
    if let [Keyed { hashing, rows: None, .. }] = tables {
        return Cow::Borrowed(hashing.order());
    }
    let mut rows = Vec::new();
    for Keyed { hashing, rows: own, .. } in tables {
        rows.extend(hashing.order().iter().map(|&key| own.map_or(key, |own| own[key as usize])));
    }
    Cow::Owned(rows)
}
