//! The Bloom filters against their formula.

use fks::BloomFilter;
use fks::dynamic::BloomError;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::hash::Hash;

const KEYS: u64 = 10_000;
const MISSES: u64 = 50_000;

fn rng() -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(1)
}

/// Fills `filter`, and expects its measured and its predicted rate within a tenth of `rate`.
fn assert_rate<T: Hash>(mut filter: BloomFilter, rate: f64, key: impl Fn(u64) -> T) {
    filter.extend((0..KEYS).map(&key));
    assert!((0..KEYS).all(|n| filter.contains(&key(n))), "a false negative");
    let passed = (KEYS..KEYS + MISSES).filter(|&n| filter.contains(&key(n))).count();
    for found in [passed as f64 / MISSES as f64, filter.predicted_rate()] {
        assert!((found / rate - 1.0).abs() < 0.1, "{found}, not {rate}");
    }
}

#[test]
fn rates_are_the_known_values() {
    for (bits_per_key, hashes, rate) in [(3, 4, 0.294), (8, 6, 0.0215)] {
        let filter = BloomFilter::with_size(bits_per_key * KEYS, hashes, &mut rng()).unwrap();
        assert_rate(filter.clone(), rate, |n| n);
        assert_rate(filter.clone(), rate, u64::reverse_bits);
        assert_rate(filter.clone(), rate, |n| u128::from(n) << 64);
        assert_rate(filter, rate, |n| format!("host-{n}.example"));
    }
}

#[test]
fn a_filter_sized_for_a_rate_has_that_rate() {
    for rate in [0.9, 0.25, 0.03] {
        assert_rate(BloomFilter::with_rate(KEYS as usize, rate, &mut rng()).unwrap(), rate, |n| n);
    }
}

#[test]
fn a_small_filter_reaches_a_low_rate() {
    let mut filter = BloomFilter::with_rate(10, 1e-9, &mut rng()).unwrap();
    filter.extend(0..10);
    assert!((10..200_000).all(|query| !filter.contains(&query)));
}

#[test]
fn a_union_is_the_filter_of_both_key_sets() {
    let filter = |keys: std::ops::Range<u32>| {
        let mut filter = BloomFilter::with_rate(200, 0.01, &mut rng()).unwrap();
        filter.extend(keys);
        filter
    };
    let mut union = filter(0..120);
    union.union(&filter(80..200)).unwrap();
    assert_eq!(union, filter(0..200));

    let other_size = BloomFilter::with_rate(300, 0.01, &mut rng()).unwrap();
    let other_seed = BloomFilter::with_rate(200, 0.01, &mut ChaCha8Rng::seed_from_u64(2)).unwrap();
    assert_eq!(union.union(&other_size), Err(BloomError::Mismatch));
    assert_eq!(union.union(&other_seed), Err(BloomError::Mismatch));
    union.clear();
    assert_eq!(union, filter(0..0));
}

#[test]
fn impossible_sizes_are_errors() {
    for rate in [0.0, -0.5, 1.0, 1e-13, f64::NAN, f64::INFINITY] {
        assert!(matches!(BloomFilter::with_rate(1, rate, &mut rng()), Err(BloomError::Rate(_))));
    }
    assert_eq!(BloomFilter::with_rate(usize::MAX, 0.01, &mut rng()), Err(BloomError::TooLarge));
    assert_eq!(BloomFilter::with_size(u64::MAX, 1, &mut rng()), Err(BloomError::TooLarge));
    assert_eq!(BloomFilter::with_size(64, 0, &mut rng()), Err(BloomError::Hashes(0)));
    assert_eq!(BloomFilter::with_size(0, 1, &mut rng()).map(|filter| filter.bits()), Ok(8));
}
