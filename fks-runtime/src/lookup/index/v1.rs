//! The ways into format 1 at run time. Only its tables refer to them, so a program without one
//! links none of this code.

use super::{Format, Index};
use crate::lookup::hash::parts::Parts;
use crate::lookup::probe::{Probe, listed::Listed};
use crate::lookup::slot::positions::NOWHERE;
use crate::lookup::v1::table::{Query, Table};
use core::hash::Hasher;

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn find_stored(key: &[u8], index: &Index, _: Option<&dyn Listed>) -> Probe {
    let Format::One(table, _) = &index.format else { return Probe::MISS };
    table.find(key)
}

#[inline]
pub fn find_listed(key: &[u8], index: &Index, listed: Option<&dyn Listed>) -> Probe {
    let (Format::One(table, _), Some(listed)) = (&index.format, listed) else { return Probe::MISS };
    let position = table.string_candidate(key);
    Probe { position, found: listed.string(position) == Some(key) }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn of_integer(value: u128, index: &Index) -> usize {
    let Format::One(table, _) = &index.format else { return NOWHERE };
    table.integer_candidate(value)
}

#[inline]
pub fn of_query(query: Query<'_>, table: &Table) -> usize {
    let mut state = Parts::new((table.seeds, table.case));
    query(&mut state);
    table.candidate(state.finish())
}
