//! Notices what gives later keys other numbers than their places in the file, under `ordered`.
//!
//! `exact` does not silence these warnings, and no number of other warnings hides them.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::read::lines::Locator;

#[derive(Default)]
pub struct Shifts {
    /// Where the next row should start, in a file whose rows fill its lines.
    next_line: Option<u32>,
    /// The lines that a lone CR ends, in a file that has LF too. Many programs would not end them there.
    lone_returns: Vec<u32>,
    /// About the first line or row that gave no key, or several. It matters only once a key follows.
    pending: Option<Diagnostic>,
    has_rows: bool,
    has_warned: bool,
}

impl Shifts {
    pub fn expect_lines(&mut self, first: u32, text: &str) {
        self.next_line = Some(first);
        if text.contains('\n') {
            let mut locator = Locator::new(text);
            let returns = text.match_indices('\r').map(|(at, _)| at);
            let lone = returns.filter(|at| text.as_bytes().get(at + 1) != Some(&b'\n'));
            self.lone_returns = lone.map(|at| locator.line_at(at)).collect();
        }
    }

    /// `row` gave so many `keys`.
    pub fn see(&mut self, row: Place<'_>, keys: usize, context: &Context<'_>) {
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
        if let Some(warning) = self.pending.take_if(|_| keys > 0) {
            context.always_warn(warning);
            self.has_warned = true;
        }
        let ends_oddly = |next: u32| self.lone_returns.binary_search(&(next - 1)).is_ok();
        let cause = match keys {
            0 => "this row gives no key",
            2.. => "this row gives several keys",
            1 if self.next_line.is_some_and(ends_oddly) => "a lone carriage return ends this line",
            1 => return,
        };
        self.pending.get_or_insert_with(|| warning(cause, row, context));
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
