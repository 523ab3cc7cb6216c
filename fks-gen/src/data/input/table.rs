//! Hands over the rows of a CSV or TSV file, or of other text with a delimiter.

use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::guesses::delimiter::Sample;
use crate::data::guesses::shape::Shape;
use crate::data::options::settings::{Delimiter, Format};
use crate::data::read::lines::Lines;
use crate::data::read::selection::Selection;
use crate::data::read::table::record::Record;
use crate::data::rows::{Fate, Rows};
use crate::data::warnings::quotes::QuoteWatch;
use crate::data::warnings::table as doubts;

pub fn read<'a>(
    lines: &Lines<'_>,
    format: Format,
    context: &'a Context<'a>,
) -> Result<Rows<'a>, Diagnostic> {
    let Sample { delimiter, rows: sampled, error, mut rest } =
        Sample::take(lines.clone(), format, context);
    if let Some(error) = error {
        return Err(error);
    }
    if sampled.is_empty() {
        return Ok(Rows::new(&Selection::without_columns(context), context));
    }
    let (shape, body) = Shape::recognise(&sampled, lines, delimiter, context)?;

    let mut quotes = QuoteWatch::new(delimiter, context);
    sampled.iter().for_each(|record| quotes.see(record));
    let mut rows = Rows::new(&shape.selection, context);
    let mut last_fate = Fate::Dropped;
    let mut add = |record: &Record<'_>| {
        shape.check_width(record, context)?;
        last_fate = rows.push(record)?;
        if last_fate == Fate::Kept {
            doubts::warn_of_cells(record, &shape.selection, context);
        }
        Ok::<(), Diagnostic>(())
    };
    body.iter().try_for_each(&mut add)?;
    // Two records take turns, since reading a blank row at the end overwrites one.
    let (mut latest, mut next) = (&mut Record::default(), &mut Record::default());
    while rest.read(next)? {
        quotes.see(next);
        add(next)?;
        (latest, next) = (next, latest);
    }

    quotes.finish();
    if delimiter == Delimiter::TAB {
        doubts::warn_if_comment_is_row(lines, shape.width, context);
    }
    let last = if latest.width > 0 { Some(&*latest) } else { body.last() };
    if let Some(last) = last.filter(|_| last_fate == Fate::Kept && shape.width > 1) {
        doubts::warn_if_total(last, context);
    }
    Ok(rows)
}
