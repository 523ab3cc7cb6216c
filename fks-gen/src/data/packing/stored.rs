//! The values that a file stores. They depend on its entries alone, and not on the rows that were
//! dropped or on how keys were grouped into rows, so the same entries give the same bytes.

use crate::data::dataset::{Dataset, Values};
use std::borrow::Cow;

/// Of some tables that have the same values.
pub struct Stored<'a> {
    /// A set has none.
    pub values: Option<Cow<'a, Values>>,
    /// For each of several tables, the value of each key. A lone table has its values in key order.
    pub rows: Vec<Vec<u32>>,
}

impl<'a> Stored<'a> {
    pub fn of(sharing: &[&'a Dataset]) -> Self {
        let Some(values) = sharing[0].values.as_deref() else {
            return Self { values: None, rows: Vec::new() };
        };
        if let [lone] = sharing {
            return Self { values: Some(only(values, &lone.rows)), rows: Vec::new() };
        }
        let mut is_used = vec![false; values.rows()];
        sharing.iter().flat_map(|table| &table.rows).for_each(|&row| is_used[row as usize] = true);
        let (mut used, mut places) = (Vec::new(), Vec::new());
        for (row, is_used) in (0..).zip(is_used) {
            places.push(used.len() as u32);
            used.extend(is_used.then_some(row));
        }
        let rows = |table: &&Dataset| table.rows.iter().map(|&row| places[row as usize]).collect();
        Self { values: Some(only(values, &used)), rows: sharing.iter().map(rows).collect() }
    }
}

/// These rows, in this order. Most files need no copy for that.
fn only<'a>(values: &'a Values, rows: &[u32]) -> Cow<'a, Values> {
    let are_all = rows.iter().copied().eq(0..values.rows() as u32);
    if are_all { Cow::Borrowed(values) } else { Cow::Owned(values.gather(rows)) }
}
