//! Picks the lookups of a table that exists only at run time, by its [`Shape`].
//!
//! Every shape named here is in the binary, so only the common ones are. The others share `find_any`.

use crate::generator::construct::Table;
use fks_runtime::internal::{
    BLOCK, Case, Header, InRecords, Layout, Levels, OneLevel, Probe, Reach, Reading, Shape, Stored,
    Table as View, TwoLevel, is_long,
};

type Find = fn(&[u8], &Table) -> Probe;

/// The lookups of short and of long strings, apart so that neither saves registers for the other.
#[derive(Clone, Copy)]
pub struct StringLookups {
    short: Find,
    long: Find,
}

impl StringLookups {
    const ANY: Self = Self { short: find_any, long: find_any };

    // Inlined, so that only a program with a `FrozenMap` compiles all these functions.
    #[inline]
    pub fn new(table: &Table) -> Self {
        let view = &table.view();
        match (view.layout, view.positions.width) {
            _ if view.function.case != Case::Exact => Self::ANY,
            _ if !matches!(view.stored, Stored::Records(_)) => Self::ANY,
            (Layout::OneLevel { .. }, 1) => Self::by_lengths::<OneLevel>(view),
            (Layout::TwoLevel(levels), 0) => match (levels.header, levels.stirred) {
                (Header::Narrow, false) => Self::by_lengths::<TwoLevel<false>>(view),
                (Header::Narrow, true) => Self::by_lengths::<TwoLevel<true>>(view),
                _ => Self::ANY,
            },
            _ => Self::ANY,
        }
    }

    fn by_lengths<S: Shape>(view: &View<'_>) -> Self {
        let short = match (view.function.by_ends, view.many_tiny) {
            (false, false) => find_short::<(S, Reading<false, false, false>)>,
            (false, true) => find_short::<(S, Reading<false, false, true>)>,
            (true, false) => find_short::<(S, Reading<false, true, false>)>,
            (true, true) => find_short::<(S, Reading<false, true, true>)>,
        };
        let long = match view.function.blocks {
            2 => find_long::<(S, Reach<{ 2 * BLOCK }>)>,
            3 => find_long::<(S, Reach<{ 3 * BLOCK }>)>,
            4 => find_long::<(S, Reach<{ 4 * BLOCK }>)>,
            _ => find_any,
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

fn find_short<S: Shape>(key: &[u8], table: &Table) -> Probe {
    let view = &mut table.view();
    let Some(()) = <(S, InRecords)>::restate(view) else { return Probe::MISS };
    if is_long(key) {
        return Probe::MISS;
    }
    view.find_short(view.words(key), key.len())
}

fn find_long<S: Shape>(key: &[u8], table: &Table) -> Probe {
    let view = &mut table.view();
    view.function.case = Case::Exact;
    let Some(()) = <(S, InRecords)>::restate(view) else { return Probe::MISS };
    if !is_long(key) || !view.admits(key) {
        return Probe::MISS;
    }
    view.find_long(key)
}

#[inline]
fn find_any(key: &[u8], table: &Table) -> Probe {
    table.view().find_stored(key)
}
