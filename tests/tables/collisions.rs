//! A long query that has a key's fingerprint. Chance never gives one, so the record is forged.

use fks_runtime::internal::{Case, Layout, Positions, Records, Seeds, Shape, assemble, find_bytes};

/// Whether a table that holds only `stored`, under the fingerprint of `query`, finds `query`.
fn finds(stored: &[u8], query: &[u8], case: Case) -> bool {
    let seeds = Seeds { a: 3, b: 5, wide: 0 };
    let mut record = Records::encode(query, seeds, case, 0);
    record[..8].copy_from_slice(&Records::encode(stored, seeds, case, 0)[..8]);
    let positions = Positions { width: 1, bytes: &[0, 0] };
    let layout = Layout { shape: Shape::OneLevel { bits: 1 }, headers: &[], positions };
    let records = Records { longest: 1000, records: &record, long_keys: stored };
    find_bytes(&assemble(seeds, case, layout, records), query).is_some()
}

#[test]
fn every_byte_and_the_length_are_compared() {
    for case in [Case::Exact, Case::IgnoreAscii] {
        for len in 16..=130 {
            let key = vec![b'@'; len];
            assert!(finds(&key, &key, case) && !finds(&vec![b'@'; len + 1], &key, case));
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
    for byte in 0..=u8::MAX {
        let (key, flipped) = ([byte; 20], [byte ^ 0x20; 20]);
        assert_eq!(finds(&key, &flipped, Case::IgnoreAscii), byte.is_ascii_alphabetic());
        assert!(!finds(&key, &flipped, Case::Exact));
    }
}
