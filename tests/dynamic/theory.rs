//! The families' collision bounds, and the maps' rebuild policies.

use fks::dynamic::{Family, Matrix, ModPrime, MultiplyShift, Tabulation};
use fks::{ChainedMap, CuckooMap, ProbingMap};
use fks_runtime::internal::PRIME;
use rand::rand_core::{Infallible, TryRng};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

fn rng() -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(1)
}

fn pairs(universe: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..universe).flat_map(|x| (0..x).map(move |y| (x, y)))
}

/// For each cell, a bit for each of 64 functions: whether it sends one key there.
type Destinations<const CELLS: usize> = [u64; CELLS];

/// The most functions on which any two keys below `universe` collide.
fn most_collisions<F, const CELLS: usize>(
    family: &[F],
    universe: usize,
    cell: impl Fn(&F, u64) -> usize,
) -> usize {
    let destinations = |functions: &[F], x| {
        let mut cells: Destinations<CELLS> = [0; CELLS];
        for (bit, function) in functions.iter().enumerate() {
            cells[cell(function, x)] |= 1 << bit;
        }
        cells
    };
    let keys: Vec<Vec<Destinations<CELLS>>> = (0..universe as u64)
        .map(|x| family.chunks(64).map(|functions| destinations(functions, x)).collect())
        .collect();
    let collisions = |(x, y): (usize, usize)| {
        let (x, y) = (keys[x].as_flattened(), keys[y].as_flattened());
        // A bare loop, since a debug build runs it a hundred million times.
        let (mut at, mut count, len) = (0, 0, x.len());
        while at < len {
            count += (x[at] & y[at]).count_ones() as usize;
            at += 1;
        }
        count
    };
    pairs(universe).map(collisions).max().unwrap()
}

#[test]
fn mod_prime_is_universal_for_p_101_and_m_10() {
    let family: Vec<_> = (1..101)
        .flat_map(|a| (0..101).map(move |b| fks_runtime::internal::ModPrime { a, b }))
        .collect();
    let most = most_collisions::<_, 10>(&family, 101, |h, x| h.cell(x, 101, 10) as usize);
    assert!(most * 10 <= family.len(), "{most} of {}", family.len());
}

/// Yields a number's bytes, one for each draw. A matrix takes them as its rows.
struct Bytes(u64);

impl TryRng for Bytes {
    type Error = Infallible;

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        let byte = self.0 & 0xff;
        self.0 >>= 8;
        Ok(byte)
    }

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.next_u64() as u32)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill_with(|| self.next_u64() as u8);
        Ok(())
    }
}

#[test]
fn the_2_by_8_matrices_are_universal() {
    let family: Vec<_> = (0..1 << 16).map(|entries| Matrix::draw(&mut Bytes(entries))).collect();
    let most = most_collisions::<_, 4>(&family, 256, |h, x| h.cell(x, 2) as usize);
    assert_eq!(most * 4, family.len());
}

/// Samples the family on keys that a careless reduction or truncation would merge.
fn keeps_its_bound<F: Family>(bound: f64) {
    const DRAWS: usize = 1000;
    let keys = [0, 1, 3, PRIME, PRIME + 1, 8 * PRIME, 1 << 32, 1 << 60, 1 << 63, u64::MAX];
    let mut rng = rng();
    let family: Vec<F> = (0..DRAWS).map(|_| F::draw(&mut rng)).collect();
    let most =
        most_collisions::<_, 8>(&family, keys.len(), |h, at| h.cell(keys[at as usize], 3) as usize);
    let expected = bound * DRAWS as f64;
    assert!((most as f64) < expected + 4.0 * expected.sqrt(), "{most} of {DRAWS}");
}

#[test]
fn every_family_keeps_its_bound_on_all_64_bits() {
    keeps_its_bound::<ModPrime>(1.0 / 8.0);
    keeps_its_bound::<Matrix>(1.0 / 8.0);
    keeps_its_bound::<Tabulation>(1.0 / 8.0);
    keeps_its_bound::<MultiplyShift>(2.0 / 8.0);
}

