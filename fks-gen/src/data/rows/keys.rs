//! The keys of a table, or of an index.

use super::cells::{Cells, Part};
use super::keyed::Keyed;
use super::origins::Origins;
use crate::data::context::Context;
use crate::data::dataset::{Dataset, Keys, Texts, Values};
use crate::data::diagnostic::Diagnostic;
use crate::data::hints::misfit::Misfit;
use crate::data::hints::subject::Role;
use crate::data::limits::MAX_ROWS;
use crate::data::options::types::{KeyType, Type};
use crate::data::read::row::Row;
use crate::data::read::selection::Heading;
use crate::data::syntax::integer::Notation;
use crate::data::warnings::untypable::warn_if_untypable;
use crate::data::warnings::zeros::LeadingZeros;
use std::sync::Arc;

pub struct KeyColumn<'a> {
    cells: Cells<'a>,
    notation: Notation,
    zeros: LeadingZeros,
    keys: Keys,
    rows: Vec<u32>,
    origins: Origins,
}

impl<'a> KeyColumn<'a> {
    pub fn new(
        role: Role<'a>,
        heading: &Heading,
        given: Option<&KeyType>,
        context: &'a Context<'a>,
    ) -> Self {
        let cells = Cells::new(role, heading, given.map(|key_type| &key_type.0), context);
        let (keys, notation) = match *cells.subject.cell_type.scalar() {
            Type::Char(notation) => (Keys::Char(Vec::new()), notation),
            Type::Integer(integer_type, notation) => {
                (Keys::Integer(integer_type, Vec::new()), notation)
            }
            _ => (Keys::Str(Texts::default()), Notation::Plain),
        };
        let (zeros, rows, origins) = Default::default();
        Self { cells, notation, zeros, keys, rows, origins }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn has_lists(&self) -> bool {
        self.cells.subject.cell_type.has_list()
    }

    pub fn splits_cells(&self) -> bool {
        self.cells.splits_cells()
    }

    /// Adds the keys of the row with this `number`, and counts them.
    pub fn push(&mut self, row: &dyn Row, number: u32) -> Result<usize, Diagnostic> {
        let Self { cells, notation, zeros, keys, rows, origins } = self;
        let (context, place) = (cells.subject.context, row.place_of(&cells.subject.heading));
        let before = rows.len();
        cells.read(row, &mut |part| {
            let Part::Scalar(text) = part else { return Ok(()) };
            if rows.len() == MAX_ROWS {
                return Err(Misfit::TooManyKeys);
            }
            match keys {
                Keys::Str(texts) => {
                    warn_if_untypable(text, place, context);
                    texts.push(text);
                }
                Keys::Char(chars) => {
                    chars.push(notation.character(text).map_err(Misfit::invalid(text))?)
                }
                Keys::Integer(integer_type, integers) => {
                    let integer =
                        notation.integer(text, *integer_type).map_err(Misfit::invalid(text))?;
                    zeros.see(text, integer, || place);
                    integers.push(integer);
                }
            }
            rows.push(number);
            origins.push(place);
            Ok(())
        })?;
        Ok(rows.len() - before)
    }

    pub fn finish(self, values: Option<Arc<Values>>) -> Keyed {
        let Self { cells, zeros, mut keys, mut rows, mut origins, .. } = self;
        let subject = cells.finish();
        zeros.finish(&subject);
        origins.column = subject.heading.mention();
        origins.hint_for_empty = subject.hint_for_empty();

        // Up to half of a vector is spare room, and construction needs that memory.
        match &mut keys {
            Keys::Str(texts) => texts.shrink_to_fit(),
            Keys::Char(chars) => chars.shrink_to_fit(),
            Keys::Integer(_, integers) => integers.shrink_to_fit(),
        }
        rows.shrink_to_fit();
        origins.shrink_to_fit();
        Keyed { dataset: Dataset { keys, rows, values }, origins }
    }
}
