//! The reading options. One list makes both the command line's flags and the macros' options.
//!
//! The value of each parses from text, and displays as text that parses back.

pub mod caller;
pub mod column;
pub mod conflicts;
pub mod delimiter;
pub mod filter;
pub mod index;
pub mod key_type;
pub mod misspelling;
pub mod row_type;
pub mod settings;
mod slot;
pub mod types;

pub use slot::Setting;

use Takes::{Many, Nothing, One, Word};
use column::{Column, Pointer};
use delimiter::GivenDelimiter;
use filter::Filter;
use index::Index;
use key_type::KeyTypes;
use row_type::RowType;
use settings::{CommentPrefix, Encoding, Format, LineCount, ListSeparator, OnDuplicate, Quoting};
use slot::Slot;
use types::Type;

/// What a command line or a macro must know of an option.
#[derive(Clone, Copy, Debug)]
pub struct OptionSpec {
    /// Its flag, with `_` for `-`.
    pub name: &'static str,
    /// What follows the flag.
    pub takes: Takes,
    /// Its line in `--help`.
    pub help: &'static str,
}

/// What follows a flag, and what `--help` calls that.
#[derive(Clone, Copy, Debug)]
pub enum Takes {
    /// It is a switch.
    Nothing,
    /// A value.
    One(&'static str),
    /// One of these words.
    Word(&'static str, &'static [&'static str]),
    /// A value, each time that the flag is given.
    Many(&'static str),
}

macro_rules! read_options {
    ($(#[doc = $help:literal] $name:literal, $takes:expr => $field:ident: $type:ty;)*) => {
        /// How to read a data file.
        #[derive(Clone, Debug, Default)]
        pub struct ReadOptions {
            $(pub(crate) $field: $type,)*
        }

        impl ReadOptions {
            /// Every option.
            pub const ALL: &[OptionSpec] =
                &[$(OptionSpec { name: $name, takes: $takes, help: $help.trim_ascii() }),*];

            fn slot(&mut self, name: &str) -> Option<&mut dyn Slot> {
                match name {
                    $($name => Some(&mut self.$field),)*
                    _ => None,
                }
            }

            /// The arguments that give these options in a POSIX shell, in a fixed order.
            pub fn arguments(&self) -> Vec<String> {
                [$(self.$field.arguments($name)),*].concat()
            }
        }
    };
}

read_options! {
    /// The input's format [default: by its extension, or else lines]
    "format", Word("FORMAT", Format::WORDS) => format: Option<Format>;
    /// Where the rows are in a JSON file, such as /countries
    "at", One("POINTER") => at: Option<Pointer>;
    /// The column of the keys: its name, its number from 1, `N..`, `/json/pointer`, `@name` or `@value`; repeat it for a tuple
    "key", Many("COLUMN") => keys: Vec<Column>;
    /// The column of each range's last key
    "key_end", One("COLUMN") => key_end: Option<Column>;
    /// The column of the values
    "value", One("COLUMN") => value: Option<Column>;
    /// Read the table's first row as data
    "no_header", Nothing => no_header: bool;
    /// What separates cells: `tab`, `blank`, or any text, such as `->` [default: detected]
    "delimiter", One("TEXT") => delimiter: Option<GivenDelimiter>;
    /// Whether `"` quotes a table's cells [default: wherever it can]
    "quoting", Word("WHETHER", Quoting::WORDS) => quoting: Option<Quoting>;
    /// Keep the rows whose cell is one of these, or with `!=`, none of them
    "where", Many("COLUMN=A,B") => filters: Vec<Filter>;
    /// `str`, `char`, `u8` to `i128`, `hex:` and one of those, `ip:u32`, `ip:u128`, `base64`, `range:TYPE`, a `[list]` of keys, or a `(tuple, …)` [default: str]
    "key_type", One("TYPE") => key_type: Option<KeyTypes>;
    /// A key type, `bool`, `f32`, `f64`, `enum:[verbatim:]NAME` or a path, `Option<TYPE>`, or `expr:TYPE` [default: str]
    "value_type", One("TYPE") => value_type: Option<Type>;
    /// Make each value a struct: 'NAME { field: TYPE, other: TYPE = "COLUMN" }'
    "row", One("STRUCT") => row: Option<RowType>;
    /// Write a further static over the same rows, keyed by this column
    "index", Many("NAME=COLUMN[:TYPE]") => indexes: Vec<Index>;
    /// What separates the items of a list within a cell [default: blank]
    "list_separator", One("TEXT") => list_separator: Option<ListSeparator>;
    /// Read floats as 1,5 and not as 1.5
    "decimal_comma", Nothing => decimal_comma: bool;
    /// The input's encoding, such as `windows-1252` [default: UTF-8, or by its byte-order mark]
    "encoding", One("LABEL") => encoding: Option<Encoding>;
    /// Drop the first N lines of the file
    "skip", One("N") => skip: Option<LineCount>;
    /// Skip the lines that start with PREFIX
    "comment", One("PREFIX") => comment: Option<CommentPrefix>;
    /// Drop PREFIX and the rest of its line, outside quotes
    "trailing_comment", One("PREFIX") => trailing_comment: Option<CommentPrefix>;
    /// Trim no spaces, and warn of no cell that merely looks odd
    "exact", Nothing => exact: bool;
    /// Match string keys in either ASCII case
    "ignore_case", Nothing => ignore_case: bool;
    /// Which row stays when a key is repeated, or `collect` for a list of their values [default: error]
    "on_duplicate", Word("WHICH", OnDuplicate::WORDS) => on_duplicate: Option<OnDuplicate>;
    /// Keep the input's order, so that each key's number is its place there, from 0
    "ordered", Nothing => ordered: bool;
    /// Order the entries by this column, which holds their numbers from 0
    "order_by", One("COLUMN") => order_by: Option<Column>;
}

impl ReadOptions {
    /// Sets an option by its name, or adds to one that repeats. The error is a message for the user.
    pub fn set(&mut self, name: &str, setting: Setting<'_>) -> Result<(), String> {
        self.fill(name, setting).map_err(|problem| format!("invalid `{name}`: {problem}"))
    }

    /// As [`set`](Self::set), with an error that leaves it to the caller to name the option.
    pub(crate) fn fill(&mut self, name: &str, setting: Setting<'_>) -> Result<(), String> {
        let slot = self.slot(name).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|option| option.name).collect();
            format!("the reading options are {}", names.join(", "))
        })?;
        slot.fill(setting)
    }

    /// Whether the keys are ranges.
    pub fn has_ranges(&self) -> bool {
        self.key_type.as_ref().is_some_and(|key_type| key_type.0[0].has_range())
    }

    /// Whether an option speaks of values.
    pub(crate) fn names_values(&self) -> bool {
        self.value.is_some() || self.value_type.is_some() || self.row.is_some()
    }

    /// Whether the entries have numbers that the table must keep.
    pub(crate) fn is_ordered(&self) -> bool {
        self.ordered || self.order_by.is_some()
    }

    /// Whether a key's number is its place in the file, and so depends on all that stands before it.
    pub(crate) fn numbers_by_place(&self) -> bool {
        self.ordered && self.order_by.is_none()
    }

    /// The number of the first line that is not skipped.
    pub(crate) fn first_line(&self) -> u32 {
        self.skip.map_or(1, |LineCount(count)| count.saturating_add(1))
    }

    /// Every column that an option names.
    pub(crate) fn columns(&self) -> impl Iterator<Item = &Column> {
        let fields = self.row.iter().flat_map(|row| &row.fields).map(|field| &field.column);
        let indexes = self.indexes.iter().map(|index| &index.column);
        let filters = self.filters.iter().map(|filter| &filter.column);
        self.keys
            .iter()
            .chain(&self.key_end)
            .chain(&self.value)
            .chain(fields)
            .chain(indexes)
            .chain(&self.order_by)
            .chain(filters)
    }

    /// The type of each column of the key.
    pub(crate) fn key_types(&self) -> KeyTypes {
        self.key_type.clone().unwrap_or_else(|| KeyTypes(vec![Type::Str; self.keys.len().max(1)]))
    }
}
