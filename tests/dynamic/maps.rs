//! Each dynamic map, under each family, against `BTreeMap`.

use fks::dynamic::{Family, Matrix, ModPrime, MultiplyShift, Tabulation};
use rand::{Rng, RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};

/// A key whose hash leaves out its second field.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct HalfHashed(u32, u32);

impl Hash for HalfHashed {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

/// The worst family: every key goes to the last cell, from which a run wraps around.
struct Constant;

impl Family for Constant {
    fn draw<R: Rng + ?Sized>(_: &mut R) -> Self {
        Self
    }

    fn cell(&self, _: u64, bits: u32) -> u32 {
        (1 << bits) - 1
    }
}

macro_rules! map_tests {
    ($module:ident, $map:ident) => {
        mod $module {
            use super::*;
            use fks::$map;

            /// Fills the map, churns it and drains it, twice, with keys from `0..universe`.
            fn agrees_with_btree<F: Family, K>(universe: u32, key: impl Fn(u32) -> K)
            where
                K: Hash + Ord + Clone + Debug,
            {
                let mut rng = ChaCha8Rng::seed_from_u64(universe.into());
                let mut map = $map::<K, u32, F>::with_rng(&mut rng);
                let mut model = BTreeMap::new();
                let (mut grew, mut shrank) = (false, false);
                for insertions in [0.9, 0.5, 0.0, 0.9, 0.5, 0.0] {
                    for step in 0..4 * universe {
                        let (cells, changed) = (map.cells(), key(rng.random_range(0..universe)));
                        if rng.random_bool(insertions) {
                            let old = model.insert(changed.clone(), step);
                            assert_eq!(map.insert(changed, step), old);
                        } else {
                            assert_eq!(map.remove_entry(&changed), model.remove_entry(&changed));
                        }
                        let query = key(rng.random_range(0..universe));
                        assert_eq!(map.get_mut(&query), model.get_mut(&query));
                        assert_eq!(map.len(), model.len());
                        grew |= map.cells() > cells;
                        shrank |= map.cells() < cells;
                    }
                    let keep = |_: &K, value: &mut u32| {
                        *value += 1;
                        *value % 5 != 0
                    };
                    map.retain(keep);
                    model.retain(keep);
                    assert!((0..universe).map(&key).all(|key| map.get(&key) == model.get(&key)));
                    assert!(map.iter().collect::<BTreeMap<_, _>>().into_iter().eq(&model));
                    assert!(map.cells() <= 40 * map.len().max(8), "{} cells", map.cells());
                }
                assert!(grew && shrank);
                assert!(map.rebuilds() < 100, "{} rebuilds", map.rebuilds());
            }

            fn agrees_on_every_kind_of_key<F: Family>() {
                agrees_with_btree::<F, _>(600, |n| n);
                agrees_with_btree::<F, _>(400, |n| u64::from(n).reverse_bits());
                agrees_with_btree::<F, _>(300, |n| u128::from(n) << 64);
                agrees_with_btree::<F, _>(300, |n| n.to_string().repeat(n as usize % 13 + 1));
            }

            #[test]
            fn mod_prime() {
                agrees_on_every_kind_of_key::<ModPrime>();
            }

            #[test]
            fn matrix() {
                agrees_on_every_kind_of_key::<Matrix>();
            }

            #[test]
            fn tabulation() {
                agrees_on_every_kind_of_key::<Tabulation>();
            }

            #[test]
            fn multiply_shift() {
                agrees_on_every_kind_of_key::<MultiplyShift>();
            }

            #[test]
            fn colliding_hashes_cost_only_time() {
                agrees_with_btree::<Tabulation, _>(300, |n| HalfHashed(0, n));
                agrees_with_btree::<Tabulation, _>(600, |n| HalfHashed(n / 3, n));
                agrees_with_btree::<Constant, _>(200, |n| n);
            }

            #[cfg(feature = "std")]
            #[test]
            fn follows_the_conventions_of_hash_map() {
                let mut map = $map::new();
                map.extend([("a".to_owned(), 1), ("b".to_owned(), 2), ("a".to_owned(), 3)]);
                assert_eq!((map["a"], map.contains_key("c")), (3, false));
                map.values_mut().for_each(|value| *value *= 10);
                assert_eq!(map, $map::from([("b".to_owned(), 20), ("a".to_owned(), 30)]));
                assert_ne!(map, $map::from([("b".to_owned(), 20), ("a".to_owned(), 31)]));
                assert_eq!(map.remove("a"), Some(30));
                assert_eq!(format!("{map:?}"), r#"{"b": 20}"#);
                assert!(map.clone().into_iter().eq([("b".to_owned(), 20)]));
                map.clear();
                assert_eq!((map.len(), map.get("b"), map.longest_probe()), (0, None, 0));
            }
        }
    };
}

map_tests!(chained, ChainedMap);
map_tests!(probing, ProbingMap);
map_tests!(cuckoo, CuckooMap);
