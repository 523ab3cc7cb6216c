//! The calls that build a table's index, in format 2.

use super::Constant;
use super::home::{Home, Written, byte_array};
use super::long_literals::{Bytes, Word};
use crate::generator::construct::{KeyKind, Table};
use fks_runtime::internal::{Case, Fingerprint, Header, Layout, Levels, Records, Stored, Text};
use std::fmt::{self, Display, Formatter};

/// The block that gives the field `index` of a table.
pub struct IndexCode<'a>(pub ParametersCode<'a>);

impl Display for IndexCode<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(parameters @ ParametersCode { runtime, table, .. }) = self;
        let constructor = match (table.kind, table.view().stored) {
            (KeyKind::Strings, Stored::Nothing) => "listed",
            (KeyKind::Strings, _) => "stored",
            (KeyKind::Integers, _) => "integers",
            (KeyKind::Others, _) => "others",
        };
        // Without `const`, the call would keep a borrow of the table from living for `'static`.
        write!(
            f,
            "const {{
        struct FksTable;
        impl {runtime}::v2::Constant for FksTable {{
            const TABLE: {runtime}::v2::Table<'static> = {parameters};
        }}
        {runtime}::v2::{constructor}::<FksTable>()
    }}"
        )
    }
}

/// The expression of a `v2::Table`: all of a table but its keys and values.
pub struct ParametersCode<'a> {
    /// The path of the runtime crate.
    pub runtime: &'a str,
    /// The index.
    pub table: &'a Table,
    /// Where its arrays stand.
    pub home: Home,
}

/// Starts the call of a method, on a line of its own.
const THEN: &str = "\n                .";

impl Display for ParametersCode<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (runtime, view) = (self.runtime, self.table.view());
        let bytes = |bytes| self.home.bytes(runtime, bytes);
        let (seeds, headers) = (SeedsCode(view.function), bytes(view.headers));
        write!(f, "{runtime}::v2::")?;
        match view.layout {
            Layout::Direct { first, last_slot } => {
                write!(f, "direct({}, {})", Word(first), Constant(&last_slot))
            }
            Layout::OneLevel { bits } => write!(f, "one_level({seeds}, {bits})"),
            Layout::TwoLevel(Levels { buckets, window_bits, header, stirred }) => {
                write!(f, "two_level({seeds}, {}, {window_bits}, {headers})", Constant(&buckets))?;
                if header == Header::Screened {
                    write!(f, "{THEN}screened()")?;
                }
                if stirred { write!(f, "{THEN}stirred()") } else { Ok(()) }
            }
            Layout::Textbook { top } => {
                write!(f, "textbook({seeds}, {}, {}, {headers})", Word(top.a), Word(top.b))
            }
        }?;

        if view.positions.width > 0 {
            write!(
                f,
                "{THEN}positions({}, {})",
                view.positions.width,
                bytes(view.positions.bytes)
            )?;
        }
        if self.table.kind == KeyKind::Strings {
            let (longest, blocks) = (Constant(&view.longest), view.function.blocks);
            write!(f, "{THEN}lengths({longest}, {blocks}, {})", view.many_tiny)?;
        }
        match view.stored {
            Stored::Nothing => {}
            Stored::Records(Records { records, long_keys }) => {
                let aligned = format!("{runtime}::v2::Aligned");
                let rust_type = format!("{aligned}<{}>", byte_array(runtime, records));
                let records =
                    Written(|f: &mut Formatter<'_>| write!(f, "{aligned}(*{})", Bytes(records)));
                let (records, long_keys) =
                    (self.home.reference(rust_type, records), bytes(long_keys));
                match self.home {
                    Home::InPlace => write!(f, "{THEN}records(const {{ {records} }}, {long_keys})"),
                    Home::Static => write!(f, "{THEN}records({records}, {long_keys})"),
                }?;
            }
            Stored::Text(Text { offsets, text }) => {
                write!(f, "{THEN}text({}, {})", bytes(offsets), bytes(text))?;
            }
        }
        if view.function.by_ends {
            write!(f, "{THEN}by_ends()")?;
        }
        if view.function.case == Case::IgnoreAscii {
            write!(f, "{THEN}ignore_ascii_case()")?;
        }
        Ok(())
    }
}

struct SeedsCode(Fingerprint);

impl Display for SeedsCode {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Fingerprint { a, b, c, d, .. } = self.0;
        write!(f, "[{}, {}, {}, {}]", Word(a), Word(b), Word(c), Word(d))
    }
}
