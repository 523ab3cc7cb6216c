//! Puts a file together: the preamble, a head for each table, the body and the text.

use super::body::{Block, Body, counted};
use super::columns::Columns;
use super::repeats::Repeats;
use crate::generator::construct::{BuildError, Options, Scheme, Table};
use fks_runtime::internal::{Head, Node, Parts, Preamble, Section};
use std::borrow::Cow;
use std::ptr;

/// A table or an index: its keys, and the hash function that was found for them.
pub struct Keyed<'a> {
    /// Empty for the table itself.
    pub name: &'a str,
    pub table: &'a Table,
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

/// How to build the tables that are to be packed. They store their keys as a column, in the least space.
#[inline]
pub fn construction(options: Options) -> Options {
    let scheme = if options.scheme == Scheme::Fast { Scheme::Compact } else { options.scheme };
    Options { scheme, listed: true, ordered: false, ..options }
}

/// The file of a table and its indexes.
#[inline]
pub fn write(tables: &[Keyed<'_>]) -> Result<File, BuildError> {
    let mut body = Body { bytes: Vec::new(), text: Vec::new(), nodes: Vec::new() };
    body.bytes.resize(Preamble::BYTES + tables.len() * Head::BYTES, 0);
    // All that `open` reads stands together at the start.
    let mut heads = Vec::new();
    for keyed in tables {
        heads.push(start_head(keyed, &mut body)?);
    }
    for (head, Keyed { table, .. }) in heads.iter_mut().zip(tables) {
        // No header then straddles two cache lines, in a file that is aligned itself.
        body.bytes.resize(body.bytes.len().next_multiple_of(8), 0);
        head.headers = body.section(table.view().headers)?;
        head.positions = body.section(table.view().positions.bytes)?;
    }
    let mut nodes = Vec::new();
    for tables in tables.chunk_by(|left, right| ptr::eq(left.values, right.values)) {
        nodes.extend(store_entries(tables, tables[0].values, &mut body)?);
    }

    let Body { mut bytes, text, .. } = body;
    for (number, (head, nodes)) in heads.iter().zip(nodes).enumerate() {
        head.write(&mut overwriting(&mut bytes, Preamble::BYTES + number * Head::BYTES));
        let mut out = overwriting(&mut bytes, head.nodes.start as usize);
        nodes.iter().for_each(|node| node.write(&mut out));
    }
    // Each number is read as 8 bytes, the last one too.
    bytes.resize(bytes.len() + 7, 0);
    let (text_start, len) = (counted(bytes.len())?, counted(bytes.len() + text.len())?);

    let preamble = Preamble { len, checksum: 0, text_start, heads: heads.len() as u32 };
    preamble.write(&mut overwriting(&mut bytes, 0));
    let checksum = Parts { bytes: &bytes, ..Parts::of(&text, 0) }.checksum();
    Preamble { checksum, ..preamble }.write(&mut overwriting(&mut bytes, 0));
    Ok(File { bytes, text })
}

/// Appends a table's name and description, and room for its nodes.
#[inline]
fn start_head(keyed: &Keyed<'_>, body: &mut Body) -> Result<Head, BuildError> {
    let view = keyed.table.view();
    let Keyed { keys, values, .. } = keyed;
    let nodes = 1 + keys.columns.len() + values.columns.len();
    Ok(Head {
        function: view.function,
        layout: view.layout,
        many_tiny: view.many_tiny,
        position_width: view.positions.width,
        longest: view.longest,
        entries: counted(keyed.table.order.len())?,
        name: body.section(keyed.name.as_bytes())?,
        description: body.section(format!("({}, {})", keys.schema, values.schema).as_bytes())?,
        nodes: body.section(&vec![0; nodes * Node::BYTES])?,
        headers: Section::default(),
        positions: Section::default(),
        key_node: Node::default(),
    })
}

/// Stores the keys and the values, and gives the nodes of each table.
#[inline]
fn store_entries(
    tables: &[Keyed<'_>],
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
    for Keyed { table, keys, .. } in tables {
        let repeats = Repeats::new(&keys.columns, keys.cells(), true);
        let (source, mut block) = (body.source(&repeats), Block::new(table.order.len()));
        body.store(source, 0, &table.order, &mut block)?;
        match &shared {
            Some(shared) => {
                block.add_picks(0, &shared.picks[done..][..table.order.len()], shared.pick_width())
            }
            None => body.store(value_source, 0, &rows, &mut block)?,
        }
        body.finish(block)?;
        stored.push((source.first_node..body.nodes.len(), body.nodes[0].picks));
        done += table.order.len();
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
    if let [Keyed { table, rows: None, .. }] = tables {
        return Cow::Borrowed(&table.order);
    }
    let mut rows = Vec::new();
    for Keyed { table, rows: own, .. } in tables {
        rows.extend(table.order.iter().map(|&key| own.map_or(key, |own| own[key as usize])));
    }
    Cow::Owned(rows)
}

/// Writes over the bytes from `at` on.
#[inline]
fn overwriting(bytes: &mut [u8], mut at: usize) -> impl FnMut(&[u8]) {
    move |piece| {
        bytes[at..][..piece.len()].copy_from_slice(piece);
        at += piece.len();
    }
}
