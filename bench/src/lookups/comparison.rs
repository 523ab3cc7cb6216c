//! How many times as fast one contender is as another: on average, and at worst.

use super::timings::{Cell, Timings};
use crate::options::Mix;
use crate::report::{Figure, Finding, Target};
use crate::timing::mean_and_worst;

pub struct Comparison {
    ours: String,
    other: String,
    mix: Option<Mix>,
    keys: Option<usize>,
    mean: Target,
    worst: Target,
}

/// Compares them over every set and load that both have.
pub fn compare(ours: &str, other: &str) -> Comparison {
    Comparison {
        ours: ours.into(),
        other: other.into(),
        mix: None,
        keys: None,
        mean: Target::None,
        worst: Target::None,
    }
}

impl Comparison {
    pub fn on(self, mix: Mix) -> Self {
        Self { mix: Some(mix), ..self }
    }

    pub fn on_sets_of(self, keys: usize) -> Self {
        Self { keys: Some(keys), ..self }
    }

    pub fn mean_at_least(self, ratio: f64) -> Self {
        Self { mean: Target::AtLeast(ratio), ..self }
    }

    pub fn worst_at_least(self, ratio: f64) -> Self {
        Self { worst: Target::AtLeast(ratio), ..self }
    }

    fn ratios<'a>(&self, timings: &'a Timings) -> Vec<(f64, &'a Cell)> {
        let sets =
            timings.sets.iter().filter(|set| self.keys.is_none_or(|keys| keys == set.size()));
        sets.flat_map(|set| timings.of(&self.ours, set).zip(timings.of(&self.other, set)))
            .filter(|(ours, _)| self.mix.is_none_or(|mix| mix == ours.mix))
            .map(|(ours, other)| (other.nanoseconds / ours.nanoseconds, ours))
            .collect()
    }

    /// Gives nothing unless both were timed. `condition` follows our contender's name.
    pub fn finding(&self, timings: &Timings, condition: &str) -> Option<Finding> {
        let (mean, worst, cell) = mean_and_worst(&self.ratios(timings), f64::lt)?;
        let mut what = format!("{}{condition}", self.ours);
        if let Some(mix) = self.mix {
            what += &format!(", {} only", mix.name());
        }
        if let Some(keys) = self.keys {
            what += &format!(", {keys} keys");
        }
        Some(Finding {
            names: [what, self.other.clone()],
            headings: ["times as fast", "at worst", "worst keys and load"],
            figures: [
                Figure::Number(mean, self.mean),
                Figure::Number(worst, self.worst),
                Figure::Text(format!("{}, {}", cell.set, cell.mix.name())),
            ],
        })
    }
}
