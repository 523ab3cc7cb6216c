//! The steps of the construction, seen through its statistics.

use crate::oracle::{SCHEMES, check, rng};
use fks_gen::Scheme;
use fks_gen::internal::{BuildError, Options, Table, build};
use fks_runtime::internal::{Fingerprint, Header, Layout, PRIME};
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;
use rand::{Rng, RngExt, SeedableRng};
use std::cell::Cell;
use std::hash::Hasher;

fn table_of(keys: &[u64], scheme: Scheme, seed: u64) -> Table {
    build(keys, &Options { scheme, seed, ..Options::default() }).unwrap()
}

fn random_keys(count: usize, seed: u64) -> Vec<u64> {
    let mut rng = rng(!seed);
    (0..count).map(|_| rng.random()).collect()
}

/// `count` keys whose fingerprints under the multiplier `a` are `step`, 2·`step`, and so on.
fn keys_against(a: u64, count: u64, step: u64) -> impl Iterator<Item = u64> {
    // Newton's iteration doubles the correct bits of the inverse.
    let inverse = (0..6).fold(a, |x, _| x.wrapping_mul(2_u64.wrapping_sub(a.wrapping_mul(x))));
    (1..=count).map(move |key| (key * step).wrapping_mul(inverse))
}

#[test]
fn a_draw_over_6n_is_rejected_though_its_buckets_could_be_placed() {
    let mut keys = random_keys(1000, 0);
    let first = table_of(&keys, Scheme::Fast, 0);
    assert_eq!(first.statistics.top_level_tries, 1);

    // Pile up keys in the first bucket, and spread them within it.
    let mut spread = rng(1);
    keys.truncate(960);
    keys.extend(
        (0..40).flat_map(|_| keys_against(first.view().function.a, 1, spread.next_u64() >> 8)),
    );
    let second = table_of(&keys, Scheme::Fast, 0);
    assert_eq!(second.statistics.top_level_tries, 2);
    assert!(second.statistics.sum_of_squares() <= 6000);
}

#[test]
fn keys_that_defeat_every_fast_draw_get_the_textbook_scheme() {
    // A rejected draw takes four words from the generator. Two are plain, and twelve are stirred.
    let mut draws = rng(0);
    let against = |draw| {
        let Fingerprint { a, b, .. } = Fingerprint::new([(); 4].map(|()| draws.next_u64()));
        let unstirred = keys_against(if draw < 2 { 1 } else { b }, 100, 1);
        let fingerprints = unstirred.map(|x| x ^ x >> 32);
        fingerprints.flat_map(move |h| keys_against(a, 1, h))
    };
    let keys: Vec<u64> = (0..14).flat_map(against).collect();

    let table = table_of(&keys, Scheme::Fast, 0);
    assert!(matches!(table.view().layout, Layout::Textbook { .. }));
    assert!(table.statistics.top_level_tries > 14);
    assert!(matches!(table_of(&keys, Scheme::Fast, 1).view().layout, Layout::TwoLevel(_)));
}

#[test]
fn strings_that_defeat_the_plain_draws_are_found_when_stirred() {
    for (count, header) in [(5000, Header::Narrow), (70_000, Header::Screened)] {
        // `check` takes the number of keys for its seed.
        let mut draws = rng(count as u64);
        let against =
            |_| keys_against(Fingerprint::new([(); 4].map(|()| draws.next_u64())).a, 1000, 1 << 32);
        let keys = (0..2).flat_map(against).chain(random_keys(count - 2000, 0));
        let keys: Vec<Vec<u8>> = keys.map(|key| key.to_le_bytes().into()).collect();

        let table = build(&keys, &Options { seed: count as u64, ..Options::default() }).unwrap();
        let Layout::TwoLevel(levels) = table.view().layout else { panic!("not two levels") };
        assert_eq!((levels.stirred, levels.header), (true, header));
        check(keys, Vec::as_slice, |key| vec![key[1..].into()]);
    }
}

#[test]
fn the_screen_of_a_big_table_stops_most_misses() {
    for scheme in [Scheme::Fast, Scheme::Compact] {
        let table = table_of(&random_keys(70_000, 0), scheme, 0);
        let (view, misses) = (table.view(), random_keys(10_000, 1));
        let fingerprints = misses.iter().map(|&miss| view.function.integer(miss.into()));
        // With at most 4 keys to a bucket, a query's first bit is clear in e^(−8/16) of the screens: 61%.
        let diverted = fingerprints.filter(|&h| view.candidate(h) == 0).count();
        assert!(diverted > 5900, "{scheme}: {diverted}");
    }
}

#[test]
fn fingerprints_equal_modulo_the_prime_mean_a_new_draw() {
    let a = table_of(&[1, 2], Scheme::Textbook, 0).view().function.a;
    let keys: Vec<u64> = keys_against(a, 2, PRIME).collect();
    assert_eq!(table_of(&keys, Scheme::Textbook, 0).statistics.top_level_tries, 2);
}

