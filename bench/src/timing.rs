//! Takes timings, and averages them.

use std::time::Instant;

pub fn seconds(job: impl FnOnce()) -> f64 {
    let start = Instant::now();
    job();
    start.elapsed().as_secs_f64()
}

/// The median seconds of each contender. They take turns, so that a change in the machine's speed
/// touches all alike. One whose seconds add up to `patience` sits the further rounds out.
pub fn in_turns<T>(
    rounds: usize,
    patience: f64,
    contenders: &[T],
    measure: impl Fn(&T) -> f64,
) -> Vec<f64> {
    let mut figures = vec![Vec::new(); contenders.len()];
    for _ in 0..rounds {
        for (contender, figures) in contenders.iter().zip(&mut figures) {
            if figures.iter().sum::<f64>() < patience {
                figures.push(measure(contender));
            }
        }
    }
    figures.into_iter().map(median).collect()
}

pub fn median(mut figures: Vec<f64>) -> f64 {
    figures.sort_by(f64::total_cmp);
    (figures[(figures.len() - 1) / 2] + figures[figures.len() / 2]) / 2.0
}

pub fn geometric_mean(ratios: impl IntoIterator<Item = f64>) -> Option<f64> {
    let logarithms: Vec<f64> = ratios.into_iter().map(f64::ln).collect();
    (!logarithms.is_empty())
        .then(|| (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp())
}

/// The geometric mean of some ratios, and the worst of them with what it was measured on.
pub fn mean_and_worst<T: Copy>(
    ratios: &[(f64, T)],
    is_worse: fn(&f64, &f64) -> bool,
) -> Option<(f64, f64, T)> {
    let (worst, place) = *ratios
        .iter()
        .reduce(|worst, next| if is_worse(&next.0, &worst.0) { next } else { worst })?;
    Some((geometric_mean(ratios.iter().map(|&(ratio, _)| ratio))?, worst, place))
}
