//! The head of a table: its hash functions, and where its other parts are.
//!
//! A file has one for its table and one for each index. The hashing is that of format 2.

use super::error::{DAMAGED, Error, ErrorKind};
use super::fields::{Section, decode, encode, size};
use super::file::{Parts, Preamble, is_format_3};
use super::groups::Groups;
use super::node::Node;
use super::order::Order;
use super::types::{Description, Type};
use crate::lookup::hash::universal::ModPrime;
use crate::lookup::hash::words::Case;
use crate::lookup::probe::same;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::{Header, Layout, Levels};

/// The seeds; the layout and its two parameters; three small numbers; two counts; five sections;
/// and the start of the order, which format 3 lacks.
const WIDTHS: [usize; 23] = [8, 8, 8, 8, 1, 8, 8, 1, 1, 1, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4];
const BYTES_IN_FORMAT_3: usize = 100;

const IGNORES_CASE: u64 = 1;
const BY_ENDS: u64 = 2;
const MANY_TINY: u64 = 4;
const SCREENED: u64 = 8;
const STIRRED: u64 = 16;
const ORDERED: u64 = 32;
const ALL_FLAGS: u64 = IGNORES_CASE | BY_ENDS | MANY_TINY | SCREENED | STIRRED | ORDERED;

/// How a table's keys are found and stored.
#[derive(Clone, Copy, Debug)]
pub enum Arrangement {
    /// One table for all keys, which are a column like any other.
    Flat(Layout),
    /// A table for each length of string.
    ByLength(Groups),
    /// Integers that are not stored: each is `first` plus its position.
    Consecutive {
        /// The key at position 0.
        first: u64,
    },
}

/// All that a lookup needs to know beside the bytes.
#[derive(Clone, Copy, Debug)]
pub struct Head {
    /// Reduces a key to 64 bits.
    pub function: Fingerprint,
    /// From those to a slot.
    pub arrangement: Arrangement,
    /// Whether so many strings have under 4 bytes that a branch on that would often be mispredicted.
    pub many_tiny: bool,
    /// The bytes of a position. It is 0 where the entries stand in slot order.
    pub position_width: u8,
    /// The length of the longest string.
    pub longest: u32,
    /// The number of keys.
    pub entries: u32,
    /// Whether the entries are numbered as they were given.
    pub is_ordered: bool,
    /// Their numbers, unless those are their positions.
    pub order: Option<Order>,
    /// One for each bucket. The directory of the groups is among them.
    pub headers: Section,
    /// From a slot to an entry.
    pub positions: Section,
    /// Those of an entry, which is a tuple of a key and a value.
    pub nodes: Section,
    /// The type of an entry, as text.
    pub description: Section,
    /// That of an index. The table itself has none.
    pub name: Section,
    /// A copy of the key's node, which every lookup reads. It is not stored again.
    pub key_node: Node,
}

impl Head {
    /// The bytes that it takes.
    pub const BYTES: usize = size(&WIDTHS);

    /// The head that has this name, if its entries can be read as `asked`.
    #[inline]
    pub const fn open(parts: Parts<'_>, name: &str, asked: &'static Type) -> Result<Self, Error> {
        let head = match Self::named(parts, name) {
            Ok(head) => head,
            Err(error) => return Err(error),
        };
        let found = head.description.of(parts.bytes);
        let mut rest = Description(found);
        if !rest.take_type(asked) {
            Err(Error::other_types(asked, found, found.len() - rest.0.len()))
        } else if asked.has_byte_list() && asked.nodes() > head.nodes.len as usize / Node::BYTES {
            // Byte strings in format 3, which has no spare node to read them as lists.
            Err(Error::other_types(asked, found, 0))
        } else {
            Ok(head)
        }
    }

    /// The head that has this name.
    #[inline]
    pub const fn named(parts: Parts<'_>, name: &str) -> Result<Self, Error> {
        let heads = match parts.preamble() {
            Ok(preamble) => preamble.heads as usize,
            Err(error) => return Err(error),
        };
        let mut number = 0;
        while number < heads {
            match Self::read(parts.bytes, number) {
                Ok(head) if !same(head.name.of(parts.bytes), name.as_bytes(), Case::Exact, 1) => {}
                read => return read,
            }
            number += 1;
        }
        Err(Error::new(if name.is_empty() { ErrorKind::Damaged } else { ErrorKind::NoSuchIndex }))
    }

