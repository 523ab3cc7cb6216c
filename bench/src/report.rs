//! Markdown tables, and the targets that their ratios are held to.

use std::collections::HashMap;

#[derive(Clone, Copy)]
pub enum Target {
    None,
    AtLeast(f64),
    AtMost(f64),
}

impl Target {
    /// The ratio, and whether it meets the target.
    pub fn judge(self, ratio: f64) -> String {
        let (sign, bound, is_met) = match self {
            Self::None => return format!("{ratio:.2}"),
            Self::AtLeast(bound) => ('≥', bound, ratio >= bound),
            Self::AtMost(bound) => ('≤', bound, ratio <= bound),
        };
        format!("{ratio:.2} ({} {sign} {bound:.2})", if is_met { "meets" } else { "MISSES" })
    }
}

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
        let [heading, rows @ ..] = &self.0[..] else { unreachable!("`new` gave it a heading") };
        if rows.is_empty() {
            return;
        }
        let width = |column: usize| self.0.iter().map(|row| row[column].chars().count()).max();
        let widths: Vec<usize> = (0..heading.len()).filter_map(width).collect();
        let rule = widths.iter().map(|&width| "-".repeat(width)).collect();
        for row in [heading, &rule].into_iter().chain(rows) {
            let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("| {cell:width$} "));
            println!("{}|", cells.collect::<String>());
        }
        println!();
    }
}

/// A figure for each contender, by its name.
pub type Figures = HashMap<&'static str, f64>;

/// A table that sets figures beside each other, in pairs.
pub struct Ratios(Table);

impl Ratios {
    pub fn new(title: &str) -> Self {
        Self(Table::new([title, "takes", "against", "which takes", "ratio"]))
    }

    /// Adds a row, if both were measured.
    pub fn compare(&mut self, figures: &Figures, names: [&str; 2], unit: &str, target: Target) {
        let [Some(ours), Some(other)] = names.map(|name| figures.get(name)) else { return };
        let [measured, against] = [ours, other].map(|figure| format!("{figure:.2} {unit}"));
        self.0.row([names[0], &measured, names[1], &against, &target.judge(ours / other)]);
    }

    pub fn print(&self) {
        self.0.print();
    }
}
