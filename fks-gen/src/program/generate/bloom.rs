//! Builds the static Bloom filter.

use crate::data::dataset::{Keys, with_keys};
use crate::generator::construct::duplicates::check_distinct;
use crate::generator::construct::{BuildError, random};
use fks_runtime::PhfHash;
use fks_runtime::internal::{BloomError, BloomSize, Case, KeyBits, Seeds};
use rand::Rng;

/// A finished filter: all that generated code passes to the runtime.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BloomTable {
    /// Picks the fingerprint function.
    pub seeds: Seeds,
    /// The bits that each key sets.
    pub hashes: u32,
    /// Whether string keys match in either ASCII case.
    pub case: Case,
    /// The filter, of at least one byte.
    pub bits: Vec<u8>,
}

/// Why no filter was built.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BloomBuildError {
    /// The rate is out of range, or asks for too many bits.
    Size(BloomError),
    /// The keys are at fault.
    Keys(BuildError),
}

impl BloomTable {
    /// [`build`](Self::build) for the keys of a data file. As in a table, none may be there twice.
    pub fn of_column(
        keys: &Keys,
        rate: f64,
        seed: u64,
        case: Case,
    ) -> Result<Self, BloomBuildError> {
        with_keys!(keys, |keys| {
            check_distinct(keys, case).map_err(BloomBuildError::Keys)?;
            Self::build(keys, rate, seed, case)
        })
    }

    /// Builds the smallest filter of `keys` whose expected false-positive rate is at most `rate`,
    /// and looks each key up in it with the runtime's own code. The keys' order does not matter.
    pub fn build<K: PhfHash>(
        keys: &[K],
        rate: f64,
        seed: u64,
        case: Case,
    ) -> Result<Self, BloomBuildError> {
        if case == Case::IgnoreAscii && keys.iter().any(|key| key.fks_bytes().is_none()) {
            return Err(BloomBuildError::Keys(BuildError::CaseWithoutStrings));
        }
        let size = BloomSize::for_rate(keys.len(), rate).map_err(BloomBuildError::Size)?;
        let mut rng = random::seeded(seed);
        let seeds =
            Seeds { a: rng.next_u64() | 1, b: rng.next_u64() | 1, wide: rng.next_u64() | 1 };
        let mut table = Self { seeds, hashes: size.hashes, case, bits: vec![0; size.bytes] };
        for key in keys {
            table.bits_of(key).set(&mut table.bits);
        }
        match keys.iter().position(|key| !table.contains(key)) {
            Some(place) => Err(BloomBuildError::Keys(BuildError::Lost(place))),
            None => Ok(table),
        }
    }

    /// What the generated filter will answer.
    #[inline]
    pub fn contains<T: PhfHash + ?Sized>(&self, key: &T) -> bool {
        self.bits_of(key).are_set(&self.bits)
    }

    #[inline(always)]
    fn bits_of<T: PhfHash + ?Sized>(&self, key: &T) -> KeyBits {
        KeyBits::new(self.seeds, self.seeds.key(key, self.case), self.hashes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use fks_runtime::Bloom;

    fn filter<K: PhfHash>(keys: &[K], rate: f64, case: Case) -> Bloom<K> {
        let BloomTable { seeds: Seeds { a, b, wide }, hashes, bits, .. } =
            BloomTable::build(keys, rate, 0, case).unwrap();
        fks_runtime::v1::bloom([a, b, wide], hashes, case == Case::IgnoreAscii, bits.leak())
    }

    #[test]
    fn regular_keys_keep_the_rate() {
        for shift in [0, 20, 44, 64, 100] {
            let keys: Vec<u128> = (0..5000).map(|n| n << shift).collect();
            let filter = filter(&keys, 0.01, Case::Exact);
            assert!(keys.iter().all(|key| filter.contains(key)));
            let passed = (5000..55_000_u128).filter(|n| filter.contains(&(n << shift))).count();
            assert!((400..600).contains(&passed), "{passed} of 50,000 at shift {shift}");
        }
    }

    #[test]
    fn one_percent_takes_under_ten_bits_a_key_in_any_order() {
        let mut keys: Vec<u32> = (0..1000).collect();
        let table = BloomTable::build(&keys, 0.01, 3, Case::Exact).unwrap();
        assert_eq!((table.bits.len(), table.hashes), (1200, 7));
        keys.reverse();
        assert_eq!(BloomTable::build(&keys, 0.01, 3, Case::Exact).unwrap(), table);
        assert_ne!(BloomTable::build(&keys, 0.01, 4, Case::Exact).unwrap().bits, table.bits);
    }

    #[test]
    fn case_is_ignored_only_on_request_and_only_in_strings() {
        assert!(filter(&["Host"], 1e-9, Case::IgnoreAscii).contains(&"hOST"));
        assert!(!filter(&["Host"], 1e-9, Case::Exact).contains(&"hOST"));
        let error = BloomTable::build(&['a'], 0.01, 0, Case::IgnoreAscii).unwrap_err();
        assert_eq!(error, BloomBuildError::Keys(BuildError::CaseWithoutStrings));
    }

    #[test]
    fn an_empty_filter_passes_nothing() {
        let filter = filter::<u8>(&[], 0.99, Case::Exact);
        assert!((0..=u8::MAX).all(|query| !filter.contains(&query)));
    }

    #[test]
    fn an_absurd_rate_is_an_error() {
        let error = BloomTable::build(&[1_u8], 1e-300, 0, Case::Exact).unwrap_err();
        assert_eq!(error, BloomBuildError::Size(BloomError::Rate(1e-300)));
    }
}
