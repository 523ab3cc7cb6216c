//! The first rows of a table, and the delimiter that they suggest.

use super::header;
use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::options::delimiter::{Delimiter, GivenDelimiter};
use crate::data::options::settings::Format;
use crate::data::read::lines::Lines;
use crate::data::read::table::record::Record;
use crate::data::read::table::records::Records;

/// The rows in which the delimiter and the header are sought.
const SAMPLE_ROWS: usize = 50;

/// The first rows, as one delimiter splits them.
pub struct Sample<'a> {
    pub delimiter: Delimiter<'a>,
    pub rows: Vec<Record<'a>>,
    /// What cut the sample short.
    pub error: Option<Diagnostic>,
    /// The rows that follow.
    pub rest: Records<'a>,
}

impl<'a> Sample<'a> {
    /// Splits by the delimiter that is given, declared, or else the most likely.
    pub fn take(mut lines: Lines<'a>, format: Format, context: &'a Context<'a>) -> Self {
        let declared = lines.clone().next().and_then(|line| excel_declaration(line.text));
        if declared.is_some() {
            lines.next();
        }
        let split = |delimiter| Self::split(lines.clone(), delimiter, context);
        match context.options.delimiter.as_ref().map(GivenDelimiter::get).or(declared) {
            Some(delimiter) => split(delimiter),
            None if format == Format::Tsv => {
                let tabs = split(Delimiter::TAB);
                if tabs.rows.iter().any(|row| row.cells.len() > 1) {
                    return tabs;
                }
                let mut others = [Delimiter::SEMICOLON, Delimiter::COMMA].into_iter().map(split);
                let misnamed = others.find(Self::splits_every_row);
                misnamed
                    .inspect(|other| other.warn_of_choice(Delimiter::TAB, context))
                    .unwrap_or(tabs)
            }
            None => {
                let best = ["\t", ";"]
                    .into_iter()
                    .filter(|&text| lines.rest().contains(text))
                    .map(Delimiter::Text)
                    .map(split)
                    .filter(Self::is_plausible)
                    .fold(split(Delimiter::COMMA), |best, other| best.or_better(other, context));
                // At the end of a cell, or in just a few, the guess may well be text.
                if best.delimiter != Delimiter::COMMA && !best.splits_most_rows() {
                    best.warn_of_choice(Delimiter::COMMA, context);
                }
                best
            }
        }
    }

    fn split(lines: Lines<'a>, delimiter: Delimiter<'a>, context: &'a Context<'a>) -> Self {
        let (mut rest, mut rows) = (Records::new(lines, delimiter, context), Vec::new());
        let error = loop {
            let mut record = Record::default();
            match rest.read(&mut record) {
                Ok(true) => rows.push(record),
                ended => break ended.err(),
            }
            if rows.len() == SAMPLE_ROWS {
                break None;
            }
        };
        Self { delimiter, rows, error, rest }
    }

    /// A semicolon in a few cells does not make a one-column table into two.
    fn is_plausible(&self) -> bool {
        self.rows.first().is_some_and(|row| row.cells.len() > 1) || self.splits_most_rows()
    }

    fn splits_most_rows(&self) -> bool {
        self.rows.iter().filter(|row| row.width > 1).count() * 2 > self.rows.len()
    }

    fn splits_every_row(&self) -> bool {
        let first = self.rows.first().map_or(0, |row| row.cells.len());
        first > 1 && self.error.is_none() && self.rows.iter().all(|row| row.cells.len() == first)
    }

    /// In order of weight: whether the named columns are there, how many rows are split at all,
    /// and how many of the last rows are split alike.
    fn merit(&self, context: &Context<'_>) -> (bool, usize, usize) {
        let lengths = self.rows.iter().map(|row| row.cells.len());
        let last = lengths.clone().next_back();
        (
            self.rows.iter().any(|row| header::has_named_columns(row, context)),
            lengths.clone().filter(|&len| len > 1).count(),
            lengths.rev().take_while(|&len| Some(len) == last).count(),
        )
    }

    fn or_better(self, other: Self, context: &Context<'_>) -> Self {
        let (merit, other_merit) = (self.merit(context), other.merit(context));
        if merit == other_merit {
            self.warn_of_choice(other.delimiter, context);
        }
        if other_merit > merit { other } else { self }
    }

    fn warn_of_choice(&self, passed: Delimiter<'_>, context: &Context<'_>) {
        let chosen = self.delimiter;
        let flag = |delimiter| context.caller.flag("delimiter", delimiter);
        context.warn(|| {
            Diagnostic::warning(format!(
                "read `{chosen}` as the separator, but `{passed}` fits too"
            ))
            .at(self.rows[0].place)
            .hint(format!(
                "confirm that with {}, or keep `{chosen}` in the cells with {}",
                flag(chosen),
                flag(passed)
            ))
        });
    }
}

/// The delimiter of a first line such as `sep=;`, which spreadsheets may quote or pad.
fn excel_declaration(line: &str) -> Option<Delimiter<'_>> {
    let (name, rest) = line.trim_start_matches('"').split_at_checked("sep=".len())?;
    let (delimiter, padding) = rest.split_at_checked(1)?;
    let is_padding = padding.chars().all(|c| matches!(c, '"' | ' ') || delimiter.starts_with(c));
    Delimiter::parse(delimiter).filter(|_| name.eq_ignore_ascii_case("sep=") && is_padding)
}
