//! Times the published crate and the moved one in turns.

use std::hint::black_box;
use std::time::Instant;

const ROUNDS: usize = 31;

/// Prints the median time of each, and their ratio. They must give the same result.
pub fn race<T: PartialEq>(what: &str, old: impl Fn() -> T, new: impl Fn() -> T) {
    assert!(old() == new(), "{what}: the answers differ");
    let time = |job: &dyn Fn() -> T| {
        let start = Instant::now();
        black_box(job());
        start.elapsed().as_secs_f64() * 1e3
    };
    let rounds = Vec::from_iter((0..ROUNDS).map(|_| [time(&old), time(&new)]));
    let [old, new] = [0, 1].map(|which| {
        let mut times = Vec::from_iter(rounds.iter().map(|round| round[which]));
        times.sort_by(f64::total_cmp);
        times[ROUNDS / 2]
    });
    println!("{what:28} {old:10.2} ms {new:10.2} ms {:8.2} times as fast", old / new);
}
