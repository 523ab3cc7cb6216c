//! The sizes of a table's arrays, which must be fixed before any key is known.

use crate::lookup::hash::words::{BLOCK, Case};
use crate::lookup::slot::positions::Positions;
use crate::lookup::slot::textbook::Secondary;
use crate::lookup::v2::layout::{Header, Levels};

/// Up to so many keys, one level is tried first.
const MAX_ONE_LEVEL: usize = 80;

/// The schemes of `fks_gen::Scheme`.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "they are documented there")]
pub enum Scheme {
    Fast,
    Compact,
    Textbook,
}

/// All that a macro knows of its table.
#[derive(Clone, Copy)]
pub struct Plan {
    /// The most keys that it will have.
    pub keys: usize,
    /// `#![scheme]`.
    pub scheme: Scheme,
    /// `#![seed]`.
    pub seed: u64,
    /// `#![ignore_ascii_case]`.
    pub ignore_case: bool,
}

/// A plan's `keys`, [`slots`](Plan::slots), [`bytes`](Plan::bytes) and [`records`](Plan::records).
pub struct Sizes<const N: usize, const SLOTS: usize, const BYTES: usize, const RECORDS: usize>;

impl Plan {
    /// The most slots of any layout that is tried. There are never more buckets.
    pub const fn slots(&self) -> usize {
        match (self.scheme, self.one_level_bits()) {
            (_, Some(bits)) => 1 << bits,
            (Scheme::Fast, None) => 2 * self.keys,
            (Scheme::Compact, None) => self.keys + self.keys / 4 + 4,
            (Scheme::Textbook, None) => crate::rules::SQUARES_PER_KEY as usize * self.keys,
        }
    }

    /// The bytes of the headers and the positions.
    pub const fn bytes(&self) -> usize {
        self.header_bytes() + self.slots() * Positions::width_for(self.keys)
    }

    /// The bytes of the records, should the keys be strings.
    pub const fn records(&self) -> usize {
        if let Scheme::Compact = self.scheme { 0 } else { self.keys * BLOCK }
    }

    pub(super) const fn case(&self) -> Case {
        Case::ignoring(self.ignore_case)
    }

    /// With m slots a draw succeeds with probability e^(−n²/2m). Draws are dear here, so m ≥ n²/4.
    pub(super) const fn one_level_bits(&self) -> Option<u32> {
        match self.scheme {
            Scheme::Fast if self.keys <= MAX_ONE_LEVEL => {
                Some((self.keys * self.keys / 4 + 4).next_power_of_two().ilog2())
            }
            _ => None,
        }
    }

    pub(super) const fn buckets(&self) -> usize {
        match self.scheme {
            Scheme::Fast => self.keys.div_ceil(2).next_power_of_two(),
            Scheme::Compact => self.keys.div_ceil(2),
            Scheme::Textbook => 2 * self.keys,
        }
    }

    /// Windows of at most a quarter of the slots, so that those at either end are reached too.
    pub(super) const fn levels(&self) -> Levels {
        let window_bits = (self.slots() / 4 + 2).ilog2() as u8;
        Levels {
            buckets: self.buckets() as u32,
            window_bits,
            header: Header::Narrow,
            stirred: false,
        }
    }

    pub(super) const fn header_bytes(&self) -> usize {
        let each = match self.scheme {
            Scheme::Textbook => Secondary::BYTES,
            _ => self.levels().header_bytes(),
        };
        self.buckets() * each
    }
}
