//! Notices the `@missing` comments by which a Unicode file gives some code points a default of their own.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, count};
use crate::data::options::ReadOptions;
use crate::data::read::lines::{Lines, trim};

const MARK: &str = "@missing:";
const ALL_CODE_POINTS: &str = "0000..10FFFF";

pub fn warn_of_partial_defaults(text: &str, context: &Context<'_>) {
    if !text.contains(MARK) {
        return;
    }
    let is_partial = |line: &str| {
        let rest = trim(trim(line).strip_prefix('#')?).strip_prefix(MARK)?;
        Some(trim(rest.split(';').next()?) != ALL_CODE_POINTS)
    };
    let with_comments = ReadOptions::default();
    let mut lines = Lines::new(text, &with_comments).filter(|it| is_partial(it.text) == Some(true));
    let Some(first) = lines.next() else { return };
    context.warn_unless_exact(|| {
        let (found, keep_first) =
            (count(1 + lines.count(), "such line"), context.caller.flag("on_duplicate", "first"));
        Diagnostic::warning(
            "`@missing` is not read, and this one gives only some code points their default",
        )
        .at(first)
        .hint(format!(
            "the file has {found}, so one default in `get_or` would be wrong; \
             add them as rows at the end, and use {keep_first}"
        ))
    });
}
