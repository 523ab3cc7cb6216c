//! Hands over the lines of a list.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::options::types::Type;
use crate::data::read::lines::Lines;
use crate::data::read::list::{self, Line};
use crate::data::read::selection::Selection;
use crate::data::rows::Rows;
use crate::data::warnings::lookalike;

pub fn read<'a>(lines: &Lines<'_>, context: &'a Context<'a>) -> Result<Rows<'a>, Diagnostic> {
    if context.needs_values() || context.options.columns().next().is_some() {
        return Err(lookalike::no_columns(lines.clone(), context));
    }
    let mut rows = Rows::new(&Selection::without_columns(context), context);
    if context.options.ordered {
        push_numbered(lines, &mut rows, context)?;
    } else {
        list::keys(lines.clone(), context.options)
            .try_for_each(|line| rows.push(&line).map(drop))?;
    }
    Ok(rows)
}

/// Here a key's number is its line, so no line may go missing. With `exact`, an empty one is a key.
fn push_numbered(
    lines: &Lines<'_>,
    rows: &mut Rows<'_>,
    context: &Context<'_>,
) -> Result<(), Diagnostic> {
    let options = context.options;
    rows.expect_lines(options.first_line(), lines.rest());
    let mut may_lose_spaces =
        options.trailing_comment.is_none() && options.key_types().0 == [Type::Str];
    let mut blank = None;
    for place in lines.clone().with_empty().filter(|place| place.line >= options.first_line()) {
        let line = Line::new(place, options);
        if line.key.is_empty() && !options.exact {
            blank.get_or_insert(place);
            continue;
        }
        blank.map_or(Ok(()), |blank| Err(blank_line(blank, context)))?;
        if may_lose_spaces && line.key != place.text {
            may_lose_spaces = false;
            let hint = format!("if they are a part of it, use {}", context.caller.switch("exact"));
            context.always_warn(
                Diagnostic::warning("trimmed spaces from a numbered key").at(place).hint(hint),
            );
        }
        rows.push(&line)?;
    }
    Ok(())
}

fn blank_line(place: Place<'_>, context: &Context<'_>) -> Diagnostic {
    let exact = context.caller.switch("exact");
    Diagnostic::error(
        "this line is blank, and to skip it would shift the numbers of all later keys",
    )
    .at(place)
    .hint(format!("if every line is a key, just as it stands, use {exact}; if not, remove it"))
}
