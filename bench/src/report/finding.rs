//! What a benchmark concludes: one thing measured against another.

use super::{Figure, Table, Target};
use std::collections::HashMap;

/// The headings of the two columns that name a finding.
pub const NAMES: [&str; 2] = ["measured", "reference"];

pub struct Finding {
    /// What was measured, and against what. No two findings of a run share both.
    pub names: [String; 2],
    pub headings: [&'static str; 3],
    pub figures: [Figure; 3],
}

#[derive(Clone, Copy)]
pub enum Unit {
    Seconds,
    Nanoseconds,
    Megabytes,
    Kilobytes,
    BytesAKey,
}

impl Finding {
    pub fn misses(&self) -> bool {
        self.figures.iter().any(Figure::misses)
    }
}

/// What each contender took, by its name.
pub struct Costs {
    pub of: HashMap<&'static str, f64>,
    pub unit: Unit,
    /// How they were measured.
    pub condition: String,
}

impl Costs {
    /// Gives nothing unless both were measured.
    pub fn compare(&self, ours: &str, other: &str, target: Target) -> Option<Finding> {
        let costs = [*self.of.get(ours)?, *self.of.get(other)?];
        let [takes, other_takes] = costs.map(|cost| match self.unit {
            Unit::Seconds => Figure::Text(format!("{cost:.2} s")),
            Unit::Nanoseconds => Figure::Text(format!("{cost:.0} ns")),
            Unit::Megabytes => Figure::Text(format!("{cost:.2} MB")),
            Unit::Kilobytes => Figure::Text(format!("{cost:.0} kB")),
            Unit::BytesAKey => Figure::Text(format!("{cost:.1} bytes a key")),
        });
        Some(Finding {
            names: [format!("{ours}, {}", self.condition), other.to_owned()],
            headings: ["cost", "reference's cost", "ratio"],
            figures: [takes, other_takes, Figure::Number(costs[0] / costs[1], target)],
        })
    }
}

/// Neighbours of one kind share a table.
pub fn print(findings: &[Finding]) {
    for kind in findings.chunk_by(|one, next| one.headings == next.headings) {
        let mut table = Table::new(NAMES.iter().chain(&kind[0].headings));
        for Finding { names, figures, .. } in kind {
            table.row(names.iter().cloned().chain(figures.iter().map(Figure::with_verdict)));
        }
        table.print();
    }
}
