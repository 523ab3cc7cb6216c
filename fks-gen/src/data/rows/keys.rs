//! The keys of a table, or of an index.

use super::cells::{Cells, Piece};
use super::keyed::Keyed;
use super::origins::Origins;
use super::ranges;
use crate::data::context::Context;
use crate::data::dataset::{ByteStrings, Dataset, Keys, Texts, Values};
use crate::data::diagnostic::Diagnostic;
use crate::data::diagnostic::Place;
use crate::data::hints::misfit::Misfit;
use crate::data::hints::subject::Role;
use crate::data::hints::subject::Subject;
use crate::data::limits::MAX_ROWS;
use crate::data::options::index::Index;
use crate::data::options::types::Type;
use crate::data::read::row::Row;
use crate::data::read::selection::Heading;
use crate::data::syntax::base64;
use crate::data::syntax::integer::Notation;
use crate::data::warnings::untypable::warn_if_untypable;
use crate::data::warnings::zeros::LeadingZeros;
use std::sync::Arc;

pub struct KeyColumn<'a> {
    /// One, or those of a tuple.
    parts: Vec<Part<'a>>,
    rows: Vec<u32>,
    origins: Origins,
}

impl<'a> KeyColumn<'a> {
    pub fn of_table(headings: &[Heading], context: &'a Context<'a>) -> Self {
        let types = context.options.key_types().0;
        let part = |at: usize| {
            // Both ends of a range have the one type.
            let (role, given) = if types.len() == 1 {
                (Role::Key, &types[0])
            } else {
                (Role::KeyPart(at), &types[at])
            };
            Part::new(Cells::new(role, &headings[at], Some(given), context))
        };
        Self::new((0..headings.len()).map(part).collect())
    }

    pub fn of_index(index: &'a Index, heading: &Heading, context: &'a Context<'a>) -> Self {
        let given = index.key_type.as_ref().map(|key_type| &key_type.0);
        Self::new(vec![Part::new(Cells::new(Role::Index(index), heading, given, context))])
    }

    fn new(parts: Vec<Part<'a>>) -> Self {
        Self { parts, rows: Vec::new(), origins: Origins::default() }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn has_lists(&self) -> bool {
        self.parts[0].cells.subject.cell_type.has_list()
    }

    pub fn splits_cells(&self) -> bool {
        self.parts[0].cells.splits_cells()
    }

    /// Adds the keys of the row with this `number`, and counts them.
    pub fn push(&mut self, row: &dyn Row, number: u32) -> Result<usize, Diagnostic> {
        let before = self.rows.len();
        let mut place = Place::default();
        for part in &mut self.parts {
            place = row.place_of(&part.cells.subject.heading);
            part.push(row, place)?;
        }
        // A list or an option is the only part, so all parts have as many.
        let after = self.parts[0].keys.len();
        while self.rows.len() < after {
            self.rows.push(number);
            self.origins.push(place);
        }
        Ok(after - before)
    }

    /// Makes the latest range end at the key of `row`.
    pub fn extend_range(&mut self, row: &dyn Row) -> Result<(), Diagnostic> {
        let part = &mut self.parts[0];
        part.push(row, row.place())?;
        ranges::join_last(&mut part.keys);
        Ok(())
    }

    /// Whether each row has one range, in one cell.
    pub fn has_one_range(&self) -> bool {
        matches!(&self.parts[..], [only] if matches!(only.cells.subject.cell_type, Type::Range(_)))
    }

    pub fn finish(self, values: Option<Arc<Values>>) -> Keyed {
        let Self { parts, mut rows, mut origins } = self;
        let (subjects, mut parts): (Vec<_>, Vec<_>) = parts.into_iter().map(Part::finish).unzip();
        let mut keys = if parts.len() == 1 { parts.remove(0) } else { Keys::Tuple(parts) };
        origins.column =
            Vec::from_iter(subjects.iter().map(|it| it.heading.mention())).join(" and");
        origins.hint_for_empty = subjects[0].hint_for_empty();

        // Up to half of a vector is spare room, and construction needs that memory.
        keys.shrink_to_fit();
        rows.shrink_to_fit();
        origins.shrink_to_fit();
        Keyed {
            dataset: Dataset { keys, rows, values, is_ordered: false },
            origins,
            numbers: Vec::new(),
        }
    }
}

/// What one column of the file adds to the keys.
struct Part<'a> {
    cells: Cells<'a>,
    notation: Notation,
    /// If the keys are ranges, the type of their ends.
    range_of: Option<Type>,
    zeros: LeadingZeros,
    keys: Keys,
}

impl<'a> Part<'a> {
    fn new(cells: Cells<'a>) -> Self {
        let Subject { cell_type, context, .. } = &cells.subject;
        let (mut keys, notation) = empty_keys(cell_type);
        let range_of = cell_type.has_range().then(|| cell_type.scalar().clone());
        if let Some(end_type) = &range_of {
            keys = ranges::empty_keys(end_type, context.options.key_end.is_none());
        }
        Self { cells, notation, range_of, zeros: LeadingZeros::default(), keys }
    }

    fn push(&mut self, row: &dyn Row, place: Place<'_>) -> Result<(), Diagnostic> {
        let Self { cells, notation, range_of, zeros, keys } = self;
        let context = cells.subject.context;
        cells.read(row, &mut |piece| {
            let Piece::Scalar(text) = piece else { return Ok(()) };
            if keys.len() == MAX_ROWS {
                return Err(Misfit::TooManyKeys);
            }
            if let Some(end_type) = range_of {
                let mut see = |end: &str, number| zeros.see(end, number, || place);
                return ranges::push(keys, text, end_type, &mut see);
            }
            push_key(keys, text, *notation).map_err(Misfit::invalid(text))?;
            match keys {
                Keys::Str(_) => warn_if_untypable(text, place, context),
                Keys::Integer(_, integers) => {
                    zeros.see(text, integers[integers.len() - 1], || place)
                }
                Keys::Bytes(_) | Keys::Char(_) | Keys::Tuple(_) => {}
            }
            Ok(())
        })
    }

    fn finish(self) -> (Subject<'a>, Keys) {
        let subject = self.cells.finish();
        self.zeros.finish(&subject);
        (subject, self.keys)
    }
}

/// A column of one key, read as a cell of this type would be.
#[cfg(feature = "cli")]
pub fn single_key(text: &str, cell_type: &Type) -> Result<Keys, String> {
    let (mut keys, notation) = empty_keys(cell_type);
    push_key(&mut keys, text, notation).map(|()| keys)
}

fn empty_keys(cell_type: &Type) -> (Keys, Notation) {
    match *cell_type.scalar() {
        Type::Base64 => (Keys::Bytes(ByteStrings::default()), Notation::Plain),
        Type::Char(notation) => (Keys::Char(Vec::new()), notation),
        Type::Integer(integer_type, notation) => {
            (Keys::Integer(integer_type, Vec::new()), notation)
        }
        _ => (Keys::Str(Texts::default()), Notation::Plain),
    }
}

fn push_key(keys: &mut Keys, text: &str, notation: Notation) -> Result<(), String> {
    match keys {
        Keys::Str(texts) => texts.push(text),
        Keys::Bytes(strings) => strings.push(&base64::decode(text)?),
        Keys::Char(chars) => chars.push(notation.character(text)?),
        Keys::Integer(integer_type, integers) => {
            integers.push(notation.integer(text, *integer_type)?)
        }
        Keys::Tuple(_) => unreachable!("a cell gives one part of a tuple"),
    }
    Ok(())
}
