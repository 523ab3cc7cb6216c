//! Chooses among the rows that a reader finds, and types their cells.

mod absence;
mod cells;
mod filter;
mod fitting;
mod keyed;
mod keys;
mod misfit;
mod origins;
mod subject;
mod unsplit;
mod untypable;
mod values;
mod variants;
mod zeros;

pub use keyed::Keyed;
pub use origins::Origins;

use crate::data::dataset::Enums;
use crate::data::options::settings::ListSeparator;
use crate::data::read::Diagnostic;
use crate::data::read::context::Context;
use crate::data::read::diagnostic::count;
use crate::data::read::limits::{self, MAX_REPEATED_BYTES, MAX_ROWS};
use crate::data::read::selection::Selection;
use crate::data::read::sink::{Fate, Row, Sink};
use filter::Condition;
use keys::KeyColumn;
use std::iter;
use std::sync::Arc;
use subject::Role;
use values::ValueColumns;

pub struct Rows<'a> {
    context: &'a Context<'a>,
    conditions: Vec<Condition<'a>>,
    keys: KeyColumn<'a>,
    indexes: Vec<KeyColumn<'a>>,
    values: Option<ValueColumns<'a>>,
    /// The rows that were found, that met the conditions, and that then had a key.
    found: usize,
    chosen: usize,
    kept: u32,
    repeated_bytes: u64,
}

/// All that a file gave.
pub struct Typed {
    pub table: Keyed,
    /// Whether a row can have several keys there.
    pub has_key_lists: bool,
    /// In the order of their options.
    pub indexes: Vec<Keyed>,
    pub enums: Enums,
}

impl<'a> Sink<'a> for Rows<'a> {
    fn new(selection: &Selection, context: &'a Context<'a>) -> Self {
        let options = context.options;
        let conditions = iter::zip(&options.filters, &selection.filters);
        let indexes = iter::zip(&options.indexes, &selection.indexes).map(|(index, heading)| {
            KeyColumn::new(Role::Index(index), heading, index.key_type.as_ref(), context)
        });
        Self {
            context,
            conditions: conditions.map(|(filter, it)| Condition::new(filter, it)).collect(),
            keys: KeyColumn::new(Role::Key, &selection.key, options.key_type.as_ref(), context),
            indexes: indexes.collect(),
            values: ValueColumns::new(selection, context),
            found: 0,
            chosen: 0,
            kept: 0,
            repeated_bytes: 0,
        }
    }

    fn push(&mut self, row: &dyn Row) -> Result<Fate, Diagnostic> {
        self.found += 1;
        let mut is_chosen = true;
        for condition in &mut self.conditions {
            is_chosen &= condition.holds(row, self.context)?;
        }
        if !is_chosen {
            return Ok(Fate::Dropped);
        }
        self.chosen += 1;

        let mut keys = self.keys.push(row, self.kept)?;
        for index in &mut self.indexes {
            keys += index.push(row, self.kept)?;
        }
        if keys == 0 {
            return Ok(Fate::Dropped);
        }
        if self.kept as usize == MAX_ROWS {
            return Err(limits::too_many_rows().at(row.place()));
        }
        self.kept += 1;
        if let Some(values) = &mut self.values {
            let further_keys = keys.saturating_sub(1 + self.indexes.len());
            self.repeated_bytes += values.push(row)? as u64 * further_keys as u64;
            if self.repeated_bytes > MAX_REPEATED_BYTES {
                return Err(limits::too_much_repeated().at(row.place()));
            }
        }
        Ok(Fate::Kept)
    }
}

impl Rows<'_> {
    pub fn finish(self) -> Typed {
        let context = self.context;
        if self.keys.is_empty() {
            let rows = count(self.found, "row");
            let reason = match (self.found, self.chosen) {
                (0, _) => "the file has no rows".to_owned(),
                (_, 0) => {
                    let flag = |filter| context.caller.flag("where", filter);
                    let filters = Vec::from_iter(context.options.filters.iter().map(flag));
                    format!("{} drops all {rows}", filters.join(" with "))
                }
                _ => "no row has a key".to_owned(),
            };
            context.warn(|| Diagnostic::warning(format!("{reason}, so the table is empty")));
        }
        self.warn_if_separator_is_idle();
        self.conditions.into_iter().for_each(|condition| condition.finish(context));

        let (values, enums) = self.values.map(ValueColumns::finish).unzip();
        let values = values.map(Arc::new);
        Typed {
            has_key_lists: self.keys.has_lists(),
            table: self.keys.finish(values.clone()),
            indexes: self.indexes.into_iter().map(|index| index.finish(values.clone())).collect(),
            enums: enums.unwrap_or_default(),
        }
    }

    fn warn_if_separator_is_idle(&self) {
        let Some(separator @ ListSeparator::Text(_)) = &self.context.options.list_separator else {
            return;
        };
        let is_used = self.indexes.iter().chain([&self.keys]).any(KeyColumn::splits_cells)
            || self.values.as_ref().is_some_and(ValueColumns::split_cells);
        if !is_used {
            self.context.warn(|| {
                let flag = self.context.caller.flag("list_separator", separator);
                Diagnostic::warning(format!("{flag} splits no cell, since none is read as a list"))
                    .hint("give the column a type such as `[str]`, or for `N..`, `[[str]]`")
            });
        }
    }
}
