//! Which columns of a table, or fields of a record, hold the keys and the values.

use super::caller::Caller;
use super::context::Context;
use super::diagnostic::{Diagnostic, count, quote};
use super::settings::Column;

const LISTED_NAMES: usize = 12;

/// The columns on offer.
#[derive(Clone, Copy)]
pub struct Columns<'a> {
    pub width: usize,
    /// One for each column, or none if there is no header.
    pub names: &'a [&'a str],
}

/// Columns, counted from 0.
#[derive(Clone, Copy)]
pub struct Selection {
    pub key: usize,
    pub value: Option<usize>,
}

impl Column {
    /// Its place from 0, if it is the number of one of `width` columns.
    pub fn position(&self, width: usize) -> Option<usize> {
        self.0.parse::<usize>().ok()?.checked_sub(1).filter(|&position| position < width)
    }
}

/// Whether two names differ only in letter case, or in the space around them.
pub fn same_name(left: &str, right: &str) -> bool {
    let fold = |name| str::trim(name).chars().flat_map(char::to_lowercase);
    fold(left).eq(fold(right))
}

impl Columns<'_> {
    pub fn select(self, context: &Context<'_>) -> Result<Selection, Diagnostic> {
        let find = |column: &Option<Column>| column.as_ref().map(|c| self.find(c)).transpose();
        let (key, value) = (find(&context.options.key)?, find(&context.options.value)?);
        let wants_set = context.caller == Caller::IncludeSet;

        let (key, value) = match (key, value, self.width) {
            (Some(key), Some(value), _) => (key, Some(value)),
            (Some(key), None, _) if !context.needs_values() => (key, None),
            (None, None, 1) if !context.needs_values() => (0, None),
            (None, None, 2) => (0, (!wants_set).then_some(1)),
            (Some(key), None, 2) => (key, Some(1 - key)),
            (None, Some(value), 2) => (1 - value, Some(value)),
            (_, _, 1) => {
                return Err(Diagnostic::error("there is one column, so there are no values")
                    .hint("add a column of values, or make a set"));
            }
            _ => return Err(self.must_choose(context)),
        };
        Ok(Selection { key, value })
    }

    fn must_choose(self, context: &Context<'_>) -> Diagnostic {
        let [key, value] = ["key", "value"].map(|name| context.caller.flag(name, "COLUMN"));
        let (purpose, choice) = match context.caller {
            Caller::IncludeSet => ("", key),
            _ if context.options.key.is_some() => (" for the values", value),
            _ if context.needs_values() => ("", format!("{key} and {value}")),
            _ => ("", format!("{key} and, for a map, {value}")),
        };
        Diagnostic::error(format!("cannot tell which of {} columns to read{purpose}", self.width))
            .hint(format!("choose with {choice}; {}", self.describe()))
    }

    fn find(self, column: &Column) -> Result<usize, Diagnostic> {
        match column.position(self.width) {
            Some(position) => Ok(position),
            None => self.find_name(&column.0),
        }
    }

    /// The column with exactly this name, or else the one with much the same.
    pub fn find_name(self, name: &str) -> Result<usize, Diagnostic> {
        let has_exact = self.names.contains(&name);
        let mut found = (0..self.names.len()).filter(|&at| match self.names[at] {
            other if has_exact => other == name,
            other => same_name(other, name),
        });
        match (found.next(), found.next()) {
            (Some(position), None) => Ok(position),
            (Some(first), Some(second)) => {
                let (first, second, name) = (first + 1, second + 1, quote(name));
                Err(Diagnostic::error(format!(
                    "columns {first} and {second} are both named {name}"
                ))
                .hint("rename one; in a table, you can also choose a column by its number"))
            }
            (None, _) => Err(Diagnostic::error(format!("there is no column {}", quote(name)))
                .hint(self.describe())),
        }
    }

    fn describe(self) -> String {
        if self.names.is_empty() {
            return format!("this row has {}, known by number from 1", count(self.width, "column"));
        }
        let listed: Vec<_> = self.names.iter().take(LISTED_NAMES).map(|name| quote(name)).collect();
        let more = if self.names.len() > LISTED_NAMES { ", …" } else { "" };
        format!("the columns are {}{more}", listed.join(", "))
    }
}
