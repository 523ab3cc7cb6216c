//! The call that builds a table's index, in format 1.

use super::literals::{Bytes, Word};
use crate::construct::Table;
use fks_runtime::internal::{Case, Layout, Records, Seeds, Shape};
use std::fmt::{self, Display, Formatter};

/// The expression of an index.
pub struct IndexCode<'a> {
    /// The path of the runtime crate.
    pub runtime: &'a str,
    /// The index.
    pub table: &'a Table,
}

impl Display for IndexCode<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Layout { shape, headers, positions } = self.table.layout();
        let (seeds, headers) = (SeedsCode(self.table.seeds), Bytes(headers));
        write!(f, "{}::v1::", self.runtime)?;
        match shape {
            Shape::Direct { first } => write!(f, "direct({})", Word(first)),
            Shape::OneLevel { bits } => write!(f, "one_level({seeds}, {bits})"),
            Shape::TwoLevel { bucket_bits, window_bits } => {
                write!(f, "two_level({seeds}, {bucket_bits}, {window_bits}, {headers})")
            }
            Shape::Textbook { top } => {
                write!(f, "textbook({seeds}, {}, {}, {headers})", Word(top.a), Word(top.b))
            }
        }?;

        if positions.width > 0 {
            write!(f, "\n        .v1_positions({}, {})", positions.width, Bytes(positions.bytes))?;
        }
        let Records { longest, records, long_keys } = self.table.records();
        if !records.is_empty() {
            let longest = super::Constant(&longest);
            write!(
                f,
                "\n        .v1_records({longest}, {}, {})",
                Bytes(records),
                Bytes(long_keys)
            )?;
        }
        if self.table.case == Case::IgnoreAscii {
            f.write_str("\n        .v1_ignore_ascii_case()")?;
        }
        Ok(())
    }
}

pub struct SeedsCode(pub Seeds);

impl Display for SeedsCode {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Seeds { a, b, wide } = self.0;
        write!(f, "[{}, {}, {}]", Word(a), Word(b), Word(wide))
    }
}
