//! Picks the lookup of a table of constant keys, by its [`Shape`].
//!
//! Const evaluation picks one instance, and only that one reaches the binary.

use super::plan::{Plan, Scheme};
use crate::lookup::hash::words::{BLOCK, Case, is_long};
use crate::lookup::index::v2::shared;
use crate::lookup::index::{FindString, Format, Index};
use crate::lookup::probe::Probe;
use crate::lookup::probe::listed::Listed;
use crate::lookup::probe::records::Records;
use crate::lookup::slot::positions::{NOWHERE, Positions};
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::Layout;
use crate::lookup::v2::shape::{Reach, Reading, Shape};
use crate::lookup::v2::table::{Stored, Table};

/// The index of a table that was built under `scheme` for `N` keys.
pub const fn index<const N: usize>(
    table: Table<'static>,
    scheme: Scheme,
    of_strings: bool,
) -> Index {
    match (table.layout, scheme) {
        (Layout::Direct { .. }, _) => shaped::<Direct<N>, ()>(table, of_strings),
        (Layout::OneLevel { .. }, _) => {
            shaped::<Planned<N, false, true>, ShortRecords<N>>(table, of_strings)
        }
        (_, Scheme::Fast) => shaped::<Planned<N, false, false>, ShortRecords<N>>(table, of_strings),
        (_, Scheme::Compact) => shaped::<Planned<N, true, false>, Unstored>(table, of_strings),
        (_, Scheme::Textbook) => shaped::<(), ()>(table, of_strings),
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
    fn restate(table: &mut Table<'_>) -> Option<()> {
        table.layout = Self::LAYOUT;
        table.headers = match ONE_LEVEL {
            true => &[],
            false => table.headers.get(..const { Self::PLAN.header_bytes() })?,
        };
        // The search writes every position, even where the keys stand in slot order.
        let width = const { Positions::width_for(N) };
        let bytes = table.positions.bytes.get(..const { Self::PLAN.slots() } * width)?;
        table.positions = Positions { width: width as u8, bytes };
        Some(())
    }
}

/// The strings that a table of `N` keys stores under `fast`.
struct ShortRecords<const N: usize>;

impl<const N: usize> Shape for ShortRecords<N> {
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        let Stored::Records(Records { records, .. }) = table.stored else { return None };
        let records = records.get(..const { Planned::<N, false, false>::PLAN.records() })?;
        table.stored = Stored::Records(Records { records, long_keys: &[] });
        Some(())
    }
}

/// The strings stand only in the array of keys.
struct Unstored;

impl Shape for Unstored {
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        table.stored = Stored::Nothing;
        Some(())
    }
}

struct Direct<const N: usize>;

impl<const N: usize> Shape for Direct<N> {
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        table.function = Fingerprint::IDENTITY;
        if table.positions.width != 0 {
            table.positions.width = Positions::width_for(N) as u8;
        }
        matches!(table.layout, Layout::Direct { .. }).then_some(())
    }
}

/// The index of a table of the shape `S`, whose strings, if it has any, are stored as `Strings` says.
const fn shaped<S: Shape, Strings: Shape>(table: Table<'static>, of_strings: bool) -> Index {
    if !of_strings {
        return Index { integer: Some(of_integer::<S>), ..shared(table, of_fingerprint::<S>) };
    }
    let find = match (table.function.case, table.many_tiny) {
        (Case::Exact, false) => by_length::<(S, Strings), Reading<false, false, false>>(&table),
        (Case::Exact, true) => by_length::<(S, Strings), Reading<false, false, true>>(&table),
        (_, false) => by_length::<(S, Strings), Reading<true, false, false>>(&table),
        (_, true) => by_length::<(S, Strings), Reading<true, false, true>>(&table),
    };
    Index { format: Format::Two(table, None), string: Some(find), integer: None }
}

const fn by_length<S: Shape, R: Shape>(table: &Table<'_>) -> FindString {
    match (table.longest as usize, table.function.blocks) {
        (..=8, _) => find::<((S, R), Reach<8>)>,
        (..BLOCK, _) => find::<((S, R), Reach<{ BLOCK - 1 }>)>,
        (_, 1) => find::<((S, R), Reach<BLOCK>)>,
        (_, 2) => find::<((S, R), Reach<{ 2 * BLOCK }>)>,
        (_, 3) => find::<((S, R), Reach<{ 3 * BLOCK }>)>,
        (_, 4) => find::<((S, R), Reach<{ 4 * BLOCK }>)>,
        _ => panic!("`Lengths` gives 1 to 4 blocks"),
    }
}

#[inline(always)]
fn find<S: Shape>(key: &[u8], index: &Index, listed: Option<&dyn Listed>) -> Probe {
    let (Format::Two(table, _), Some(listed)) = (&index.format, listed) else { return Probe::MISS };
    let table = &mut { *table };
    let Some(()) = S::restate(table) else { return Probe::MISS };
    find_string(table, key, listed)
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
    let table = &mut { *table };
    let Some(()) = S::restate(table) else { return NOWHERE };
    table.candidate(table.function.integer(value))
}

#[inline(always)]
fn of_fingerprint<S: Shape>(h: u64, table: &Table<'static>) -> usize {
    let table = &mut { *table };
    let Some(()) = S::restate(table) else { return NOWHERE };
    table.candidate(h)
}
