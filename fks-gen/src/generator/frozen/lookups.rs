//! Lookups for a table that exists only at run time.
//!
//! A static table has one that is compiled for all its parameters. Here the choices that would cost
//! most are compiled in, in each combination, and a table picks its own. Each function restates what
//! it was picked for, so that the compiler drops the code of the other cases.

use crate::generator::construct::Table;
use fks_runtime::internal::{Case, Header, Layout, Levels, Probe, Stored, Table as View, is_long};

type Find = fn(&[u8], &Table) -> Probe;

/// The functions that look short and long strings up in one table.
#[derive(Clone, Copy)]
pub struct StringLookups {
    short: Find,
    long: Find,
}

impl StringLookups {
    // Inlined, so that only a program with a `FrozenMap` compiles all these functions.
    #[inline]
    pub fn new(table: &Table) -> Self {
        let view = table.view();
        let (short, long) = match (view.layout, view.positions.width) {
            _ if view.function.case != Case::Exact => (find_any as Find, find_any as Find),
            (Layout::OneLevel { .. }, 1) => pick::<OneLevel>(&view),
            (Layout::TwoLevel(levels), 0) => {
                match (levels.header == Header::Screened, levels.stirred) {
                    (false, false) => pick::<TwoLevel<false, false>>(&view),
                    (false, true) => pick::<TwoLevel<false, true>>(&view),
                    (true, false) => pick::<TwoLevel<true, false>>(&view),
                    (true, true) => pick::<TwoLevel<true, true>>(&view),
                }
            }
            _ => (find_any as Find, find_any as Find),
        };
        Self { short, long }
    }

    #[inline(always)]
    pub fn find(&self, key: &[u8], table: &Table) -> Probe {
        (if is_long(key) { self.long } else { self.short })(key, table)
    }
}

/// The only position at which a key with the fingerprint `h` can be.
#[inline(always)]
pub fn candidate(h: u64, table: &Table) -> usize {
    let view = table.view();
    // The commonest layout gets a copy of its own, which has no further branch.
    match (view.layout, view.positions.width) {
        (Layout::TwoLevel(Levels { header: Header::Narrow, stirred: false, .. }), 0) => {
            view.candidate(h)
        }
        _ => view.candidate(h),
    }
}

/// A layout, as far as it is compiled in.
trait Shape {
    /// The view of a table of this shape that does not ignore case.
    fn view(table: &Table) -> Option<View<'_>>;
}

struct OneLevel;

impl Shape for OneLevel {
    #[inline(always)]
    fn view(table: &Table) -> Option<View<'_>> {
        let mut view = table.view();
        (view.function.case, view.positions.width) = (Case::Exact, 1);
        matches!(view.layout, Layout::OneLevel { .. }).then_some(view)
    }
}

struct TwoLevel<const SCREENED: bool, const STIRRED: bool>;

impl<const SCREENED: bool, const STIRRED: bool> Shape for TwoLevel<SCREENED, STIRRED> {
    #[inline(always)]
    fn view(table: &Table) -> Option<View<'_>> {
        let mut view = table.view();
        let Layout::TwoLevel(levels) = view.layout else { return None };
        let header = if SCREENED { Header::Screened } else { Header::Narrow };
        view.layout = Layout::TwoLevel(Levels { header, stirred: STIRRED, ..levels });
        (view.function.case, view.positions.width) = (Case::Exact, 0);
        Some(view)
    }
}

fn pick<S: Shape>(view: &View<'_>) -> (Find, Find) {
    let short = match (view.stored, view.function.by_ends, view.many_tiny) {
        (Stored::Records(_), false, false) => find_short::<S, false, false>,
        (Stored::Records(_), false, true) => find_short::<S, false, true>,
        (Stored::Records(_), true, false) => find_short::<S, true, false>,
        (Stored::Records(_), true, true) => find_short::<S, true, true>,
        _ => find_any,
    };
    let long = match (view.stored, view.function.blocks) {
        (Stored::Text(_), 2) => find_long::<S, 2>,
        (Stored::Text(_), 3) => find_long::<S, 3>,
        (Stored::Text(_), 4) => find_long::<S, 4>,
        _ => find_any,
    };
    (short, long)
}

fn find_short<S: Shape, const BY_ENDS: bool, const MANY_TINY: bool>(
    key: &[u8],
    table: &Table,
) -> Probe {
    let (Some(mut view), Some(records), false) =
        (S::view(table), table.strings.as_records(), is_long(key))
    else {
        return Probe::MISS;
    };
    (view.function.by_ends, view.many_tiny) = (BY_ENDS, MANY_TINY);
    view.stored = Stored::Records(records);
    view.find_short(view.words(key), key.len())
}

fn find_long<S: Shape, const BLOCKS: u8>(key: &[u8], table: &Table) -> Probe {
    let (Some(mut view), Some(text), true) =
        (S::view(table), table.strings.as_text(), is_long(key))
    else {
        return Probe::MISS;
    };
    (view.function.blocks, view.stored) = (BLOCKS, Stored::Text(text));
    if view.admits(key) { view.find_long(key) } else { Probe::MISS }
}

#[inline]
fn find_any(key: &[u8], table: &Table) -> Probe {
    table.view().find_stored(key)
}
