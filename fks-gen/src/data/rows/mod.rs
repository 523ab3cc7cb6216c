//! Chooses among the rows that a reader finds, and types their cells.

mod cells;
mod filter;
mod keyed;
mod keys;
mod numbers;
mod origins;
mod pairs;
mod ranges;
mod values;
mod variants;

pub use keyed::Keyed;
#[cfg(feature = "cli")]
pub use keys::single_key;
pub use origins::Origins;

use crate::data::context::Context;
use crate::data::dataset::Enums;
use crate::data::diagnostic::Diagnostic;
use crate::data::limits::{self, MAX_REPEATED_BYTES, MAX_ROWS};
use crate::data::read::row::Row;
use crate::data::read::selection::Selection;
use crate::data::warnings::idle;
use crate::data::warnings::shifts::Shifts;
use filter::Condition;
use keys::KeyColumn;
use numbers::NumberColumn;
use pairs::FirstRow;
use std::iter;
use std::sync::Arc;
use values::ValueColumns;

pub struct Rows<'a> {
    context: &'a Context<'a>,
    conditions: Vec<Condition<'a>>,
    keys: KeyColumn<'a>,
    indexes: Vec<KeyColumn<'a>>,
    values: Option<ValueColumns<'a>>,
    numbers: Option<NumberColumn>,
    shifts: Option<Shifts>,
    first_row: Option<FirstRow>,
    /// The rows that were found, that met the conditions, and that then had a key.
    found: usize,
    chosen: usize,
    kept: u32,
    repeated_bytes: u64,
    too_much_repeated: Option<Diagnostic>,
}

/// All that a file gave.
pub struct Typed {
    pub table: Keyed,
    /// Whether a row can have several keys there.
    pub has_key_lists: bool,
    /// In the order of their options.
    pub indexes: Vec<Keyed>,
    pub enums: Enums,
    /// The error for whoever would copy each row's value for all of its keys, if that is too much.
    pub too_much_repeated: Option<Diagnostic>,
}

/// What `where` made of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Kept,
    Dropped,
}

impl<'a> Rows<'a> {
    pub fn new(selection: &Selection, context: &'a Context<'a>) -> Self {
        let options = context.options;
        let conditions = iter::zip(&options.filters, &selection.filters);
        let indexes = iter::zip(&options.indexes, &selection.indexes)
            .map(|(index, heading)| KeyColumn::of_index(index, heading, context));
        Self {
            context,
            conditions: conditions.map(|(filter, it)| Condition::new(filter, it)).collect(),
            keys: KeyColumn::of_table(&selection.keys, context),
            indexes: indexes.collect(),
            values: ValueColumns::new(selection, context),
            numbers: selection.number.as_ref().map(NumberColumn::new),
            shifts: options.numbers_by_place().then(Shifts::default),
            first_row: None,
            found: 0,
            chosen: 0,
            kept: 0,
            repeated_bytes: 0,
            too_much_repeated: None,
        }
    }

    /// The cell from which a value takes the rest of the line as one text.
    pub fn text_start(&self) -> Option<usize> {
        self.values.as_ref()?.text_start()
    }

    /// Says that rows fill all lines of `text` from this one on, so that a line between them shifts the numbers.
    pub fn expect_lines(&mut self, first: u32, text: &str) {
        self.shifts.iter_mut().for_each(|shifts| shifts.expect_lines(first, text));
    }

    pub fn push(&mut self, row: &dyn Row) -> Result<Fate, Diagnostic> {
        if self.keys.has_one_range() {
            return self.take_range(row);
        }
        let before = self.keys.len();
        let fate = self.take(row)?;
        let keys = self.keys.len() - before;
        if let Some(shifts) = &mut self.shifts {
            shifts.see(row.place(), keys, self.context);
        }
        if let Some(numbers) = self.numbers.as_mut().filter(|_| keys > 0) {
            numbers.push(row, keys, self.context)?;
        }
        Ok(fate)
    }

    /// As `take`, but two rows may stand for one range.
    fn take_range(&mut self, row: &dyn Row) -> Result<Fate, Diagnostic> {
        if let Some(first) = self.first_row.take() {
            first.check_next(row)?;
            if first.is_kept {
                self.keys.extend_range(row)?;
            }
            return Ok(Fate::Dropped);
        }
        self.first_row = FirstRow::of(row)?;
        let fate = self.take(row)?;
        if let Some(first) = &mut self.first_row {
            first.is_kept = fate == Fate::Kept;
        }
        Ok(fate)
    }

    fn take(&mut self, row: &dyn Row) -> Result<Fate, Diagnostic> {
        self.found += 1;
        let mut is_chosen = true;
        for condition in &mut self.conditions {
            is_chosen &= condition.holds(row, self.context)?;
        }
        if !is_chosen {
            return Ok(Fate::Dropped);
        }
        self.chosen += 1;

        let mut most_keys = self.keys.push(row, self.kept)?;
        for index in &mut self.indexes {
            most_keys = most_keys.max(index.push(row, self.kept)?);
        }
        if most_keys == 0 {
            return Ok(Fate::Dropped);
        }
        if self.kept as usize == MAX_ROWS {
            return Err(limits::too_many_rows().at(row.place()));
        }
        self.kept += 1;
        if let Some(values) = &mut self.values {
            self.repeated_bytes += values.push(row)? as u64 * (most_keys - 1) as u64;
            if self.repeated_bytes > MAX_REPEATED_BYTES {
                let error = || limits::too_much_repeated().at(row.place());
                self.too_much_repeated.get_or_insert_with(error);
            }
        }
        Ok(Fate::Kept)
    }

    pub fn finish(self) -> Result<Typed, Diagnostic> {
        if let Some(first) = &self.first_row {
            return Err(first.unended());
        }
        let context = self.context;
        if self.keys.len() == 0 {
            idle::warn_of_empty_table(self.found, self.chosen, context);
        }
        let splits_cells = self.indexes.iter().chain([&self.keys]).any(KeyColumn::splits_cells)
            || self.values.as_ref().is_some_and(ValueColumns::split_cells);
        if !splits_cells {
            idle::warn_of_list_separator(context);
        }
        self.conditions.into_iter().for_each(|condition| condition.finish(context));

        let (values, enums) = self.values.map(ValueColumns::finish).unzip();
        let values = values.map(Arc::new);
        let has_key_lists = self.keys.has_lists();
        let mut table = self.keys.finish(values.clone());
        table.dataset.is_ordered = context.options.is_ordered();
        table.numbers = self.numbers.map(|column| column.numbers).unwrap_or_default();
        Ok(Typed {
            has_key_lists,
            table,
            indexes: self.indexes.into_iter().map(|index| index.finish(values.clone())).collect(),
            enums: enums.unwrap_or_default(),
            too_much_repeated: self.too_much_repeated,
        })
    }
}
