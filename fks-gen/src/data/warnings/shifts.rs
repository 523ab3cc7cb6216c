//! Notices what gives later keys lower numbers than their places in the file, under `ordered`.
//!
//! `exact` does not silence these warnings, and no number of other warnings hides them.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::read::lines::Locator;

#[derive(Default)]
pub struct Shifts {
    /// Where the next row should start, in a file whose rows fill its lines.
    next_line: Option<u32>,
    /// About the first line or row that gave no key. It matters only once a key follows.
    pending: Option<Diagnostic>,
    has_rows: bool,
    has_warned: bool,
}

impl Shifts {
    pub fn expect_line(&mut self, line: u32) {
        self.next_line = Some(line);
    }

    pub fn see(&mut self, row: Place<'_>, has_key: bool, context: &Context<'_>) {
        if self.has_warned {
            return;
        }
        if let Some(line) = self.next_line {
            if row.line > line && self.pending.is_none() {
                let warning = warning(&format!("line {line} is blank or a comment"), row, context);
                let skip = context.caller.flag("skip", "N");
                let hint = format!("to start counting below the file's first lines, use {skip}");
                self.pending = Some(if self.has_rows { warning } else { warning.hint(hint) });
            }
            self.next_line = Some(line_after(row));
        }
        self.has_rows = true;
        if !has_key {
            self.pending.get_or_insert_with(|| warning("this row gives no key", row, context));
        } else if let Some(warning) = self.pending.take() {
            context.always_warn(warning);
            self.has_warned = true;
        }
    }
}

/// The first line below a row.
pub fn line_after(row: Place<'_>) -> u32 {
    row.line + Locator::new(row.text).line_at(row.text.len())
}

pub fn warning(cause: &str, place: Place<'_>, context: &Context<'_>) -> Diagnostic {
    let order_by = context.caller.flag("order_by", "COLUMN");
    Diagnostic::warning(format!("{cause}, which shifts the numbers of all later keys"))
        .at(place)
        .hint(format!("to fix each key's number, put it in a column, and use {order_by}"))
}

/// Many programs that number a file's lines end them only at LF.
pub fn warn_of_lone_return(text: &str, context: &Context<'_>) {
    let is_lone =
        |&(at, _): &(usize, _)| !matches!(text.as_bytes().get(at + 1), None | Some(b'\n'));
    let Some((at, _)) = text.match_indices('\r').find(is_lone).filter(|_| text.contains('\n'))
    else {
        return;
    };
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    let place = Place { line: Locator::new(text).line_at(at), text: &text[start..=at] };
    context.always_warn(warning("a lone carriage return ends this line", place, context));
}
