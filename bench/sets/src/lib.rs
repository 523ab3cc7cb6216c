//! The key sets, and the one loop in which every contender is timed.

mod data;
mod source;

pub use data::{all, words};
pub use source::Source;

pub struct Set {
    pub name: &'static str,
    /// A key's value is its place here.
    pub keys: Keys,
}

pub enum Keys {
    Text(Vec<String>),
    U32(Vec<u32>),
    U64(Vec<u64>),
}

impl Set {
    /// The keys as Rust literals.
    pub fn literals(&self) -> Vec<String> {
        match &self.keys {
            Keys::Text(keys) => keys.iter().map(|key| format!("{key:?}")).collect(),
            Keys::U32(keys) => keys.iter().map(|key| format!("{key}u32")).collect(),
            Keys::U64(keys) => keys.iter().map(|key| format!("{key}u64")).collect(),
        }
    }

    /// `key => value, …`, with `arrow` for the arrow and `wrap` around each value.
    pub fn entries(&self, arrow: &str, wrap: &str) -> String {
        let entry = |(value, key)| match wrap {
            "" => format!("{key} {arrow} {value},\n"),
            _ => format!("{key} {arrow} {wrap}({value}),\n"),
        };
        self.literals().into_iter().enumerate().map(entry).collect()
    }

    pub fn key_type(&self) -> &'static str {
        match self.keys {
            Keys::Text(_) => "&'static str",
            Keys::U32(_) => "u32",
            Keys::U64(_) => "u64",
        }
    }

    pub fn size(&self) -> usize {
        match &self.keys {
            Keys::Text(keys) => keys.len(),
            Keys::U32(keys) => keys.len(),
            Keys::U64(keys) => keys.len(),
        }
    }

    /// Whether the keys are few strings, such as a `match` would hold.
    pub fn is_small_text(&self) -> bool {
        matches!(self.keys, Keys::Text(_)) && self.size() <= 256
    }

    /// Whether this is one of the sets on which case is ignored and `switch!` is timed.
    pub fn has_variants(&self) -> bool {
        matches!(self.keys, Keys::Text(_)) && self.size() <= 2500
    }

    /// The same keys, but for those that differ from an earlier one only in case.
    pub fn caseless(&self) -> Self {
        let Keys::Text(keys) = &self.keys else { panic!("{} has no strings", self.name) };
        let mut seen = std::collections::HashSet::new();
        let keys = keys.iter().filter(|key| seen.insert(key.to_ascii_lowercase())).cloned();
        Self { name: self.name, keys: Keys::Text(keys.collect()) }
    }
}

#[derive(Clone, Copy)]
pub enum Queries<'a> {
    Text(&'a [&'static str]),
    U32(&'a [u32]),
    U64(&'a [u64]),
}

/// What a contender is asked to do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    Get,
    IgnoreCase,
    Switch,
}

pub struct Contender {
    pub name: &'static str,
    pub set: &'static str,
    pub task: Task,
    /// Gives what [`sum`] does.
    pub run: Box<dyn Fn(Queries<'_>) -> u64>,
}

/// The sum of the answers, in which a miss counts 0 and a hit one more than its value.
#[inline(always)]
pub fn sum<Q: Copy>(queries: &[Q], get: impl Fn(Q) -> Option<u32>) -> u64 {
    let mut sum = 0;
    for &query in queries {
        sum += get(query).map_or(0, |value| u64::from(value) + 1);
    }
    sum
}
