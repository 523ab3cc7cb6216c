//! The rows under one column of keys, and where each key stood.

use super::origins::Origins;
use crate::data::dataset::{Dataset, retain_marked};

#[derive(Debug)]
pub struct Keyed {
    pub dataset: Dataset,
    pub origins: Origins,
    /// The number of each key, if a column gives them.
    pub numbers: Vec<u32>,
}

impl Keyed {
    /// Drops the keys for which `keep` is false.
    pub fn retain(&mut self, keep: &[bool]) {
        self.dataset.retain(keep);
        self.origins.retain(keep);
        retain_marked(&mut self.numbers, keep);
    }
}
