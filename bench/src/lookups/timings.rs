//! What a suite measured, and its table of nanoseconds.

use crate::options::Mix;
use crate::report::Table;
use crate::sets::Set;

/// So many contenders fit the width of a page.
const COLUMNS: usize = 5;

/// One contender on one set, under one load.
pub struct Cell {
    pub contender: String,
    pub set: String,
    pub mix: Mix,
    pub nanoseconds: f64,
}

pub struct Timings {
    pub contenders: Vec<String>,
    pub sets: Vec<Set>,
    pub cells: Vec<Cell>,
}

impl Timings {
    /// A cell for each load, or none if the contender sat that set out.
    pub fn of(&self, contender: &str, set: &Set) -> impl Iterator<Item = &Cell> {
        let set = set.label();
        self.cells.iter().filter(move |cell| cell.contender == contender && cell.set == set)
    }

    pub fn print(&self, loads: &[Mix]) {
        let loads: Vec<String> = loads.iter().map(|mix| mix.name()).collect();
        println!("Nanoseconds a lookup, as {}:\n", loads.join(" / "));
        let figure = |&Cell { nanoseconds, .. }: &Cell| {
            format!("{nanoseconds:.0$}", usize::from(nanoseconds < 9.95))
        };
        for contenders in self.contenders.chunks(COLUMNS) {
            let mut table = Table::new(["keys".to_owned()].iter().chain(contenders));
            for set in &self.sets {
                let figures = contenders
                    .iter()
                    .map(|name| self.of(name, set).map(figure).collect::<Vec<_>>().join(" / "));
                table.row([set.label()].into_iter().chain(figures));
            }
            table.print();
        }
    }
}