#[test]
fn the_means_over_many_draws_stay_within_their_bounds() {
    const N: usize = 500;
    const RUNS: u64 = 60;
    for scheme in SCHEMES {
        let runs = (0..RUNS).map(|seed| table_of(&random_keys(N, seed), scheme, seed).statistics);
        let runs: Vec<_> = runs.collect();
        let mean =
            |figure: &dyn Fn(usize) -> f64| (0..runs.len()).map(figure).sum::<f64>() / RUNS as f64;

        // E[ΣX²] ≤ n + n²/m. One percent is over two standard errors.
        let bound = N as f64 + (N * N) as f64 / runs[0].buckets() as f64;
        let squares = mean(&|run| runs[run].sum_of_squares() as f64);
        assert!(
            (0.97 * bound..1.01 * bound).contains(&squares),
            "{scheme}: {squares} against {bound}"
        );

        let top = mean(&|run| runs[run].top_level_tries.into());
        assert!((1.0..=2.0).contains(&top), "{scheme}: {top}");

        let secondary = mean(&|run| {
            runs[run].secondary_tries as f64
                / (runs[run].buckets() - runs[run].bucket_sizes[0]) as f64
        });
        assert!(secondary > 1.0 && secondary <= 2.0, "{scheme}: {secondary}");
    }
}

#[test]
fn each_scheme_has_the_sizes_that_the_manual_gives() {
    for n in [257, 512, 513, 4096, 20_000] {
        let keys = random_keys(n, n as u64);
        let fast = table_of(&keys, Scheme::Fast, 0).statistics;
        assert_eq!(fast.slots, n);
        assert!(
            fast.buckets().is_power_of_two()
                && (2 * fast.buckets()..=4 * fast.buckets()).contains(&n)
        );
        let compact = table_of(&keys, Scheme::Compact, 0).statistics;
        assert_eq!((compact.buckets(), compact.slots), (n.div_ceil(4), n));
        let textbook = table_of(&keys, Scheme::Textbook, 0).statistics;
        assert_eq!((textbook.buckets(), textbook.slots as u64), (2 * n, textbook.sum_of_squares()));
    }
}

#[test]
fn small_and_dense_sets_need_no_second_level() {
    let layout = |keys: &[u64]| table_of(keys, Scheme::Fast, 0).view().layout;
    assert_eq!(layout(&[12, 10, 13]), Layout::Direct { first: 10, last_slot: 3 });
    assert!(matches!(layout(&[12, 10, 14]), Layout::OneLevel { .. }));
    assert!(matches!(layout(&random_keys(78, 0)), Layout::OneLevel { bits: 9 }));
    assert!(matches!(layout(&random_keys(79, 0)), Layout::TwoLevel(_)));
}

#[test]
fn the_source_depends_on_the_seed_and_not_on_the_order() {
    for (scheme, size) in SCHEMES.into_iter().flat_map(|scheme| [(scheme, 30), (scheme, 3000)]) {
        let mut keys: Vec<String> =
            (0..size).map(|key| format!("{key:0len$}", len = key % 40)).collect();
        let source = |keys: &[String], seed| {
            let mut map: fks_gen::Map<_> =
                keys.iter().map(|key| (key, key.len().to_string())).collect();
            map.scheme(scheme).seed(seed).build().to_string()
        };
        let sorted = source(&keys, 1);
        keys.shuffle(&mut rng(1));
        assert!(sorted == source(&keys, 1) && sorted != source(&keys, 2));
    }
}

#[test]
fn positions_are_as_narrow_as_the_keys_allow() {
    for (keys, width) in [(256, 1), (257, 2), (65_536, 2), (65_537, 4)] {
        let keys: Vec<u32> = (0..keys).rev().collect();
        let table = build(&keys, &Options { ordered: true, ..Options::default() }).unwrap();
        assert_eq!(table.view().positions.width, width);
    }
}

#[test]
fn a_key_that_the_finished_table_would_miss_is_an_error() {
    /// Hashes otherwise each time.
    #[derive(PartialEq, Eq)]
    struct Fickle(Cell<u64>);

    impl fks::PhfHash for Fickle {
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            state.write_u64(self.0.replace(self.0.get() + 1));
        }
    }

    let error = build(&[0, 1].map(|key| Fickle(Cell::new(key))), &Options::default()).unwrap_err();
    assert_eq!(error, BuildError::Lost(0));
}

#[test]
fn small_and_regular_sets_get_the_fewest_buckets() {
    let sizes = (2..300).chain([511, 512, 1000, 4096, 10_000]);
    for (n, scheme) in sizes.flat_map(|n| [(n, Scheme::Fast), (n, Scheme::Compact)]) {
        let multiples = |step: u64| (0..n as u64).map(|key| key * step).collect();
        for keys in [random_keys(n, n as u64), multiples(3), multiples(1 << 40)] {
            let table = table_of(&keys, scheme, 0);
            if let Layout::TwoLevel(levels) = table.view().layout {
                assert!(levels.buckets as usize <= n.div_ceil(2), "{scheme}, {n} keys: {levels:?}");
            }
            assert!(!matches!(table.view().layout, Layout::Textbook { .. }), "{scheme}, {n} keys");
        }
    }
}

/// Tables must not change with the crate that supplies the generator.
#[test]
fn the_generator_of_rand_is_that_of_rand_chacha() {
    for seed in [0, 1, u64::MAX] {
        let (mut ours, mut reference) = (ChaCha8Rng::seed_from_u64(seed), rng(seed));
        for _ in 0..1000 {
            assert_eq!(ours.next_u32(), reference.next_u32());
            assert_eq!(ours.next_u64(), reference.next_u64());
        }
    }
}
