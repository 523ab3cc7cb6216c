//! A table that came out empty, and a separator that had nothing to do.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, count};
use crate::data::options::settings::ListSeparator;

/// So many rows were `found`, and so many of them `chosen` by `where`.
pub fn warn_of_empty_table(found: usize, chosen: usize, context: &Context<'_>) {
    let reason = match (found, chosen) {
        (0, _) => "the file has no rows".to_owned(),
        (_, 0) => {
            let flag = |filter| context.caller.flag("where", filter);
            let filters = Vec::from_iter(context.options.filters.iter().map(flag));
            format!("{} drops all {}", filters.join(" with "), count(found, "row"))
        }
        _ => "no row has a key".to_owned(),
    };
    context.warn(|| Diagnostic::warning(format!("{reason}, so the table is empty")));
}

/// For when no cell is read as a list.
pub fn warn_of_list_separator(context: &Context<'_>) {
    if let Some(separator @ ListSeparator::Text(_)) = &context.options.list_separator {
        context.warn(|| {
            let flag = context.caller.flag("list_separator", separator);
            Diagnostic::warning(format!("{flag} splits no cell, since none is read as a list"))
                .hint("give the column a type such as `[str]`, or for `N..`, `[[str]]`")
        });
    }
}
