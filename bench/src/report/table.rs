//! Markdown tables with aligned columns.

use std::fmt;

pub struct Table(Vec<Vec<String>>);

impl Table {
    pub fn new(heading: impl IntoIterator<Item: ToString>) -> Self {
        let mut table = Self(Vec::new());
        table.row(heading);
        table
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item: ToString>) {
        self.0.push(cells.into_iter().map(|cell| cell.to_string()).collect());
    }

    /// Prints nothing where the filters have left no row.
    pub fn print(&self) {
        if self.0.len() > 1 {
            println!("{self}");
        }
    }
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [heading, rows @ ..] = &self.0[..] else { unreachable!("`new` gave it a heading") };
        let width = |column: usize| self.0.iter().map(|row| row[column].chars().count()).max();
        let widths: Vec<usize> = (0..heading.len()).filter_map(width).collect();
        let rule = widths.iter().map(|&width| "-".repeat(width)).collect();
        for row in [heading, &rule].into_iter().chain(rows) {
            let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("| {cell:width$} "));
            writeln!(out, "{}|", cells.collect::<String>())?;
        }
        Ok(())
    }
}
