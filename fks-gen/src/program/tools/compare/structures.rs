//! Builds each structure, checks its answers, and times it.

use super::workload::{Key, Workload};
use super::{Rates, Row, memory};
use crate::data::diagnostic::Diagnostic;
use crate::{FrozenOptions, Scheme};
use fks_runtime::dynamic::{Family, Matrix, ModPrime, MultiplyShift, Tabulation};
use fks_runtime::{BloomFilter, ChainedMap, CuckooMap, ProbingMap};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::collections::{BTreeMap, HashMap};
use std::fmt::Display;
use std::hint::black_box;
use std::time::{Duration, Instant};

const BLOOM_RATE: f64 = 0.01;
/// A figure is the median of so many rounds, or of those that fit in the time allowed.
const ROUNDS: usize = 7;
const TIME_FOR_A_FIGURE: Duration = Duration::from_millis(50);

type Name = (&'static str, Option<&'static str>);

/// The structures are built one at a time, so that memory need hold only the largest.
pub fn measure_all<K: Key>(workload: &Workload<K>) -> Result<Vec<Row>, Diagnostic> {
    let mut rows = vec![
        workload.frozen("fks", Scheme::Fast)?,
        workload.frozen("fks-compact", Scheme::Compact)?,
        workload.frozen("fks-textbook", Scheme::Textbook)?,
    ];
    let by_family = [
        workload.dynamic::<ModPrime>("mod-prime")?,
        workload.dynamic::<Matrix>("matrix")?,
        workload.dynamic::<Tabulation>("tabulation")?,
        workload.dynamic::<MultiplyShift>("multiply-shift")?,
    ];
    let mut by_family = by_family.map(IntoIterator::into_iter);
    for _ in 0..by_family[0].len() {
        rows.extend(by_family.iter_mut().filter_map(Iterator::next));
    }
    rows.extend([workload.bloom()?, workload.sorted_array()?]);
    rows.extend(workload.standard()?);
    Ok(rows)
}

impl<K: Key> Workload<K> {
    fn entries(&self) -> impl Iterator<Item = (K, u32)> {
        self.keys.iter().copied().zip(0..)
    }

    /// Not the stream that drew the queries.
    fn rng(&self) -> ChaCha8Rng {
        ChaCha8Rng::seed_from_u64(!self.seed)
    }

    fn frozen(&self, structure: &'static str, scheme: Scheme) -> Result<Row, Diagnostic> {
        let options = FrozenOptions::new().scheme(scheme).seed(self.seed);
        let (map, seconds) = time(|| options.build(self.entries()));
        let map = map.map_err(error)?;
        // That every key is found at its one candidate is what `map_row` checks.
        let get = |key: &K| map.get(key.query()).copied();
        self.map_row((structure, None), seconds, map.heap_bytes(), Some(1), get)
    }

    fn dynamic<F: Family>(&self, family: &'static str) -> Result<[Row; 3], Diagnostic> {
        macro_rules! row {
            ($structure:literal, $map:ident) => {{
                let (map, seconds) = time(|| {
                    let mut map = $map::<K, u32, F>::with_rng(&mut self.rng());
                    map.extend(self.entries());
                    map
                });
                let (bytes, probes) = (map.heap_bytes(), Some(map.longest_probe()));
                let get = |key: &K| map.get(key).copied();
                self.map_row(($structure, Some(family)), seconds, bytes, probes, get)?
            }};
        }
        Ok([
            row!("chaining", ChainedMap),
            row!("linear-probing", ProbingMap),
            row!("cuckoo", CuckooMap),
        ])
    }

    fn bloom(&self) -> Result<Row, Diagnostic> {
        let (filter, seconds) = time(|| {
            BloomFilter::with_rate(self.keys.len(), BLOOM_RATE, &mut self.rng()).map(
                |mut filter| {
                    filter.extend(&self.keys);
                    filter
                },
            )
        });
        let filter = filter.map_err(error)?;
        if let Some(lost) = self.keys.iter().find(|key| !filter.contains(key)) {
            return Err(wrong_answer(("bloom", None), lost));
        }
        let passed = self.misses.iter().filter(|miss| filter.contains(miss)).count();
        let measured = passed as f64 / self.misses.len() as f64;
        let (bytes, probes) = (filter.bits() as usize / 8, Some(filter.hashes() as usize));
        let row = self
            .row(("bloom", None), seconds, bytes, probes, |key| filter.contains(key).then_some(0));
        Ok(Row { rates: Some(Rates { measured, predicted: filter.predicted_rate() }), ..row })
    }

