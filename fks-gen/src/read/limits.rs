//! How much the readers take. `docs/files.md` states these figures.

use super::diagnostic::Diagnostic;

/// Decoding at most triples the size, so offsets into the text and its line numbers fit 32 bits.
pub const MAX_INPUT_BYTES: u64 = 1 << 30;
/// Of one key or one value.
pub const MAX_CELL_BYTES: usize = 16 << 20;
pub const MAX_ROWS: usize = 50_000_000;
/// Four times what a spreadsheet holds.
pub const MAX_COLUMNS: usize = 1 << 16;

pub fn input_too_large() -> Diagnostic {
    Diagnostic::error(format!("the input is larger than {} GiB", MAX_INPUT_BYTES >> 30))
        .hint("split it into several tables")
}

pub fn cell_too_long() -> Diagnostic {
    Diagnostic::error(format!("a key or value is longer than {} MiB", MAX_CELL_BYTES >> 20))
        .hint("make sure that the file has the format and the line ends that you expect")
}

pub fn too_many_rows() -> Diagnostic {
    Diagnostic::error(format!("the input has more than {MAX_ROWS} rows"))
        .hint("split it into several tables")
}

pub fn too_many_columns() -> Diagnostic {
    Diagnostic::error(format!("this row has more than {MAX_COLUMNS} columns"))
        .hint("put each entry in a row of its own")
}
