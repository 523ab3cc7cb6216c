//! What the benchmarks share.

use std::time::Instant;

/// The median seconds of each job. The jobs take turns, so that a change in the machine's speed
/// touches all alike, and each runs once untimed before its turn to warm the caches.
pub fn interleaved(rounds: usize, jobs: &mut [impl FnMut()]) -> Vec<f64> {
    let mut times = vec![Vec::new(); jobs.len()];
    for _ in 0..rounds {
        for (job, times) in jobs.iter_mut().zip(&mut times) {
            job();
            let start = Instant::now();
            job();
            times.push(start.elapsed().as_secs_f64());
        }
    }
    times.into_iter().map(median).collect()
}

pub fn median(mut figures: Vec<f64>) -> f64 {
    figures.sort_by(f64::total_cmp);
    figures[figures.len() / 2]
}

pub fn geometric_mean(ratios: impl IntoIterator<Item = f64>) -> Option<f64> {
    let logarithms: Vec<f64> = ratios.into_iter().map(f64::ln).collect();
    (!logarithms.is_empty())
        .then(|| (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp())
}

/// Prints a Markdown table whose first row is the heading.
pub fn print_table(rows: &[Vec<String>]) {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    for (number, row) in rows.iter().enumerate() {
        let cells: Vec<_> =
            row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
        println!("| {} |", cells.join(" | "));
        if number == 0 {
            println!(
                "|{}",
                widths.iter().map(|width| "-".repeat(width + 2) + "|").collect::<String>()
            );
        }
    }
    println!();
}

/// Lays strings out in one buffer, as the input of a lexer would be.
pub fn end_to_end(strings: &[String]) -> Vec<&'static str> {
    let mut rest: &'static str = strings.concat().leak();
    let next = |string: &String| {
        let (first, after) = rest.split_at(string.len());
        rest = after;
        first
    };
    strings.iter().map(next).collect()
}
