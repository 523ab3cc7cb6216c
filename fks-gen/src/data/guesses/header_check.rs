//! Checks a guessed header. If it is data, taking it for the header would lose a row.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::options::delimiter::Delimiter;
use crate::data::options::types::Type;
use crate::data::read::lines::{Lines, trim};
use crate::data::read::selection::{Address, Heading, Selection};
use crate::data::read::table::record::Record;
use crate::data::syntax::{range, scalar};

/// Punctuation that is common in data and rare in the name of a column.
const DATA_MARKS: [char; 6] = ['/', '.', '@', ':', '#', '+'];

/// A row that is taken for the header, though no option names its columns.
pub struct Guess<'a> {
    pub header: &'a Record<'a>,
    pub body: &'a [Record<'a>],
    pub lines: &'a Lines<'a>,
    pub delimiter: Delimiter<'a>,
    pub context: &'a Context<'a>,
}

impl Guess<'_> {
    /// Refuses a header that is surely data, and warns of one that may be.
    pub fn check(&self, selection: &Selection) -> Result<(), Diagnostic> {
        let Self { header, body, context, .. } = *self;
        let key_types = context.options.key_types();
        let columns = self.typed_columns(selection, &key_types.0);
        let looks_like_data = |at: usize| format!("{} looks like data", quote(&header.cells[at]));
        let first_key = |at: usize| {
            let is_range = context.options.has_ranges() && at == columns[0].0;
            let range = range::split(&header.cells[at]).filter(|_| is_range);
            range.map_or(&*header.cells[at], |(first, _)| first)
        };
        if let Some(&(at, _)) = columns.iter().find(|(at, it)| is_surely_data(first_key(*at), it)) {
            return Err(self.explain(&looks_like_data(at)));
        }
        for &(at, _) in &columns {
            let below: Vec<&str> =
                body.iter().filter_map(|row| Some(&**row.cells.get(at)?)).collect();
            if resembles(&header.cells[at], &below) {
                context.warn(|| self.explain(&looks_like_data(at)).into_warning());
                return Ok(());
            }
            if is_second_header(header, body, &below) {
                context.warn(|| {
                    let key = context.caller.flag("key", "NAME");
                    Diagnostic::warning(
                        "this row is read as data, but may be the header under a title",
                    )
                    .at(body[0].place)
                    .hint(format!("to settle it, name the columns, as with {key}"))
                });
                return Ok(());
            }
        }
        if self.is_under_commented_header() {
            context.warn(|| self.explain("a comment above may name the columns").into_warning());
        } else if self.delimiter == Delimiter::Blank {
            context.warn(|| {
                self.explain("one is rare where blanks separate the cells").into_warning()
            });
        }
        Ok(())
    }

    /// The cells of the header that stand above what is read, and the types of that.
    fn typed_columns<'t>(
        &'t self,
        selection: &Selection,
        key_types: &'t [Type],
    ) -> Vec<(usize, &'t Type)> {
        let options = self.context.options;
        let value_type = options.value_type.as_ref().unwrap_or(&Type::Str);
        let field_types = options.row.iter().flat_map(|row| &row.fields).map(|it| &it.cell_type);
        let typed = std::iter::zip(&selection.keys, key_types)
            .chain(selection.value.as_ref().map(|value| (value, value_type)))
            .chain(selection.fields.iter().zip(field_types))
            .chain(selection.number.as_ref().map(|number| (number, &Type::Str)));
        let position = |column: &Heading| match column.address {
            Address::Position(at) | Address::Rest(at) if at < self.header.cells.len() => Some(at),
            _ => None,
        };
        typed.filter_map(|(column, it)| Some((position(column)?, it.scalar()))).collect()
    }

    /// Published tables often have their header in the last comment, which has as many cells. Whoever
    /// counts the columns under any comment has probably seen no other.
    fn is_under_commented_header(&self) -> bool {
        let mut comments = self.lines.comments_above(self.header.place).map(trim);
        let Some(last) = comments.find(|text| text.contains(char::is_alphanumeric)) else {
            return false;
        };
        let cells = match self.delimiter {
            Delimiter::Text(text) => last.split(text).filter(|cell| !cell.is_empty()).count(),
            Delimiter::Blank => Delimiter::Blank.count_cells(last),
        };
        match cells {
            _ if self.context.options.columns().next().is_some() => true,
            1 => self.header.width == 1 && !last.contains(' '),
            _ => cells == self.header.width || self.delimiter == Delimiter::TAB,
        }
    }

    fn explain(&self, reason: &str) -> Diagnostic {
        let caller = self.context.caller;
        Diagnostic::error(format!(
            "took this row for the header, but the file seems to have no header: {reason}"
        ))
        .at(self.header.place)
        .hint(format!(
            "if this row is data, use {}; if it is the header, name its columns, as with {}",
            caller.switch("no_header"),
            caller.flag("key", "NAME"),
        ))
    }
}

/// A title as wide as the table shows only in the row below it: a word that stands above numbers,
/// or in a lone column, a blank line after a phrase. `column` is one column of `body`.
fn is_second_header(header: &Record<'_>, body: &[Record<'_>], column: &[&str]) -> bool {
    let [first, rest @ ..] = column else { return false };
    let is_word = first.starts_with(char::is_alphabetic);
    let above_numbers = is_word && !rest.is_empty() && rest.iter().all(|cell| is_number(cell));
    let is_phrase = header.width == 1 && header.cells[0].contains(' ');
    above_numbers || is_phrase && body[0].place.line > header.place.line + 1
}

fn is_surely_data(cell: &str, scalar_type: &Type) -> bool {
    // A name such as `face` or `c` is also a number in hex, or a character.
    let is_word = cell.bytes().all(|byte| byte.is_ascii_alphabetic());
    let fits_type = match *scalar_type {
        Type::Integer(integer_type, notation) => {
            !is_word && notation.integer(cell, integer_type).is_ok()
        }
        Type::Char(notation) => !is_word && notation.character(cell).is_ok(),
        Type::Bool => scalar::boolean(cell).is_ok(),
        Type::Expr(_) => cell.contains("::") || cell.starts_with(['"', '&', '[', '(']),
        _ => false,
    };
    fits_type || is_number(cell)
}

fn is_number(cell: &str) -> bool {
    scalar::is_decimal(cell) || scalar::has_decimal_comma(cell)
}

/// Whether a cell recurs in its column, or shares a mark or the form of a code with the whole of it.
fn resembles(cell: &str, column: &[&str]) -> bool {
    let in_every_cell = |mark| column.iter().all(|other| other.contains(mark));
    let shares_mark = DATA_MARKS.into_iter().any(|mark| cell.contains(mark) && in_every_cell(mark));
    let is_code = |text: &str| {
        let is_of_code = |byte: u8| byte.is_ascii_uppercase() || byte.is_ascii_digit();
        text.len() == cell.len() && text.len() > 1 && text.bytes().all(is_of_code)
    };
    let shares_form = is_code(cell) && column.iter().all(|other| is_code(other));
    !column.is_empty() && (shares_mark || shares_form) || !cell.is_empty() && column.contains(&cell)
}
