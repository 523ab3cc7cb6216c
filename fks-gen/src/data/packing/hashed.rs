//! A dataset with the hash functions of its packed table.

use crate::data::dataset::{Dataset, with_keys};
use crate::data::diagnostic::Diagnostic;
use crate::data::input::Input;
use crate::generator::construct::{BuildError, Options};
use crate::generator::pack::hashing::Hashing;

pub struct Hashed<'a> {
    pub dataset: &'a Dataset,
    pub hashing: Hashing,
}

impl<'a> Hashed<'a> {
    /// Finds those of the input's dataset or of an index, which the caller must still `verify`.
    pub fn search(
        input: &Input,
        dataset: &'a Dataset,
        options: &Options,
    ) -> Result<Self, Diagnostic> {
        let options = &input.options_for(dataset, options);
        let hashing = with_keys!(&dataset.keys, |keys| Hashing::search(keys, options));
        Ok(Self { dataset, hashing: hashing.map_err(|error| input.diagnose(error))? })
    }

    /// Looks each key up, a few at a time so that it takes next to no memory.
    pub fn verify(&self) -> Result<(), BuildError> {
        const AT_A_TIME: usize = 1 << 12;
        let keys = &self.dataset.keys;
        (0..keys.len()).step_by(AT_A_TIME).try_for_each(|first| {
            let rows = first..keys.len().min(first + AT_A_TIME);
            with_keys!(keys, rows, |keys| self.hashing.verify(first, keys))
        })
    }
}
