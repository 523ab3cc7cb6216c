//! Lookups, side by side: `cargo run --release -- [--chart FILE] [PART OF A SET'S NAME]`

mod chart;
mod loads;
mod report;
mod runtime_built;

mod elsewhere {
    include!(env!("LOOPS_OVER_OUR_TABLES"));
}

use bench_sets::{Contender, Set, Task};
use loads::{LOADS, Load};
use std::hint::black_box;

const ROUNDS: usize = 15;

/// One contender on one set.
pub struct Timing {
    pub name: &'static str,
    pub set: &'static str,
    pub size: usize,
    pub task: Task,
    /// Nanoseconds a lookup, for each of `LOADS`.
    pub nanoseconds: [f64; LOADS.len()],
}

fn main() {
    let mut arguments: Vec<String> = std::env::args().skip(1).collect();
    let chart = arguments
        .iter()
        .position(|flag| flag == "--chart")
        .map(|at| arguments.drain(at..at + 2).nth(1).expect("--chart takes a file"));

    let mut contenders = bench_ours::contenders();
    contenders.extend(elsewhere::contenders());
    contenders.extend(bench_peers::contenders());

    let mut timings = Vec::new();
    for set in bench_sets::all() {
        if arguments.first().is_some_and(|part| !set.name.contains(part)) {
            continue;
        }
        eprintln!("timing {}", set.name);
        contenders.extend(runtime_built::contenders(&set));
        for task in [Task::Get, Task::IgnoreCase, Task::Switch] {
            let field: Vec<_> =
                contenders.iter().filter(|one| one.set == set.name && one.task == task).collect();
            match task {
                _ if field.is_empty() => {}
                Task::IgnoreCase => timings.extend(race(&set.caseless(), task, &field)),
                _ => timings.extend(race(&set, task, &field)),
            }
        }
    }

    report::print(&timings);
    if let Some(path) = chart {
        std::fs::write(path, chart::draw(&timings)).expect("the chart's file is writable");
    }
}

fn race(set: &Set, task: Task, field: &[&Contender]) -> Vec<Timing> {
    let by_load = LOADS.map(|(_, hit_rate)| {
        let load = Load::draw(set, hit_rate, task == Task::IgnoreCase);
        for contender in field.iter().filter(|contender| contender.name != runtime_built::FLOOR) {
            load.check(contender);
        }
        let job = |contender: &Contender| {
            black_box((contender.run)(black_box(load.queries())));
        };
        let mut jobs: Vec<_> = field.iter().map(|contender| || job(contender)).collect();
        fks_bench::interleaved(ROUNDS, &mut jobs)
    });
    let timing = |(at, contender): (usize, &&Contender)| Timing {
        name: contender.name,
        set: set.name,
        size: set.size(),
        task,
        nanoseconds: by_load.each_ref().map(|seconds| seconds[at] * 1e9 / loads::QUERIES as f64),
    };
    field.iter().enumerate().map(timing).collect()
}
