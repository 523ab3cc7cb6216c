//! Lookups for a table that no type names.
//!
//! They cannot be compiled for its seeds, but they can for its shape. Const evaluation picks one
//! instance, and only that one reaches the binary. It restates what it was picked for, so that the
//! code of other tables vanishes even where the compiler cannot see this one.

use super::plan::{Plan, Scheme};
use crate::lookup::hash::words::{BLOCK, Case, is_long};
use crate::lookup::index::{FindString, Format, Index};
use crate::lookup::probe::Probe;
use crate::lookup::probe::listed::Listed;
use crate::lookup::probe::records::Records;
use crate::lookup::slot::positions::{NOWHERE, Positions};
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::Layout;
use crate::lookup::v2::lookups::shared;
use crate::lookup::v2::table::{Stored, Table};

/// The index of a table that was built under `scheme` for `N` keys.
pub const fn index<const N: usize>(
    table: Table<'static>,
    scheme: Scheme,
    of_strings: bool,
) -> Index {
    match (table.layout, scheme) {
        (Layout::Direct { .. }, _) => shaped::<Direct<N>>(table, of_strings),
        (Layout::OneLevel { .. }, _) => shaped::<Planned<N, false, true>>(table, of_strings),
        (_, Scheme::Fast) => shaped::<Planned<N, false, false>>(table, of_strings),
        (_, Scheme::Compact) => shaped::<Planned<N, true, false>>(table, of_strings),
        (_, Scheme::Textbook) => shaped::<Any>(table, of_strings),
    }
}