    fn sorted_array(&self) -> Result<Row, Diagnostic> {
        let (array, seconds) = time(|| {
            let mut array: Box<[(K, u32)]> = self.entries().collect();
            array.sort_unstable();
            array
        });
        let probes_for = |key: &K| {
            let mut probes = 0;
            _ = array.binary_search_by(|entry| {
                probes += 1;
                entry.0.cmp(key)
            });
            probes
        };
        let probes = self.hits.iter().map(probes_for).max();
        let get = |key: &K| Some(array[array.binary_search_by(|entry| entry.0.cmp(key)).ok()?].1);
        self.map_row(("sorted-array", None), seconds, size_of_val(&*array), probes, get)
    }

    fn standard(&self) -> Result<[Row; 2], Diagnostic> {
        macro_rules! row {
            ($structure:literal, $map:ident, $bytes:path) => {{
                let (map, seconds) = time(|| self.entries().collect::<$map<K, u32>>());
                let get = |key: &K| map.get(key).copied();
                self.map_row(($structure, None), seconds, $bytes(&map), None, get)?
            }};
        }
        Ok([
            row!("btree", BTreeMap, memory::of_btree),
            row!("std-hashmap", HashMap, memory::of_hash_map),
        ])
    }

    /// Every map must give the same answers: each key its own value, and each miss none.
    fn map_row(
        &self,
        name: Name,
        build_seconds: f64,
        bytes: usize,
        worst_probes: Option<usize>,
        get: impl Fn(&K) -> Option<u32>,
    ) -> Result<Row, Diagnostic> {
        let hits = self.entries().map(|(key, value)| (key, Some(value)));
        let mut answers = hits.chain(self.misses.iter().map(|&miss| (miss, None)));
        if let Some((query, _)) = answers.find(|(query, answer)| get(query) != *answer) {
            return Err(wrong_answer(name, &query));
        }
        let text: usize = self.keys.iter().map(K::text_bytes).sum();
        Ok(self.row(name, build_seconds, bytes + text, worst_probes, get))
    }

    fn row(
        &self,
        (structure, family): Name,
        build_seconds: f64,
        bytes: usize,
        worst_probes: Option<usize>,
        get: impl Fn(&K) -> Option<u32>,
    ) -> Row {
        let [hit_ns, miss_ns] = [&self.hits, &self.misses].map(|queries| {
            let sum = || black_box(queries).iter().filter_map(&get).fold(0, u32::wrapping_add);
            time(sum).1 * 1e9 / queries.len() as f64
        });
        let keys = self.keys.len() as f64;
        Row {
            structure,
            family,
            hit_ns,
            miss_ns,
            build_ns_per_key: build_seconds * 1e9 / keys,
            bytes_per_key: bytes as f64 / keys,
            worst_probes,
            rates: None,
        }
    }
}

/// The result of `work`, and the median of the seconds that it takes.
fn time<T>(work: impl Fn() -> T) -> (T, f64) {
    let (began, mut seconds) = (Instant::now(), Vec::new());
    loop {
        let start = Instant::now();
        let result = black_box(work());
        seconds.push(start.elapsed().as_secs_f64());
        if seconds.len() == ROUNDS || began.elapsed() > TIME_FOR_A_FIGURE {
            seconds.sort_by(f64::total_cmp);
            return (result, seconds[(seconds.len() - 1) / 2]);
        }
    }
}

fn error(cause: impl Display) -> Diagnostic {
    Diagnostic::error(cause.to_string())
}

fn wrong_answer<K: Key>((structure, family): Name, query: &K) -> Diagnostic {
    let family = family.map_or_else(String::new, |family| format!(" with {family}"));
    error(format!("{structure}{family} gave a wrong answer for {query:?}"))
        .hint("this is a bug in fks; please report it, with the input")
}
