//! Word lists: a key on each line.

use super::caller::Caller;
use super::context::Context;
use super::diagnostic::Diagnostic;
use super::lines::{Lines, trim};
use super::settings::Format;
use super::sink::Sink;

pub fn read<'a, S: Sink<'a>>(text: &str, context: &'a Context<'a>) -> Result<S, Diagnostic> {
    let Context { options, caller, .. } = context;
    if context.needs_values() || options.key.is_some() {
        let mut hint = format!("for a table, use {}", caller.flag("format", Format::Csv));
        if *caller == Caller::IncludeMap {
            hint.push_str("; for a list, `include_set!`");
        }
        let message = "the input is read as a list of keys, which has no columns and no values";
        return Err(Diagnostic::error(message).hint(hint));
    }

    let mut rows = S::new(false, context);
    for line in Lines::new(text, options) {
        let key = if options.exact { line.text } else { trim(line.text) };
        if !key.is_empty() {
            rows.push(key, None, line)?;
        }
    }
    Ok(rows)
}
