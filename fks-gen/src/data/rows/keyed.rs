//! The rows under one column of keys, and where each key stood.

use super::origins::Origins;
use crate::data::dataset::Dataset;

#[derive(Debug)]
pub struct Keyed {
    pub dataset: Dataset,
    pub origins: Origins,
}

impl Keyed {
    /// Drops the keys for which `keep` is false.
    pub fn retain(&mut self, keep: &[bool]) {
        self.dataset.retain(keep);
        self.origins.retain(keep);
    }
}
