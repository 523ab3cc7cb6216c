//! Has the compiler confirm that integer keys fit the program's types. If the extremes do, all do.

use super::Constant;
use std::fmt::{self, Display, Formatter};

/// An integer literal, which fails to compile if its type cannot hold `value`.
pub struct Fitting<'a> {
    /// The path of the runtime crate.
    pub runtime: &'a str,
    /// As it is written.
    pub literal: &'a dyn Display,
    /// As it was hashed.
    pub value: i128,
}

impl Display for Fitting<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { runtime, literal, value } = self;
        write!(f, "const {{ {runtime}::proof::fitting({literal}, {}) }}", Constant(value))
    }
}

/// For each integer part of the keys, its least and its greatest value, with the key that has it.
#[derive(Default)]
pub struct Extremes(Vec<[(i128, usize); 2]>);

impl Extremes {
    /// Every integer type holds these.
    const SAFE: [(i128, usize); 2] = [(0, usize::MAX), (i8::MAX as i128, usize::MAX)];

    /// Takes the integers of one key, from left to right and sign-extended.
    pub fn add(&mut self, key: usize, integers: &[i128]) {
        for (part, &value) in integers.iter().enumerate() {
            if part == self.0.len() {
                self.0.push(Self::SAFE);
            }
            let [least, greatest] = &mut self.0[part];
            if value < least.0 {
                *least = (value, key);
            } else if value > greatest.0 {
                *greatest = (value, key);
            }
        }
    }

    /// The keys, each once.
    pub fn keys(&self) -> Vec<usize> {
        let mut keys = Vec::new();
        for &(_, key) in self.0.as_flattened() {
            if key != usize::MAX && !keys.contains(&key) {
                keys.push(key);
            }
        }
        keys
    }
}
