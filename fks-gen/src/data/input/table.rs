//! Hands over the rows of a CSV or TSV file, or of other text with a delimiter.

use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::guesses::delimiter::Sample;
use crate::data::guesses::shape::Shape;
use crate::data::hints::quoting;
use crate::data::options::settings::Format;
use crate::data::read::lines::Lines;
use crate::data::read::selection::Selection;
use crate::data::read::table::record::Record;
use crate::data::refusals::swallowed;
use crate::data::rows::{Fate, Rows};
use crate::data::warnings::shifts;
use crate::data::warnings::table::TableWatch;

pub fn read<'a>(
    lines: &Lines<'_>,
    format: Format,
    context: &'a Context<'a>,
) -> Result<Rows<'a>, Diagnostic> {
    let Sample { delimiter, rows: sampled, error, mut rest } =
        Sample::take(lines.clone(), format, context);
    let check_quotes = |record: &Record<'_>| swallowed::check(record, &sampled, delimiter, context);
    sampled.iter().try_for_each(check_quotes)?;
    if let Some(error) = error {
        return Err(error);
    }
    if sampled.is_empty() {
        return Ok(Rows::new(&Selection::without_columns(context), context));
    }
    let (shape, body) = Shape::recognise(&sampled, lines, delimiter, context)
        .map_err(|error| quoting::suggest_off(error, &sampled[0], delimiter, context))?;

    let mut rows = Rows::new(&shape.selection, context);
    let above = &sampled[..sampled.len() - body.len()];
    let first_line = match above.last() {
        Some(header) => shifts::line_after(header.place),
        None => context.options.first_line(),
    };
    rows.expect_lines(first_line, lines.rest());
    let mut watch = TableWatch::new(lines, delimiter, rows.text_start(), context);
    above.iter().for_each(|record| watch.see(record));
    let mut add = |record: &_| {
        watch.see(record);
        let fate = shape.check_width(record, context).and_then(|()| rows.push(record));
        if fate.map_err(|error| quoting::suggest_off(error, record, delimiter, context))?
            == Fate::Kept
        {
            watch.see_kept(record, &shape.selection);
        }
        Ok::<(), Diagnostic>(())
    };
    body.iter().try_for_each(&mut add)?;
    let mut record = Record::default();
    while rest.read(&mut record)? {
        check_quotes(&record)?;
        add(&record)?;
    }
    watch.finish(shape.width);
    Ok(rows)
}
