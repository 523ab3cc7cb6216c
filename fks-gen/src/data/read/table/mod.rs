//! CSV, TSV, and other text with a delimiter.

mod doubts;
mod header;
mod headless;
mod quoted;
mod record;
mod records;
mod sample;
mod shape;

use super::context::Context;
use super::diagnostic::Diagnostic;
use super::lines::Lines;
use super::selection::Selection;
use super::sink::{Fate, Sink};
use crate::data::options::settings::{Delimiter, Format};
use doubts::QuoteWatch;
use record::Record;
use sample::Sample;
use shape::Shape;

pub fn read<'a, S: Sink<'a>>(
    text: &str,
    format: Format,
    context: &'a Context<'a>,
) -> Result<S, Diagnostic> {
    let lines = Lines::new(text, context.options);
    let Sample { delimiter, rows: sampled, error, mut rest } =
        Sample::take(lines.clone(), format, context);
    if let Some(error) = error {
        return Err(error);
    }
    if sampled.is_empty() {
        return Ok(S::new(&Selection::without_columns(context), context));
    }
    let (shape, body) = Shape::recognise(&sampled, &lines, delimiter, context)?;

    let mut quotes = QuoteWatch::new(delimiter, context);
    sampled.iter().for_each(|record| quotes.see(record));
    let mut sink = S::new(&shape.selection, context);
    let mut last_fate = Fate::Dropped;
    let mut add = |record: &Record<'_>| {
        shape.check_width(record, context)?;
        last_fate = sink.push(record)?;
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
        doubts::warn_if_comment_is_row(&lines, shape.width, context);
    }
    let last = if latest.width > 0 { Some(&*latest) } else { body.last() };
    if let Some(last) = last.filter(|_| last_fate == Fate::Kept && shape.width > 1) {
        doubts::warn_if_total(last, context);
    }
    Ok(sink)
}