/// The mean length of the chain that holds a key, among 2^`bits` cells.
fn mean_chain(function: &impl Family, keys: &[u64], bits: u32) -> f64 {
    let mut chains = vec![0_u32; 1 << bits];
    keys.iter().for_each(|&key| chains[function.cell(key, bits) as usize] += 1);
    f64::from(chains.iter().map(|len| len * len).sum::<u32>()) / keys.len() as f64
}

/// With n = m/2 the bound is 1.5, or 2 for multiply-shift.
fn a_fresh_draw_scatters<F: Family>() {
    let (mut rng, bits, n, draws) = (rng(), 8, 128, 100);
    let fixed = F::draw(&mut rng);
    let keys: Vec<u64> = (0..).filter(|&key| fixed.cell(key, bits) == 0).take(n).collect();
    assert_eq!(mean_chain(&fixed, &keys, bits), n as f64);
    let total: f64 = (0..draws).map(|_| mean_chain(&F::draw(&mut rng), &keys, bits)).sum();
    assert!(total / f64::from(draws) <= 2.0, "{total} over {draws} draws");
}

#[test]
fn keys_chosen_against_one_function_scatter_under_the_next() {
    a_fresh_draw_scatters::<ModPrime>();
    a_fresh_draw_scatters::<Matrix>();
    a_fresh_draw_scatters::<Tabulation>();
    a_fresh_draw_scatters::<MultiplyShift>();
}

#[test]
fn a_chained_map_outlives_keys_chosen_against_its_function() {
    let mut map = ChainedMap::<u64, (), Tabulation>::with_rng(&mut rng());
    map.extend((0..70).map(|key| (key, ())));
    let rebuilds = map.rebuilds();
    for key in 70..100_000 {
        let mut trial = map.clone();
        trial.insert(key, ());
        if trial.longest_probe() > map.longest_probe() {
            map = trial;
        }
        if map.len() == 130 {
            break;
        }
    }
    assert!(map.longest_probe() > 60 && map.rebuilds() == rebuilds);

    for _ in 0..10 * map.len() {
        map.insert(0, ());
    }
    assert_eq!(map.rebuilds(), rebuilds + 1);
    assert!(map.longest_probe() < 8, "a chain of {}", map.longest_probe());
}

#[test]
fn a_chained_map_is_rebuilt_exactly_when_its_policy_says() {
    let mut map = ChainedMap::<u32, ()>::with_rng(&mut rng());
    for key in 0..3000 {
        let (cells, rebuilds) = (map.cells(), map.rebuilds());
        map.insert(key, ());
        assert_eq!(map.rebuilds() > rebuilds, map.len() > 2 * cells);
    }
    for key in 0..2900 {
        let (cells, rebuilds) = (map.cells(), map.rebuilds());
        map.remove(&key);
        assert_eq!(map.rebuilds() > rebuilds, map.len() < cells / 4);
    }
    let mut changes_until_rebuild = || {
        let rebuilds = map.rebuilds();
        (1..5000).find(|_| map.remove(&0).is_none() && map.rebuilds() > rebuilds)
    };
    changes_until_rebuild();
    assert_eq!(changes_until_rebuild(), Some(10 * 100));
}

#[test]
fn tabulation_keeps_probes_short_on_consecutive_keys() {
    let entries = (0..20_000_u64).map(|key| (key, ()));
    let (mut probing, mut cuckoo): (ProbingMap<_, _>, CuckooMap<_, _>) =
        (ProbingMap::with_rng(&mut rng()), CuckooMap::with_rng(&mut rng()));
    probing.extend(entries.clone());
    cuckoo.extend(entries);
    assert!((2..40).contains(&probing.longest_probe()), "{}", probing.longest_probe());
    assert_eq!(cuckoo.longest_probe(), 2);
}

#[test]
fn a_cuckoo_map_that_cannot_settle_is_rebuilt_and_loses_nothing() {
    let (mut rng, mut unsettled) = (rng(), 0);
    for _ in 0..300 {
        let mut map = CuckooMap::<u64, u64, MultiplyShift>::with_rng(&mut rng);
        for key in 0..50 {
            let (cells, rebuilds) = (map.cells(), map.rebuilds());
            map.insert(key, key);
            unsettled += u32::from(map.rebuilds() > rebuilds && map.cells() == cells);
        }
        assert!((0..50).all(|key| map[&key] == key));
        assert_eq!(map.longest_probe(), 2);
    }
    assert!(unsettled > 0);
}
