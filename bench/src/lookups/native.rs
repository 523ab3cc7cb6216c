//! Checks and times libraries in this process.

use super::library::Library;
use super::loads::Load;
use crate::sets::Keys;
use crate::timing::{in_turns, seconds};
use std::path::Path;

/// The median seconds that each library takes for the whole load.
pub fn race(field: &[&Library], load: &Load, rounds: usize) -> Vec<f64> {
    match &load.queries {
        Keys::Integers(_, queries) => race_on(field, queries, &load.answers, rounds),
        Keys::Text(queries) => {
            // They lie in one buffer, as the input of a lexer would.
            let buffer = queries.concat();
            let mut end = 0;
            let next = |query: &String| {
                end += query.len();
                &buffer[end - query.len()..end]
            };
            let queries: Vec<&str> = queries.iter().map(next).collect();
            race_on(field, &queries, &load.answers, rounds)
        }
    }
}

fn race_on<Q>(field: &[&Library], queries: &[Q], answers: &[u64], rounds: usize) -> Vec<f64> {
    let loops: Vec<_> = field.iter().map(|library| load(&library.path)).collect();
    for (library, run) in field.iter().zip(&loops) {
        check(library, queries.chunks(1).map(run), answers);
    }
    time(&loops, queries, rounds)
}

/// The median seconds that each loop takes for all `queries`.
pub fn time<Q>(loops: &[impl Fn(&[Q]) -> u64], queries: &[Q], rounds: usize) -> Vec<f64> {
    in_turns(rounds, f64::INFINITY, loops, |run| {
        // Once untimed, to warm the caches.
        run(queries);
        seconds(|| _ = run(queries))
    })
}

pub fn load<Q>(library: &Path) -> impl Fn(&[Q]) -> u64 + use<Q> {
    type Run<Q> = unsafe extern "C" fn(*const Q, usize) -> u64;
    // SAFETY: we wrote the library, with a `run` that takes its set's queries. It is never unloaded.
    let run: Run<Q> = unsafe {
        let loaded = libloading::Library::new(library).expect("it was built");
        *Box::leak(Box::new(loaded)).get(b"run").expect("it exports its loop")
    };
    // SAFETY: `run` only reads that many queries.
    move |queries| unsafe { run(queries.as_ptr(), queries.len()) }
}

fn check(library: &Library, given: impl Iterator<Item = u64>, answers: &[u64]) {
    let Library { contender, set, .. } = library;
    let mut passed = 0;
    for (at, (given, &answer)) in given.zip(answers).enumerate() {
        let is_right =
            if contender.is_filter { given == 1 || answer == 0 } else { given == answer };
        assert!(is_right, "{} is wrong on query {at} of {set}", contender.name);
        passed += usize::from(given != 0);
    }
    if contender.is_filter && answers.iter().all(|&answer| answer == 0) {
        let percent = 100.0 * passed as f64 / answers.len() as f64;
        println!("{} passes {percent:.2}% of the misses on {set}.\n", contender.name);
    }
}
