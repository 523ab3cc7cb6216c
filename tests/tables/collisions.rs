//! A query that reaches a key's entry, with its fingerprint too. Chance seldom or never gives one,
//! so the table is forged.

use fks::v2::{Aligned, Table, one_level};
use fks_runtime::internal::{Case, Plain, Records, Words, is_long};

/// Whether a table that holds only `stored` finds `query`, in each form of storing and reading it.
fn finds(stored: &[u8], query: &[u8], case: Case) -> bool {
    let answers = [(1, false), (2, true), (4, false)].map(|(blocks, many_tiny)| {
        let mut table: Table<'_> =
            one_level([3, 5, 7, 9], 1).positions(1, &[0, 0]).lengths(1000, blocks, many_tiny);
        table.function.case = case;
        let record = Aligned(match is_long(stored) {
            true => Records::encode_long(0, stored.len() as u32, table.function.bytes(query)),
            false => Records::encode_short(Words::short(stored, case)),
        });
        let offsets = [0, stored.len() as u32].map(u32::to_le_bytes);
        [
            table.records(&record, stored).find_stored(query).found,
            table.text(offsets.as_flattened(), stored).find_stored(query).found,
            table.find_listed(query, &Plain(&[stored])).found,
        ]
    });
    let answers = answers.as_flattened();
    assert!(answers.iter().all(|answer| *answer == answers[0]), "{stored:?} {query:?} {answers:?}");
    answers[0]
}

#[test]
fn every_byte_and_the_length_are_compared() {
    for case in [Case::Exact, Case::IgnoreAscii] {
        for len in 0..=130 {
            let (key, longer) = (vec![b'@'; len], vec![b'@'; len + 1]);
            assert!(finds(&key, &key, case));
            assert!(!finds(&longer, &key, case) && !finds(&key, &longer, case));
            for at in 0..len {
                let mut other = key.clone();
                other[at] = b'`';
                assert!(!finds(&key, &other, case), "byte {at} of {len}, {case:?}");
            }
        }
    }
}

#[test]
fn only_letters_match_in_the_other_case() {
    for (byte, len) in (0..=u8::MAX).flat_map(|byte| [2, 7, 13, 20].map(|len| (byte, len))) {
        let (key, flipped) = (vec![byte; len], vec![byte ^ 0x20; len]);
        assert_eq!(finds(&key, &flipped, Case::IgnoreAscii), byte.is_ascii_alphabetic());
        assert!(!finds(&key, &flipped, Case::Exact));
    }
}
