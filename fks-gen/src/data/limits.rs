//! How much the readers take. `docs/files.md` states these figures.

use crate::data::diagnostic::Diagnostic;

/// Decoding at most triples the size, so offsets into the text and its line numbers fit 32 bits.
pub const MAX_INPUT_BYTES: u64 = 1 << 30;
/// Of a key, a value, or a cell of a header or a title.
pub const MAX_CELL_BYTES: usize = 16 << 20;
/// Also of the keys, where a row has several.
pub const MAX_ROWS: usize = 50_000_000;
/// Of the values that are written again, or collected, for a row's further keys. A column then stays
/// under 4 GiB.
pub const MAX_REPEATED_BYTES: u64 = 1 << 30;
/// Of lists and options within one type.
pub const MAX_NESTING: usize = 8;
/// Of a tuple key: as many as the runtime has traits for.
pub const MAX_KEY_PARTS: usize = 12;
/// Four times what a spreadsheet holds.
pub const MAX_COLUMNS: usize = 1 << 16;

pub fn input_too_large() -> Diagnostic {
    Diagnostic::error(format!("the input is larger than {} GiB", MAX_INPUT_BYTES >> 30))
        .hint("split it into several tables")
}

pub fn cell_too_long() -> Diagnostic {
    Diagnostic::error(format!("a cell is longer than {} MiB", MAX_CELL_BYTES >> 20))
        .hint("make sure that the file has the format and the line ends that you expect")
}

pub fn too_many_rows() -> Diagnostic {
    Diagnostic::error(format!("the input has more than {MAX_ROWS} rows or keys"))
        .hint("split it into several tables")
}

pub fn too_many_columns() -> Diagnostic {
    Diagnostic::error(format!("this row has more than {MAX_COLUMNS} columns"))
        .hint("put each entry in a row of its own")
}

pub fn too_much_repeated() -> Diagnostic {
    let limit = MAX_REPEATED_BYTES >> 30;
    Diagnostic::error(format!("repeating each row's value for its keys takes over {limit} GiB"))
        .hint("map the keys to something short, and look that up in a second table")
}

pub fn too_much_collected() -> Diagnostic {
    let limit = MAX_REPEATED_BYTES >> 30;
    Diagnostic::error(format!(
        "the lists of these ranges take over {MAX_ROWS} values or {limit} GiB"
    ))
    .hint("keep the first or the last value of each key, or split the table")
}
