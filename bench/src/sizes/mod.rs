//! What a table and its lookups add to a release binary.

pub mod code;
pub mod data;
pub mod packed;
pub mod program;

use crate::report::{Figure, Finding, Target};
use crate::sets::Set;
use crate::timing::mean_and_worst;

/// The mean and the worst of the ratios of sizes, each with its target.
fn summary(names: [String; 2], ratios: &[(f64, &Set)], targets: [Target; 2]) -> Option<Finding> {
    let (mean, worst, set) = mean_and_worst(ratios, f64::gt)?;
    let figures = [
        Figure::Number(mean, targets[0]),
        Figure::Number(worst, targets[1]),
        Figure::Text(set.label()),
    ];
    Some(Finding { names, headings: ["times the size", "at worst", "worst keys"], figures })
}
