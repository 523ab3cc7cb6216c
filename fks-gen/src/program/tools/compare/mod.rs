//! `fks compare`: the static table beside the alternatives, measured on the user's own keys.

pub mod command;
mod memory;
mod report;
mod structures;
mod workload;

use crate::data::dataset::{Keys, with_keys};
use crate::data::diagnostic::Diagnostic;
use crate::data::input::Input;
use crate::generator::construct::duplicates::check_distinct;
use fks_runtime::internal::Case;
use workload::{Key, Workload};

/// What one run measured.
pub struct Comparison {
    keys: usize,
    rows: Vec<Row>,
}

/// The figures of one structure.
struct Row {
    structure: &'static str,
    family: Option<&'static str>,
    hit_ns: f64,
    miss_ns: f64,
    build_ns_per_key: f64,
    bytes_per_key: f64,
    worst_probes: Option<usize>,
    /// Of a filter.
    rates: Option<Rates>,
}

#[derive(Clone, Copy)]
struct Rates {
    measured: f64,
    predicted: f64,
}

impl Comparison {
    /// Builds and times each structure on the keys of `input`, and checks its answers.
    pub fn of(input: &Input, seed: u64) -> Result<Self, Diagnostic> {
        with_keys!(&input.dataset.keys, |keys| check_distinct(keys, input.case()))
            .map_err(|error| input.diagnose(error))?;
        match &input.dataset.keys {
            // Only the static table can ignore case by itself, so all get the keys in lower case.
            Keys::Str(texts) if input.case() == Case::IgnoreAscii => {
                let lower: Vec<String> = texts.iter().map(str::to_ascii_lowercase).collect();
                Self::of_strings(lower.iter().map(String::as_str).collect(), seed)
            }
            Keys::Str(texts) => Self::of_strings(texts.iter().collect(), seed),
            Keys::Char(chars) => {
                let keys = chars.iter().map(|&character| u64::from(character)).collect();
                Self::measure(Workload::of_integers(keys, seed))
            }
            Keys::Integer(integer_type, integers) if integer_type.bits <= 64 => {
                let keys = integers.iter().map(|&integer| integer as u64).collect();
                Self::measure(Workload::of_integers(keys, seed))
            }
            Keys::Integer(_, integers) => {
                Self::measure(Workload::of_integers(integers.clone(), seed))
            }
            Keys::Bytes(_) => Err(Diagnostic::error("the comparison takes no bytes as keys")
                .hint("to compare on their base64 text, leave out `--key-type`")),
            Keys::Tuple(_) => Err(Diagnostic::error("the comparison takes no tuples as keys")
                .hint("give one `--key`")),
        }
    }

    fn of_strings(keys: Vec<&str>, seed: u64) -> Result<Self, Diagnostic> {
        let mut queries = Default::default();
        Self::measure(Workload::of_strings(keys, &mut queries, seed))
    }

    fn measure<K: Key>(workload: Option<Workload<K>>) -> Result<Self, Diagnostic> {
        let workload = workload.ok_or_else(|| {
            Diagnostic::error("there are no keys to compare on").hint("give a file that has some")
        })?;
        Ok(Self { keys: workload.keys.len(), rows: structures::measure_all(&workload)? })
    }
}
