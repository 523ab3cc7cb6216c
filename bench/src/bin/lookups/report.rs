//! The timings as Markdown tables.

use crate::Timing;
use crate::loads::LOADS;
use crate::runtime_built::FLOOR;
use bench_sets::Task;
use fks_bench::{geometric_mean, print_table};

fn is_ours(name: &str) -> bool {
    name.starts_with("fks")
}

fn is_peer(name: &str) -> bool {
    !is_ours(name) && name != FLOOR
}

/// The distinct values of one field, in the order met.
pub fn distinct<'a>(
    timings: &[&'a Timing],
    field: impl Fn(&Timing) -> &'static str,
) -> Vec<&'a Timing> {
    let is_first = |&(at, timing): &(usize, &&Timing)| {
        !timings[..at].iter().any(|earlier| field(earlier) == field(timing))
    };
    timings.iter().enumerate().filter(is_first).map(|(_, &timing)| timing).collect()
}

pub fn find<'a>(timings: &[&'a Timing], set: &str, name: &str) -> Option<&'a Timing> {
    timings.iter().copied().find(|timing| timing.set == set && timing.name == name)
}

/// How many times as fast `name` is as `other`, over every cell that both have.
pub fn speedup(timings: &[&Timing], name: &str, other: &str) -> Option<f64> {
    let pairs = timings
        .iter()
        .filter(|own| own.name == name)
        .filter_map(|own| Some((own, find(timings, own.set, other)?)));
    geometric_mean(pairs.flat_map(|(own, other)| {
        (0..LOADS.len()).map(|load| other.nanoseconds[load] / own.nanoseconds[load])
    }))
}

pub fn print(all: &[Timing]) {
    for (task, title) in
        [(Task::Get, "get"), (Task::IgnoreCase, "ignoring case"), (Task::Switch, "switch")]
    {
        let timings: Vec<&Timing> = all.iter().filter(|timing| timing.task == task).collect();
        if timings.iter().any(|timing| is_peer(timing.name)) {
            println!(
                "{title}: nanoseconds a lookup, as {}\n",
                LOADS.map(|(name, _)| name).join(" / ")
            );
            if task == Task::Get {
                print_times(&timings, |name| !is_peer(name));
                print_times(&timings, is_peer);
            } else {
                print_times(&timings, |_| true);
            }
            print_speedups(&timings);
            print_losses(&timings);
        }
    }
}

fn print_times(timings: &[&Timing], shown: impl Fn(&str) -> bool) {
    let names: Vec<&str> = distinct(timings, |timing| timing.name)
        .iter()
        .map(|timing| timing.name)
        .filter(|name| shown(name))
        .collect();
    let mut rows = vec![["keys"].iter().chain(&names).map(|name| name.to_string()).collect()];
    for Timing { set, size, .. } in distinct(timings, |timing| timing.set) {
        let figure = |time: f64| format!("{time:.0$}", usize::from(time < 9.95));
        let cell = |name: &&str| {
            find(timings, set, name)
                .map_or(String::new(), |timing| timing.nanoseconds.map(figure).join(" / "))
        };
        rows.push([format!("{size} {set}")].into_iter().chain(names.iter().map(cell)).collect());
    }
    print_table(&rows);
}

fn print_speedups(timings: &[&Timing]) {
    let names = distinct(timings, |timing| timing.name).into_iter().map(|timing| timing.name);
    let (ours, others): (Vec<&str>, Vec<&str>) = names.partition(|name| is_ours(name));
    let mut rows =
        vec![["times as fast as"].iter().chain(&others).map(|name| name.to_string()).collect()];
    for name in ours {
        let cell = |other: &&str| {
            speedup(timings, name, other).map_or(String::new(), |ratio| format!("{ratio:.2}"))
        };
        rows.push([name.to_owned()].into_iter().chain(others.iter().map(cell)).collect());
    }
    print_table(&rows);
}

/// Every cell in which a peer beats a table that is defined beside its user, the worst first.
fn print_losses(timings: &[&Timing]) {
    let mut losses = Vec::new();
    for own in timings
        .iter()
        .filter(|timing| ["fks Map", "fks StrMap", "fks switch!"].contains(&timing.name))
    {
        for (load, (load_name, _)) in LOADS.iter().enumerate() {
            let peers = timings.iter().filter(|peer| peer.set == own.set && is_peer(peer.name));
            let Some(best) =
                peers.min_by(|a, b| a.nanoseconds[load].total_cmp(&b.nanoseconds[load]))
            else {
                continue;
            };
            let ratio = own.nanoseconds[load] / best.nanoseconds[load];
            if ratio > 1.0 {
                losses.push((
                    ratio,
                    format!("{} on {}, {load_name}", own.name, own.set),
                    best.name,
                ));
            }
        }
    }
    losses.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (ratio, cell, peer) in losses {
        println!("- {cell}: {:.0}% slower than {peer}", (ratio - 1.0) * 100.0);
    }
    println!();
}
