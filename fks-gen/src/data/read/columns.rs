//! Finds the columns that the options name, and chooses a key and a value where they name none.

use super::caller::Caller;
use super::context::Context;
use super::diagnostic::{Diagnostic, count, quote, quote_all};
use super::misspelling;
use super::selection::{Address, Heading, Selection};
use crate::data::options::column::{Column, Pointer};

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
    pub names: &'a [&'a str],
}

/// Whether two names differ only in letter case, or in the space around them.
pub fn same_name(left: &str, right: &str) -> bool {
    let fold = |name| str::trim(name).chars().flat_map(char::to_lowercase);
    fold(left).eq(fold(right))
}

/// The place of exactly this name, or else of much the same.
pub fn find_name(names: &[impl AsRef<str>], name: &str) -> Result<Option<usize>, Diagnostic> {
    let has_exact = names.iter().any(|other| other.as_ref() == name);
    let mut found = (0..names.len()).filter(|&at| match names[at].as_ref() {
        other if has_exact => other == name,
        other => same_name(other, name),
    });
    match (found.next(), found.next()) {
        (Some(first), Some(second)) => {
            let (first, second, name) = (first + 1, second + 1, quote(name));
            Err(Diagnostic::error(format!("columns {first} and {second} are both named {name}"))
                .hint("rename one; in a table, you can also choose a column by its number"))
        }
        (first, _) => Ok(first),
    }
}

impl Columns<'_> {
    pub fn select(self, context: &Context<'_>) -> Result<Selection, Diagnostic> {
        let options = context.options;
        let find = |column: &Column| self.find(column, context);
        let key = options.key.as_ref().map(find).transpose()?;
        let value = options.value.as_ref().map(find).transpose()?;
        let takes_value = context.takes_value();
        let needs_value = context.needs_values() && takes_value;
        let is_member_name = |key: &Heading| matches!(key.address, Address::MemberName);

        let (key, value, by_width) = match (key, value) {
            (Some(key), Some(value)) => (key, Some(value), false),
            (Some(key), None) if !needs_value => (key, None, false),
            (Some(key), None) if is_member_name(&key) => (key, Some(Heading::WHOLE), false),
            (None, value) if self.origin == Origin::Members => {
                (Heading::member_name(), value.or(takes_value.then_some(Heading::WHOLE)), false)
            }
            (key, value) => {
                let other = |given: &Heading| self.other_of_two(given);
                let chosen = match (key, value, self.width) {
                    (None, None, 1) if !needs_value => Some((self.at(0), None)),
                    (None, None, 2) => Some((self.at(0), takes_value.then(|| self.at(1)))),
                    (Some(key), None, 2) => other(&key).map(|value| (key, Some(value))),
                    (None, Some(value), 2) => other(&value).map(|key| (key, Some(value))),
                    _ => None,
                };
                let (key, value) = chosen.ok_or_else(|| self.must_choose(context))?;
                (key, value, true)
            }
        };
        Ok(Selection { by_width, ..Selection::new(key, value, options, find)? })
    }

    fn other_of_two(self, given: &Heading) -> Option<Heading> {
        let position = match &given.address {
            Address::Position(position) | Address::Rest(position) => *position,
            Address::Field(name) => find_name(self.names, name).ok()??,
            _ => return None,
        };
        Some(self.at(1_usize.checked_sub(position)?))
    }

    fn must_choose(self, context: &Context<'_>) -> Diagnostic {
        if self.width == 1 {
            let error = Diagnostic::error("there is one column, so there are no values");
            let flag = context.caller.flag("delimiter", "CHAR");
            return error.hint(match self.origin {
                Origin::Table => {
                    format!("make a set, or name what separates the cells with {flag}")
                }
                _ => format!("add a column of values, or make a set; {}", self.describe()),
            });
        }
        let [key, value] = ["key", "value"].map(|name| context.caller.flag(name, "COLUMN"));
        let (purpose, choice) = match context.caller {
            Caller::IncludeSet => ("", key),
            _ if context.options.key.is_some() => (" for the values", value),
            _ if context.options.row.is_some() => (" for the keys", key),
            _ if context.needs_values() => ("", format!("{key} and {value}")),
            _ => ("", format!("{key} and, for a map, {value}")),
        };
        Diagnostic::error(format!("cannot tell which of {} columns to read{purpose}", self.width))
            .hint(format!("choose with {choice}; {}", self.describe()))
    }

    fn find(self, column: &Column, context: &Context<'_>) -> Result<Heading, Diagnostic> {
        let written = |address| Heading { address, name: Some(column.0.clone()) };
        if self.origin == Origin::Members && column.0 == Column::MEMBER_NAME {
            return Ok(Heading::member_name());
        }
        if let Some(position) = column.position().filter(|&position| position < self.width) {
            self.warn_if_also_a_name(column, position, context);
            return Ok(self.at(position));
        }
        // Rows may be longer than the first, and a header may leave its last columns unnamed.
        let has_cell = |&position: &usize| self.names.is_empty() || position < self.names.len();
        let position = find_name(self.names, &column.0)?.or(column.position().filter(has_cell));
        match (position, column.rest(), self.origin) {
            (Some(position), ..) => Ok(self.at(position)),
            (None, Some(start), _) => Ok(written(Address::Rest(start))),
            (None, None, Origin::Table) => {
                let error = Diagnostic::error(format!("there is no column {}", quote(&column.0)));
                Err(misspelling::suggest(
                    error.hint(self.describe()),
                    &column.0,
                    self.names,
                    context,
                ))
            }
            // Later records may have what the first one lacks.
            (None, None, _) => Ok(written(match column.pointer() {
                Some(pointer) => Address::Pointer(pointer),
                None => Address::Field(column.0.clone()),
            })),
        }
    }

    fn at(self, position: usize) -> Heading {
        let name = self.names.get(position).map(|&name| name.to_owned());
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

    fn warn_if_also_a_name(self, column: &Column, position: usize, context: &Context<'_>) {
        let Some(named) = self.names.iter().position(|name| same_name(name, &column.0)) else {
            return;
        };
        if !same_name(self.names[position], &column.0) {
            context.warn(|| {
                let (written, taken, number) = (quote(&column.0), self.at(position), position + 1);
                let by_name = match self.origin {
                    Origin::Table => format!("+{}", named + 1),
                    _ => Pointer(vec![self.names[named].to_owned()]).to_string(),
                };
                Diagnostic::warning(format!(
                    "{written} is both a name and a number, and is read as the number of {taken}"
                ))
                .hint(format!(
                    "write `+{number}` for that column, or {} for the one named {written}",
                    quote(&by_name),
                ))
            });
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
