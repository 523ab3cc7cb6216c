//! Range tables, beside the crates and the code that people use for the same files.

mod contenders;
mod subjects;

use crate::builds::programs::{time_rebuilds, with_items};
use crate::lookups::contender::Lookup;
use crate::lookups::loads::QUERIES;
use crate::lookups::{library, native};
use crate::options::Options;
use crate::project::Profile;
use crate::report::{Figure, Finding, Table, Target};
use crate::sizes::program::{CODE, DATA, section_bytes};
use crate::timing::geometric_mean;
use contenders::{COMPACT, Contender, FAST, ICU, IDENT, SEARCH};
use std::collections::HashMap;
use std::iter::zip;
use std::path::PathBuf;
use subjects::{Row, Subject, value_of};

/// What one contender took.
struct Outcome {
    name: &'static str,
    kilobytes: f64,
    /// For each load.
    nanoseconds: Vec<f64>,
}

pub fn run(options: &Options) -> Vec<Finding> {
    let wanted = |it: &Subject| options.wants_keys(it.name(), !it.is_unicode());
    let subjects = Subject::ALL.into_iter().filter(wanted);
    subjects.flat_map(|subject| findings(subject, &race(subject, options))).collect()
}

pub fn rebuild(options: &Options) -> Option<Finding> {
    const OURS: &str = "RangeMap";
    const SCRIPT: &str = "that of Script";
    let programs = [(OURS, Subject::Ipv4), (SCRIPT, Subject::Script)].map(|(name, subject)| {
        let Contender { dependencies, items, .. } =
            contenders::ours(FAST, subject, &subject.rows());
        let items = format!("{items}\nuse table::MAP;");
        (
            name,
            with_items(&format!("ranges {name}"), &dependencies, &items, "&key.parse().unwrap()"),
        )
    });
    let release = ("build", Profile::Release);
    let seconds = time_rebuilds("IPv4, release rebuild", &programs, release, options);
    seconds.compare(OURS, SCRIPT, Target::None)
}

fn race(subject: Subject, options: &Options) -> Vec<Outcome> {
    let rows = subject.rows();
    let mut field = contenders::all(subject, &rows);
    field.retain(|contender| options.wants(contender.name));
    let build = |name: &str, dependencies: &str, items: &str, answer: &str| {
        let (items, answer) = (items.to_owned(), format!("({answer}) as u64"));
        let source =
            Lookup { items, setup: "", answer }.timed_loop(subject.key_type(), subject.key_type());
        let (name, label) = (format!("ranges {name}"), [subject.name().to_owned()]);
        library::build(&name, dependencies, Profile::Release, label, |_| source.clone(), options)
            .remove(0)
    };
    let empty = build("no table", "", "", "key");
    let paths = Vec::from_iter(
        field.iter().map(|it| build(it.name, &it.dependencies, &it.items, it.answer)),
    );
    if options.build_only {
        return Vec::new();
    }

    // A `match` has its table in its code.
    let bytes = |path| section_bytes(path, &[CODE, DATA].concat());
    let without_table = bytes(&empty);
    let mut outcomes = Vec::from_iter(zip(&field, &paths).map(|(it, path)| Outcome {
        name: it.name,
        kilobytes: (bytes(path) - without_table) / 1e3,
        nanoseconds: Vec::new(),
    }));
    let loads = subject.loads(&rows);
    for (_, queries) in &loads {
        let rounds = options.rounds_or(21);
        let seconds = match subject {
            Subject::Ipv6 => time(&field, &paths, &rows, queries, rounds),
            _ => {
                let queries = Vec::from_iter(queries.iter().map(|&query| query as u32));
                time(&field, &paths, &rows, &queries, rounds)
            }
        };
        for (outcome, seconds) in zip(&mut outcomes, seconds) {
            outcome.nanoseconds.push(seconds * 1e9 / QUERIES as f64);
        }
    }

    println!("Nanoseconds a lookup:\n");
    let mut table = Table::new([subject.name()].into_iter().chain(loads.iter().map(|it| it.0)));
    for Outcome { name, nanoseconds, .. } in &outcomes {
        let figures = nanoseconds.iter().map(|time| format!("{time:.2}"));
        table.row([name.to_string()].into_iter().chain(figures));
    }
    table.print();
    outcomes
}

fn time<Q: Copy + Into<u128>>(
    field: &[Contender],
    paths: &[PathBuf],
    rows: &[Row],
    queries: &[Q],
    rounds: usize,
) -> Vec<f64> {
    let loops = Vec::from_iter(paths.iter().map(|path| native::load(path)));
    for (contender, run) in zip(field, &loops) {
        let answers = queries.chunks(1).map(|it| (run(it), value_of(rows, it[0].into())));
        let allowed = if contender.is_published { QUERIES / 1000 } else { 0 };
        assert!(strays(answers) <= allowed, "{} is wrong", contender.name);
    }
    native::time(&loops, queries, rounds)
}

/// How many answers go against the commonest pairing of a number with a value of the file.
fn strays<'a>(answers: impl Iterator<Item = (u64, Option<&'a str>)>) -> usize {
    let mut counts = HashMap::<_, usize>::new();
    answers.for_each(|pair| *counts.entry(pair).or_default() += 1);
    let mut pairs = Vec::from_iter(counts);
    pairs.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let is_stray = |at: &usize| {
        let (number, value) = pairs[*at].0;
        pairs[..*at].iter().any(|(commoner, _)| commoner.0 == number || commoner.1 == value)
    };
    (0..pairs.len()).filter(is_stray).map(|at| pairs[at].1).sum()
}

fn findings(subject: Subject, outcomes: &[Outcome]) -> Vec<Finding> {
    let (ours, others): (Vec<_>, Vec<_>) =
        outcomes.iter().partition(|it| [FAST, COMPACT].contains(&it.name));
    let finding = |ours: &Outcome, other: &Outcome| {
        let ratios = zip(&other.nanoseconds, &ours.nanoseconds).map(|(other, ours)| other / ours);
        let (speed, size) = targets(subject, ours.name, other.name);
        Finding {
            names: [format!("{}, {}", subject.name(), ours.name), other.name.into()],
            headings: ["times as fast", "kB", "reference's kB"],
            figures: [
                Figure::Number(geometric_mean(ratios).expect("there are loads"), speed),
                Figure::Count(ours.kilobytes, size),
                Figure::Count(other.kilobytes, Target::None),
            ],
        }
    };
    ours.iter().flat_map(|ours| others.iter().map(|other| finding(ours, other))).collect()
}

/// For the speed, and for our kilobytes.
fn targets(subject: Subject, ours: &str, other: &str) -> (Target, Target) {
    use Target::{AtLeast, AtMost, None};
    match (subject, ours, other) {
        (Subject::Script | Subject::Category, FAST, ICU) => (AtLeast(1.75), AtMost(60.0)),
        (Subject::Script | Subject::Category, COMPACT, ICU) => (AtLeast(1.2), AtMost(24.0)),
        (Subject::XidContinue, FAST, IDENT) => (AtLeast(1.0), AtMost(12.0)),
        (Subject::XidContinue, COMPACT, IDENT) => (None, AtMost(6.0)),
        (Subject::Ipv4, FAST, SEARCH) => (AtLeast(3.0), AtMost(2200.0)),
        _ => (None, None),
    }
}