    /// One of the heads that follow the preamble, counted from 0.
    #[inline]
    pub const fn read(bytes: &[u8], number: usize) -> Result<Self, Error> {
        let own_bytes = if is_format_3(bytes) { BYTES_IN_FORMAT_3 } else { Self::BYTES };
        if number >= bytes.len().saturating_sub(Preamble::BYTES) / own_bytes {
            return Err(DAMAGED);
        }
        let [a, b, c, d, layout, p, q, flags, blocks, position_width, longest, entries, at @ ..] =
            decode(bytes, Preamble::BYTES + number * own_bytes, WIDTHS);
        let arrangement = match layout {
            _ if flags & !ALL_FLAGS != 0 => return Err(Error::new(ErrorKind::LaterFormat)),
            0 => Arrangement::Flat(Layout::Direct { first: p, last_slot: q as u32 }),
            1 => Arrangement::Flat(Layout::OneLevel { bits: p as u32 }),
            2 => Arrangement::Flat(Layout::TwoLevel(Levels {
                buckets: p as u32,
                window_bits: q as u8,
                header: if flags & SCREENED != 0 { Header::Screened } else { Header::Narrow },
                stirred: flags & STIRRED != 0,
            })),
            3 => Arrangement::Flat(Layout::Textbook { top: ModPrime { a: p, b: q } }),
            4 => Arrangement::ByLength(Groups::new(p as u32, q as u32, entries as u32)),
            5 => Arrangement::Consecutive { first: p },
            _ => return Err(Error::new(ErrorKind::LaterFormat)),
        };
        // Each entry takes a byte at least, so damage cannot make a table outgrow its file.
        if entries > bytes.len() as u64 {
            return Err(DAMAGED);
        }
        let nodes = Section::new(at[4], at[5]);
        let head = Self {
            function: Fingerprint {
                case: Case::ignoring(flags & IGNORES_CASE != 0),
                blocks: blocks as u8,
                by_ends: flags & BY_ENDS != 0,
                ..Fingerprint::new([a, b, c, d])
            },
            arrangement,
            many_tiny: flags & MANY_TINY != 0,
            position_width: position_width as u8,
            longest: longest as u32,
            entries: entries as u32,
            is_ordered: flags & ORDERED != 0,
            order: None,
            headers: Section::new(at[0], at[1]),
            positions: Section::new(at[2], at[3]),
            nodes,
            description: Section::new(at[6], at[7]),
            name: Section::new(at[8], at[9]),
            key_node: Node::read(nodes.of(bytes), Node::BYTES as u32),
        };
        let has_order = !is_format_3(bytes) && at[10] != 0;
        Ok(if has_order {
            Self { order: Some(head.order_at(at[10] as u32)), ..head }
        } else {
            head
        })
    }

    /// Its order, if that is stored from `start` on.
    #[inline]
    pub const fn order_at(&self, start: u32) -> Order {
        let is_grouped = matches!(self.arrangement, Arrangement::ByLength(_));
        Order::new(start, self.entries, if is_grouped { self.longest } else { 0 })
    }

    /// Hands its bytes to `out`.
    #[inline]
    pub fn write(&self, out: &mut dyn FnMut(&[u8])) {
        let flag = |is_set: bool, flag: u64| if is_set { flag } else { 0 };
        let Fingerprint { a, b, c, d, case, blocks, by_ends } = self.function;
        let mut flags = flag(case == Case::IgnoreAscii, IGNORES_CASE)
            | flag(by_ends, BY_ENDS)
            | flag(self.many_tiny, MANY_TINY)
            | flag(self.is_ordered, ORDERED);
        let [layout, p, q] = match self.arrangement {
            Arrangement::Flat(Layout::Direct { first, last_slot }) => [0, first, last_slot.into()],
            Arrangement::Flat(Layout::OneLevel { bits }) => [1, bits.into(), 0],
            Arrangement::Flat(Layout::TwoLevel(levels)) => {
                flags |= flag(levels.header == Header::Screened, SCREENED)
                    | flag(levels.stirred, STIRRED);
                [2, levels.buckets.into(), levels.window_bits.into()]
            }
            Arrangement::Flat(Layout::Textbook { top }) => [3, top.a, top.b],
            Arrangement::ByLength(groups) => [4, groups.directory.into(), groups.lengths.into()],
            Arrangement::Consecutive { first } => [5, first, 0],
        };
        let (width, longest) = (self.position_width.into(), self.longest.into());
        let own =
            [a, b, c, d, layout, p, q, flags, blocks.into(), width, longest, self.entries.into()];
        encode(&own, &WIDTHS, out);
        for section in &[self.headers, self.positions, self.nodes, self.description, self.name] {
            encode(&[section.start.into(), section.len.into()], &WIDTHS[own.len()..], out);
        }
        out(&self.order.map_or(0, |order| order.section.start).to_le_bytes());
    }
}