trait Shape {
    /// The same table, with constants for all that its shape decides. It has none of another shape.
    fn restate(table: &Table<'static>) -> Option<Table<'static>>;

    /// The same for its strings.
    #[inline(always)]
    fn stored(table: &Table<'static>) -> Option<Stored<'static>> {
        Some(table.stored)
    }
}

/// A layout and sizes that follow from the number of keys.
struct Planned<const N: usize, const COMPACT: bool, const ONE_LEVEL: bool>;

impl<const N: usize, const COMPACT: bool, const ONE_LEVEL: bool> Planned<N, COMPACT, ONE_LEVEL> {
    const SCHEME: Scheme = if COMPACT { Scheme::Compact } else { Scheme::Fast };
    const PLAN: Plan = Plan { keys: N, scheme: Self::SCHEME, seed: 0, ignore_case: false };
    const LAYOUT: Layout = match Self::PLAN.one_level_bits() {
        Some(bits) if ONE_LEVEL => Layout::OneLevel { bits },
        _ => Layout::TwoLevel(Self::PLAN.levels()),
    };
}

impl<const N: usize, const COMPACT: bool, const ONE_LEVEL: bool> Shape
    for Planned<N, COMPACT, ONE_LEVEL>
{
    #[inline(always)]
    fn restate(table: &Table<'static>) -> Option<Table<'static>> {
        let headers = match ONE_LEVEL {
            true => &[],
            false => table.headers.get(..const { Self::PLAN.header_bytes() })?,
        };
        // The search writes every position, even where the keys stand in slot order.
        let width = const { Positions::width_for(N) };
        let bytes = table.positions.bytes.get(..const { Self::PLAN.slots() } * width)?;
        let positions = Positions { width: width as u8, bytes };
        Some(Table { layout: Self::LAYOUT, headers, positions, stored: Stored::Nothing, ..*table })
    }

    #[inline(always)]
    fn stored(table: &Table<'static>) -> Option<Stored<'static>> {
        match table.stored {
            _ if COMPACT => Some(Stored::Nothing),
            Stored::Records(Records { records, .. }) => {
                let records = records.get(..const { Self::PLAN.records() })?;
                Some(Stored::Records(Records { records, long_keys: &[] }))
            }
            _ => None,
        }
    }
}

struct Direct<const N: usize>;

impl<const N: usize> Shape for Direct<N> {
    #[inline(always)]
    fn restate(table: &Table<'static>) -> Option<Table<'static>> {
        let Layout::Direct { first, last_slot } = table.layout else { return None };
        let width = if table.positions.width == 0 { 0 } else { Positions::width_for(N) as u8 };
        Some(Table {
            function: Fingerprint::IDENTITY,
            layout: Layout::Direct { first, last_slot },
            positions: Positions { width, ..table.positions },
            ..*table
        })
    }
}

struct Any;

impl Shape for Any {
    #[inline(always)]
    fn restate(table: &Table<'static>) -> Option<Table<'static>> {
        Some(*table)
    }
}

const fn shaped<S: Shape>(table: Table<'static>, of_strings: bool) -> Index {
    if !of_strings {
        return Index { integer: Some(of_integer::<S>), ..shared(table, of_fingerprint::<S>) };
    }
    let find = match (table.function.case, table.many_tiny) {
        (Case::Exact, false) => by_length::<S, false, false>(&table),
        (Case::Exact, true) => by_length::<S, false, true>(&table),
        (Case::IgnoreAscii, false) => by_length::<S, true, false>(&table),
        (Case::IgnoreAscii, true) => by_length::<S, true, true>(&table),
    };
    Index { format: Format::Two(table, None), string: Some(find), integer: None }
}

const fn by_length<S: Shape, const IGNORE_CASE: bool, const MANY_TINY: bool>(
    table: &Table<'_>,
) -> FindString {
    match (table.longest as usize, table.function.blocks) {
        (..=8, _) => find::<S, IGNORE_CASE, MANY_TINY, 8>,
        (..BLOCK, _) => find::<S, IGNORE_CASE, MANY_TINY, { BLOCK - 1 }>,
        (_, 1) => find::<S, IGNORE_CASE, MANY_TINY, BLOCK>,
        (_, 2) => find::<S, IGNORE_CASE, MANY_TINY, { 2 * BLOCK }>,
        (_, 3) => find::<S, IGNORE_CASE, MANY_TINY, { 3 * BLOCK }>,
        (_, 4) => find::<S, IGNORE_CASE, MANY_TINY, { 4 * BLOCK }>,
        _ => panic!("`Lengths` gives 1 to 4 blocks"),
    }
}

/// `REACH` bounds the keys' lengths if none is long. Otherwise it is the bytes of their least blocks.
#[inline(always)]
fn find<S: Shape, const IGNORE_CASE: bool, const MANY_TINY: bool, const REACH: usize>(
    key: &[u8],
    index: &Index,
    listed: Option<&dyn Listed>,
) -> Probe {
    let (Format::Two(table, _), Some(listed)) = (&index.format, listed) else { return Probe::MISS };
    let (Some(table), Some(stored)) = (S::restate(table), S::stored(table)) else {
        return Probe::MISS;
    };
    let (case, blocks) = (Case::ignoring(IGNORE_CASE), (REACH / BLOCK) as u8);
    let function = Fingerprint { case, blocks, by_ends: false, ..table.function };
    let longest = if REACH < BLOCK { REACH as u32 } else { table.longest.max(BLOCK as u32) };
    find_string(&Table { function, stored, longest, many_tiny: MANY_TINY, ..table }, key, listed)
}

/// Compares a short string with its record, and any other with the key itself.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find_string(table: &Table<'_>, key: &[u8], listed: &dyn Listed) -> Probe {
    match table.stored {
        _ if !table.admits(key) => Probe::MISS,
        Stored::Records(_) if !is_long(key) => table.find_short(table.words(key), key.len()),
        _ => table.find_listed(key, listed),
    }
}

#[inline(always)]
fn of_integer<S: Shape>(value: u128, index: &Index) -> usize {
    let Format::Two(table, _) = &index.format else { return NOWHERE };
    S::restate(table).map_or(NOWHERE, |table| table.candidate(table.function.integer(value)))
}

#[inline(always)]
fn of_fingerprint<S: Shape>(h: u64, table: &Table<'static>) -> usize {
    S::restate(table).map_or(NOWHERE, |table| table.candidate(h))
}
