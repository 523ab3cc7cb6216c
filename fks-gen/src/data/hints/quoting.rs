//! Whether a row failed because its quotes are text.

use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::options::delimiter::Delimiter;
use crate::data::options::settings::Quoting;
use crate::data::read::table::record::{Quotes, Record};

/// Adds a hint to the error about a row, if quotes have joined its cells.
pub fn suggest_off(
    error: Diagnostic,
    record: &Record<'_>,
    delimiter: Delimiter<'_>,
    context: &Context<'_>,
) -> Diagnostic {
    let are_joined =
        record.quotes == Quotes::Removed && delimiter.count_cells(record.text) > record.cells.len();
    if !are_joined || context.options.quoting.is_some() {
        return error;
    }
    let off = context.caller.flag("quoting", Quoting::Off);
    let hint = format!("quotes join cells of this row; if they are text, use {off}");
    // Quotes are usual around a comma, and rare around a tab or a blank.
    match delimiter {
        Delimiter::TAB | Delimiter::Blank => error.first_hint(hint),
        Delimiter::Text(_) => error.hint(hint),
    }
}
