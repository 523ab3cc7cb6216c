//! How many times as fast one contender is as another: on average, and at worst.

use super::timings::{Cell, Timings};
use crate::options::Mix;
use crate::report::{Table, Target};
use crate::timing::mean_and_worst;

pub struct Comparison {
    ours: String,
    other: &'static str,
    mix: Option<Mix>,
    fewest_keys: usize,
    mean: Target,
    worst: Target,
}

/// Compares them over every set and load that both have.
pub fn compare(ours: &str, other: &'static str) -> Comparison {
    Comparison {
        ours: ours.into(),
        other,
        mix: None,
        fewest_keys: 0,
        mean: Target::None,
        worst: Target::None,
    }
}

impl Comparison {
    pub fn on(self, mix: Mix) -> Self {
        Self { mix: Some(mix), ..self }
    }

    pub fn on_sets_from(self, fewest_keys: usize) -> Self {
        Self { fewest_keys, ..self }
    }

    pub fn mean_at_least(self, ratio: f64) -> Self {
        Self { mean: Target::AtLeast(ratio), ..self }
    }

    pub fn worst_at_least(self, ratio: f64) -> Self {
        Self { worst: Target::AtLeast(ratio), ..self }
    }

    fn ratios<'a>(&self, timings: &'a Timings) -> Vec<(f64, &'a Cell)> {
        let sets = timings.sets.iter().filter(|set| set.size() >= self.fewest_keys);
        sets.flat_map(|set| timings.of(&self.ours, set).zip(timings.of(self.other, set)))
            .filter(|(ours, _)| self.mix.is_none_or(|mix| mix == ours.mix))
            .map(|(ours, other)| (other.nanoseconds / ours.nanoseconds, ours))
            .collect()
    }

    fn row(&self, timings: &Timings) -> Option<[String; 5]> {
        let (mean, worst, cell) = mean_and_worst(&self.ratios(timings), f64::lt)?;
        let mut against = self.other.to_owned();
        if let Some(mix) = self.mix {
            against += &format!(", {} only", mix.name());
        }
        if self.fewest_keys > 0 {
            against += &format!(", from {} keys", self.fewest_keys);
        }
        let place = format!("{}, {}", cell.set, cell.mix.name());
        Some([self.ours.clone(), against, self.mean.judge(mean), self.worst.judge(worst), place])
    }
}

pub fn print(comparisons: &[Comparison], timings: &Timings) {
    let mut table = Table::new(["what", "against", "times as fast", "at worst", "which is on"]);
    comparisons.iter().filter_map(|one| one.row(timings)).for_each(|row| table.row(row));
    table.print();
}
