//! Damaged and hostile bytes. `fuzz/` has the long form of this.

use fks::{List, PackedMap};
use fks_gen::{PackOptions, Scheme};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

type Value<'a> = (char, Option<&'a str>, List<'a, &'a str>, &'a [u8], i128);

fn file(keys: u32, scheme: Scheme) -> Vec<u8> {
    let entry = |n: u32| {
        let (text, list) = ((n % 3 > 0).then(|| format!("é{n}")), vec!["字"; n as usize % 4]);
        (key(n), (char::from_u32(0xd7ff - n).unwrap(), text, list, n.to_le_bytes(), -i128::from(n)))
    };
    PackOptions::new().scheme(scheme).pack((0..keys).map(entry)).unwrap()
}

fn key(n: u32) -> String {
    format!("{n}{}", "ü".repeat(n as usize % 12))
}

/// Reads all that can be read, and says whether the bytes were accepted.
fn read_all(bytes: &[u8]) -> bool {
    let Ok(map) = PackedMap::<&str, Value<'_>, _>::open(bytes) else { return false };
    assert!(map.len() <= bytes.len());
    let found = (0..20).filter_map(|n| map.get_entry(&key(n)));
    for (key, (_, text, list, _, _)) in found.chain(map.entries().take(50)) {
        assert!(list.len() <= bytes.len());
        for text in [key].into_iter().chain(text).chain(list.iter().take(5)) {
            assert!(std::str::from_utf8(text.as_bytes()).is_ok());
        }
    }
    map.verify().is_ok()
}

#[test]
fn a_changed_byte_is_always_noticed() {
    let mut bytes = file(12, Scheme::Fast);
    assert!(read_all(&bytes));
    for at in 0..bytes.len() {
        for flip in [1, 0x80, 0xff] {
            bytes[at] ^= flip;
            assert!(!read_all(&bytes), "byte {at}");
            bytes[at] ^= flip;
        }
    }
}

#[test]
fn a_changed_byte_makes_no_list_longer_than_the_longest() {
    let lists = |n: u32| Vec::from_iter((0..n % 4).map(|at| vec![n * at; (n + at) as usize % 4]));
    let mut bytes = fks_gen::pack((0..40_u32).map(|n| (n, lists(n)))).unwrap();
    for at in 0..bytes.len() {
        for flip in [1, 0x10, 0xff] {
            bytes[at] ^= flip;
            if let Ok(map) = PackedMap::<u32, List<'_, List<'_, u32>>, _>::open(&bytes) {
                let is_short = |it: List<'_, List<'_, u32>>| {
                    it.len() <= 3 && it.iter().all(|it| it.len() <= 3)
                };
                assert!(map.values().all(is_short), "byte {at}");
            }
            bytes[at] ^= flip;
        }
    }
}

#[test]
fn no_bytes_make_a_reader_panic() {
    let rng = &mut ChaCha8Rng::seed_from_u64(3);
    for whole in [file(3, Scheme::Fast), file(90, Scheme::Fast), file(20, Scheme::Textbook)] {
        for _ in 0..4000 {
            let mut bytes = whole.clone();
            for _ in 0..rng.random_range(1..8) {
                // The heads and the nodes stand at the start.
                let end = if rng.random() { 600.min(whole.len()) } else { whole.len() };
                let (at, byte) = (
                    rng.random_range(24..end - 8),
                    [0, 0xff, rng.random()][rng.random_range(0..3)],
                );
                bytes[at..][..rng.random_range(1..=8)].fill(byte);
            }
            assert_eq!(read_all(&bytes), bytes == whole);
        }
    }
}
