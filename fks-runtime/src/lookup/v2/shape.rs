//! Lookups for a table that no type names: one of constant keys, or one built at run time.
//!
//! They cannot be compiled for its seeds, but they can for its shape. A lookup is generic over a
//! [`Shape`], and the table picks the instance that fits it. Restating what the table was picked for
//! then lets the compiler drop the code of all other tables.

use super::layout::{Header, Layout, Levels};
use super::table::{Stored, Table};
use crate::lookup::hash::words::{BLOCK, Case};

/// What is known of a table when its lookup is compiled. A pair knows what both its halves do.
pub trait Shape {
    /// Writes what is known into `table`, as constants. It may refuse a table of another shape.
    // In place, since the optimiser loses the constants when a table is moved.
    fn restate(table: &mut Table<'_>) -> Option<()>;
}

impl Shape for () {
    #[inline(always)]
    fn restate(_: &mut Table<'_>) -> Option<()> {
        Some(())
    }
}

impl<A: Shape, B: Shape> Shape for (A, B) {
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        A::restate(table)?;
        B::restate(table)
    }
}

/// One level, with positions of one byte.
pub struct OneLevel;

impl Shape for OneLevel {
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        table.positions.width = 1;
        matches!(table.layout, Layout::OneLevel { .. }).then_some(())
    }
}

/// Two levels, with narrow headers and the entries in slot order.
pub struct TwoLevel<const STIRRED: bool>;

impl<const STIRRED: bool> Shape for TwoLevel<STIRRED> {
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        let Layout::TwoLevel(levels) = table.layout else { return None };
        table.layout =
            Layout::TwoLevel(Levels { header: Header::Narrow, stirred: STIRRED, ..levels });
        table.positions.width = 0;
        Some(())
    }
}

/// The strings are stored as records.
pub struct InRecords;

impl Shape for InRecords {
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        matches!(table.stored, Stored::Records(_)).then_some(())
    }
}

/// How a string is read and hashed.
pub struct Reading<const IGNORE_CASE: bool, const BY_ENDS: bool, const MANY_TINY: bool>;

impl<const IGNORE_CASE: bool, const BY_ENDS: bool, const MANY_TINY: bool> Shape
    for Reading<IGNORE_CASE, BY_ENDS, MANY_TINY>
{
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        (table.function.case, table.function.by_ends) = (Case::ignoring(IGNORE_CASE), BY_ENDS);
        table.many_tiny = MANY_TINY;
        Some(())
    }
}

/// `BYTES` bounds the strings' lengths if none is long. Otherwise it is that of their least blocks.
pub struct Reach<const BYTES: usize>;

impl<const BYTES: usize> Shape for Reach<BYTES> {
    #[inline(always)]
    fn restate(table: &mut Table<'_>) -> Option<()> {
        table.function.blocks = (BYTES / BLOCK) as u8;
        table.longest = if BYTES < BLOCK { BYTES as u32 } else { table.longest.max(BLOCK as u32) };
        Some(())
    }
}
