//! The constructors of table format 2.

pub use crate::lookup::index::v2::{Constant, integers, listed, others, stored};
pub use crate::lookup::probe::records::Aligned;
pub use crate::lookup::v2::table::Table;

use crate::lookup::hash::universal::ModPrime;
use crate::lookup::hash::words::Case;
use crate::lookup::probe::records::Records;
use crate::lookup::probe::text::Text;
use crate::lookup::slot::positions::Positions;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::{Header, Layout, Levels};
use crate::lookup::v2::table::Stored;
use crate::tables::str_column::StrColumn;

/// Direct addressing, from the key `first` upwards.
pub const fn direct(first: u64, last_slot: u32) -> Table<'static> {
    Table::new(Fingerprint::IDENTITY, Layout::Direct { first, last_slot }, &[])
}

/// One level of 2^`bits` slots.
pub const fn one_level(seeds: [u64; 4], bits: u32) -> Table<'static> {
    Table::new(Fingerprint::new(seeds), Layout::OneLevel { bits }, &[])
}

/// Two levels, with a header of 4 or 8 bytes for each of the buckets.
pub const fn two_level(
    seeds: [u64; 4],
    buckets: u32,
    window_bits: u8,
    headers: &[u8],
) -> Table<'_> {
    let header = if headers.len() / 4 > buckets as usize { Header::Wide } else { Header::Narrow };
    let levels = Levels { buckets, window_bits, header, stirred: false };
    Table::new(Fingerprint::new(seeds), Layout::TwoLevel(levels), headers)
}

/// The two levels of the `textbook` scheme, whose top-level function is `(a, b)`.
pub const fn textbook(seeds: [u64; 4], a: u64, b: u64, headers: &[u8]) -> Table<'_> {
    Table::new(Fingerprint::new(seeds), Layout::Textbook { top: ModPrime { a, b } }, headers)
}

impl<'a> Table<'a> {
    /// Stirs the fingerprint before the two levels split it.
    pub const fn stirred(mut self) -> Self {
        if let Layout::TwoLevel(levels) = &mut self.layout {
            levels.stirred = true;
        }
        self
    }

    /// Says that the headers of the two levels have a screen.
    pub const fn screened(mut self) -> Self {
        if let Layout::TwoLevel(levels) = &mut self.layout {
            levels.header = Header::Screened;
        }
        self
    }

    /// Adds the position of each slot's entry, in `width` bytes.
    pub const fn positions(mut self, width: u8, bytes: &'a [u8]) -> Self {
        self.positions = Positions { width, bytes };
        self
    }

    /// Says how strings are read: the longest key's length, the least blocks of a long one, and
    /// whether many are tiny.
    pub const fn lengths(mut self, longest: u32, blocks: u8, many_tiny: bool) -> Self {
        (self.longest, self.function.blocks, self.many_tiny) = (longest, blocks, many_tiny);
        self
    }

    /// Adds the keys as records.
    pub const fn records(mut self, records: &'a Aligned<[u8]>, long_keys: &'a [u8]) -> Self {
        self.stored = Stored::Records(Records { records: &records.0, long_keys });
        self
    }

    /// Adds the keys end to end, with the `u32` offset of each and then that of the end.
    pub const fn text(mut self, offsets: &'a [u8], text: &'a [u8]) -> Self {
        self.stored = Stored::Text(Text { offsets, text });
        self
    }

    /// Hashes a short string by its length and its two ends alone.
    pub const fn by_ends(mut self) -> Self {
        self.function.by_ends = true;
        self
    }

    /// Makes ASCII letters match in either case.
    pub const fn ignore_ascii_case(mut self) -> Self {
        self.function.case = Case::IgnoreAscii;
        self
    }
}

/// The keys or values of a `StrMap`. The name is frozen: this has nothing to do with packed tables.
pub const fn packed(text: &'static str, offsets: &'static [u8]) -> StrColumn {
    StrColumn { text, offsets, apart: None }
}

/// The lookup of `switch!`, whose table stores its keys and has no values.
#[inline(always)]
pub fn switch<T: AsRef<[u8]> + ?Sized>(table: &Table<'static>, key: &T) -> Option<usize> {
    table.find_stored(key.as_ref()).hit()
}
