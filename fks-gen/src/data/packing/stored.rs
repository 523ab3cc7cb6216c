//! The values that a file stores: those of the rows that still have a key. A dropped row then
//! leaves no trace in the file's bytes.

use crate::data::dataset::{Dataset, Values};
use std::borrow::Cow;

/// Of one table, or of several that have the same values.
pub struct Stored<'a> {
    /// A set has none.
    pub values: Option<Cow<'a, Values>>,
    /// For each table, the place of each key's value.
    rows: Vec<Cow<'a, [u32]>>,
}

impl<'a> Stored<'a> {
    pub fn of(sharing: &[&'a Dataset]) -> Self {
        let Some(values) = sharing[0].values.as_deref() else {
            return Self { values: None, rows: Vec::new() };
        };
        let mut is_used = vec![false; values.rows()];
        sharing.iter().flat_map(|table| &table.rows).for_each(|&row| is_used[row as usize] = true);
        if !is_used.contains(&false) {
            let rows = sharing.iter().map(|table| Cow::from(&table.rows)).collect();
            return Self { values: Some(Cow::Borrowed(values)), rows };
        }
        let (mut used, mut places) = (Vec::new(), Vec::new());
        for (row, is_used) in (0..).zip(is_used) {
            places.push(used.len() as u32);
            used.extend(is_used.then_some(row));
        }
        let rows = |table: &&Dataset| table.rows.iter().map(|&row| places[row as usize]).collect();
        let rows = sharing.iter().map(rows).collect();
        Self { values: Some(Cow::Owned(values.gather(&used))), rows }
    }

    /// The place of each key's value in one of the tables, unless that is the key's own place.
    pub fn rows(&self, table: usize) -> Option<&[u32]> {
        let rows = &**self.rows.get(table)?;
        (!rows.iter().copied().eq(0..rows.len() as u32)).then_some(rows)
    }
}
