//! Cells in quotes, within which a quote is written twice.

use crate::data::diagnostic::Diagnostic;
use crate::data::limits::{self, MAX_CELL_BYTES};
use std::borrow::Cow;

/// The content of the quoted cell that `text` starts with, and the bytes that it takes there.
pub fn read(text: &str) -> Result<(Cow<'_, str>, usize), Diagnostic> {
    let (mut end, mut doubled) = (1, 0);
    loop {
        let to_quote = text[end..].find('"');
        end +=
            to_quote.ok_or_else(|| broken("a quote opens on this line and is never closed"))? + 1;
        if end - 2 - doubled > MAX_CELL_BYTES {
            return Err(limits::cell_too_long().hint("look for a quote that never closes"));
        }
        if !text[end..].starts_with('"') {
            let content = &text[1..end - 1];
            let content =
                if doubled > 0 { content.replace("\"\"", "\"").into() } else { content.into() };
            return Ok((content, end));
        }
        (end, doubled) = (end + 1, doubled + 1);
    }
}

pub fn goes_on() -> Diagnostic {
    broken("a quoted cell goes on after its closing quote, or lacks that quote")
}

fn broken(problem: &str) -> Diagnostic {
    Diagnostic::error(problem).hint("put the whole cell in quotes, and double each quote within it")
}
