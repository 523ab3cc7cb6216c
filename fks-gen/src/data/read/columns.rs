//! Finds the columns that the options name.

use super::names::Names;
use super::selection::{Address, Heading};
use crate::data::diagnostic::{Diagnostic, count, quote, quote_all};
use crate::data::options::ReadOptions;
use crate::data::options::column::Column;
use crate::data::options::misspelling;

/// What the rows are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Table,
    /// The elements of a JSON array, or the lines of JSON Lines.
    Elements,
    /// The members of a JSON object.
    Members,
}

/// The columns on offer, as a header or a first row shows them.
#[derive(Clone, Copy)]
pub struct Columns<'a> {
    pub origin: Origin,
    /// Without those at the end that are empty.
    pub width: usize,
    /// With those.
    pub cells: usize,
    /// None if the columns have only numbers.
    pub names: &'a Names<'a>,
}

impl Columns<'_> {
    pub fn find(self, column: &Column, options: &ReadOptions) -> Result<Heading, Diagnostic> {
        let written = |address| Heading { address, name: Some(column.0.clone()) };
        if self.origin == Origin::Members && column.0 == Column::MEMBER_NAME {
            return Ok(Heading::member_name());
        }
        if self.origin == Origin::Members && column.0 == Column::MEMBER_VALUE {
            return Ok(written(Address::MemberValue));
        }
        if let Some(position) = column.position().filter(|&position| position < self.width) {
            return Ok(self.at(position));
        }
        // Rows may be longer than the first, and a header may leave its last columns unnamed.
        let has_cell = |&position: &usize| self.names.is_empty() || position < self.names.len();
        let position = self.names.find(&column.0)?.or(column.position().filter(has_cell));
        match (position, column.rest(), self.origin) {
            (Some(position), ..) => Ok(self.at(position)),
            (None, Some(start), _) => Ok(written(Address::Rest(start))),
            (None, None, Origin::Table) => {
                let error = Diagnostic::error(format!("there is no column {}", quote(&column.0)));
                Err(misspelling::suggest(
                    error.hint(self.describe()),
                    &column.0,
                    self.names,
                    options,
                ))
            }
            // Later records may have what the first one lacks.
            (None, None, _) => Ok(written(match column.pointer() {
                Some(pointer) => Address::Pointer(pointer),
                None => Address::Field(column.0.clone()),
            })),
        }
    }

    pub fn at(self, position: usize) -> Heading {
        let name = self.names.get(position).map(|name| name.to_string());
        match name {
            Some(name) if self.origin != Origin::Table => {
                Heading { address: Address::Field(name.clone()), name: Some(name) }
            }
            _ => Heading {
                address: Address::Position(position),
                name: name.filter(|name| !name.is_empty()),
            },
        }
    }

    pub fn describe(self) -> String {
        if self.width == 0 {
            return "this row is empty".to_owned();
        }
        if self.names.is_empty() {
            return format!("this row has {}, known by number from 1", count(self.cells, "column"));
        }
        format!("the columns are {}", quote_all(&self.names[..self.width]))
    }
}
