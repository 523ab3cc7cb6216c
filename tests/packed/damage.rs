//! Damaged and hostile bytes. `fuzz/` has the long form of this.

use fks::{List, PackedMap, PackedSet};
use fks_gen::{PackOptions, Scheme};
use fks_runtime::internal::{Parts, Preamble};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

type Value<'a> = (char, Option<&'a str>, List<'a, &'a str>, &'a [u8], i128);

fn file(keys: u32, options: PackOptions) -> Vec<u8> {
    let entry = |n: u32| {
        let (text, list) = ((n % 3 > 0).then(|| format!("é{n}")), vec!["字"; n as usize % 4]);
        (key(n), (char::from_u32(0xd7ff - n).unwrap(), text, list, n.to_le_bytes(), -i128::from(n)))
    };
    options.pack((0..keys).map(entry)).unwrap()
}

fn key(n: u32) -> String {
    format!("{n}{}", "ü".repeat(n as usize % 9))
}

/// Reads all that can be read, and says whether the bytes were accepted.
fn read_all(bytes: &[u8]) -> bool {
    let Ok(map) = PackedMap::<&str, Value<'_>, _>::open(bytes) else { return false };
    assert!(map.len() <= bytes.len());
    let found = (0..20).filter_map(|n| map.get_entry(&key(n)));
    let numbered = (0..20).filter_map(|n| map.index(map.get_index(&key(n))?));
    for (key, (_, text, list, _, _)) in found.chain(numbered).chain(map.entries().take(50)) {
        assert!(list.len() <= bytes.len());
        for text in [key].into_iter().chain(text).chain(list.iter().take(5)) {
            assert!(std::str::from_utf8(text.as_bytes()).is_ok());
        }
    }
    map.verify().is_ok()
}

#[test]
fn a_changed_byte_is_always_noticed() {
    let mut bytes = file(12, PackOptions::new().ordered(true));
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
    let (plain, textbook) = (PackOptions::new(), PackOptions::new().scheme(Scheme::Textbook));
    for whole in [file(3, plain), file(90, plain.ordered(true)), file(20, textbook)] {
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

/// Gives `read` the file with each of its bytes changed in turn, and a checksum that is right.
fn forge_each_byte(whole: &[u8], read: impl Fn(&[u8])) {
    for (at, flip) in (24..whole.len()).zip([1, 0x80, 0xff].into_iter().cycle()) {
        let mut file = whole.to_vec();
        file[at] ^= flip;
        let Ok(preamble) = Preamble::read(&file, file.len()) else { continue };
        let sum = Parts::of(&file, preamble.text_start).checksum();
        file[16..24].copy_from_slice(&sum.to_le_bytes());
        read(&file);
    }
}

#[test]
fn forged_groups_and_numbers_give_only_valid_text() {
    let keys = Vec::from_iter((0..160).map(|n| format!("{n}{}", "é".repeat(n % 2))));
    for ordered in [false, true] {
        let whole = PackOptions::new().ordered(ordered).pack_set(&keys).unwrap();
        assert!(crate::layouts::is_grouped(&whole));
        forge_each_byte(&whole, |file| {
            let Ok(set) = PackedSet::<&str, _>::open(file) else { return };
            assert!(set.len() <= file.len());
            let found = keys.iter().step_by(23).filter_map(|key| set.index(set.get_index(key)?));
            let verified = set.verified().ok();
            let listed = verified.iter().flat_map(|set| set.iter().step_by(23));
            for text in found.chain(set.iter().step_by(23)).chain(listed) {
                assert!(std::str::from_utf8(text.as_bytes()).is_ok());
            }
        });
    }
}

#[test]
fn forged_consecutive_keys_are_valid_and_no_more_than_the_bytes() {
    let whole = PackOptions::new().ordered(true).pack_set(('\u{d7c0}'..='\u{d7ff}').rev()).unwrap();
    forge_each_byte(&whole, |file| {
        let Ok(set) = PackedSet::<char, _>::open(file) else { return };
        assert!(set.len() <= file.len());
        let found = set.get_index(&'\u{d7ff}').and_then(|number| set.index(number));
        assert!(set.iter().chain(found).all(|key| char::from_u32(key.into()).is_some()));
    });
}
