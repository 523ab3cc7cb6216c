//! Refuses to guess that quotes are quoting, where the lines between them are plainly rows.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::options::delimiter::Delimiter;
use crate::data::options::settings::Quoting;
use crate::data::read::lines::{Locator, trim};
use crate::data::read::table::record::{Quotes, Record};

/// So many further lines with a row's commas are rows, if the quotes leave a row of another width.
const SEVERAL_LINES: usize = 4;
/// So many are rows in any case, unless a comma has a space after it, as in prose.
const MANY_LINES: usize = 50;

/// Checks a row of the table that begins with `sampled`.
pub fn check(
    record: &Record<'_>,
    sampled: &[Record<'_>],
    delimiter: Delimiter<'_>,
    context: &Context<'_>,
) -> Result<(), Diagnostic> {
    let (Delimiter::Text(delimiter), None) = (delimiter, context.options.quoting) else {
        return Ok(());
    };
    // Stray quotes can hide the very delimiter from its detection.
    let is_undetected = record.cells.len() == 1 && context.options.delimiter.is_none();
    let delimiters = if is_undetected { &[",", ";", "\t"][..] } else { &[delimiter] };
    if !spans_lines(record) || !delimiters.iter().any(|it| hides_rows(record, sampled, it)) {
        return Ok(());
    }
    let (first, text) = (record.place.line, record.place.text);
    let last = first - 1 + Locator::new(text).line_at(text.len());
    let [off, on] = [Quoting::Off, Quoting::On].map(|it| context.caller.flag("quoting", it));
    Err(Diagnostic::error(format!(
        "quotes would make one row of lines {first} to {last}, which look like rows of their own"
    ))
    .at(Place { line: first, text })
    .hint(format!("if quotes are text, use {off}; if a cell does span these lines, {on}")))
}

fn spans_lines(record: &Record<'_>) -> bool {
    record.quotes == Quotes::Removed && record.text.contains(['\n', '\r'])
}

fn hides_rows(record: &Record<'_>, sampled: &[Record<'_>], delimiter: &str) -> bool {
    let lines = Vec::from_iter(record.text.split(['\n', '\r']).filter(|line| !line.is_empty()));
    let [first, later @ ..] = &lines[..] else { return false };
    let Some(last) = later.last() else { return false };

    // Were its quotes text, the first line would be a row like those that have no such cell.
    let width = first.split(delimiter).count();
    let mut others = sampled.iter().filter(|other| !spans_lines(other)).peekable();
    let cells = |other: &Record<'_>| match other.quotes {
        Quotes::Removed => other.cells.len(),
        Quotes::None | Quotes::Kept => other.text.split(delimiter).count(),
    };
    if others.peek().is_some() && others.all(|other| cells(other) != width) {
        return false;
    }

    // An indented line is more likely text than a row with an empty first cell.
    let is_row =
        |line: &str| line.split(delimiter).count() == width && !line.starts_with(delimiter);
    let rows = later.iter().filter(|line| is_row(line)).count();
    let are_most = rows * 2 > later.len();
    let has_lone_quote = |line: &str| line.split(delimiter).any(|cell| trim(cell) == "\"");
    let lone_quotes = [first, last].into_iter().filter(|line| has_lone_quote(line)).count();

    if lone_quotes == 2 && is_row(last) && (are_most || record.cells.len() == width) {
        true
    } else if width == 1 {
        false
    } else if delimiter == "\t" {
        are_most && (rows > 1 || lone_quotes > 0)
    } else {
        let is_prose = later.iter().any(|line| line.contains(&format!("{delimiter} ")));
        let convincing = match lone_quotes {
            0 if record.cells.len() != width => SEVERAL_LINES,
            0 if is_prose => return false,
            0 => MANY_LINES,
            _ => 2,
        };
        rows == later.len() && rows >= convincing
    }
}
