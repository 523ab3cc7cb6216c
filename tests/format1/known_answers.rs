//! Values from a separate implementation of docs/formats/1-source.md.

use fks_runtime::internal::{Case, Seeds};

const SEEDS: Seeds =
    Seeds { a: 0x0123_4567_89ab_cdef, b: 0xfedc_ba98_7654_3211, wide: 0x0f1e_2d3c_4b5a_6979 };

fn fingerprint(key: impl fks::PhfHash) -> u64 {
    SEEDS.key(&key, Case::Exact)
}

#[test]
fn byte_strings_at_each_boundary() {
    let bytes: Vec<u8> = (1..=100).collect();
    for (len, expected) in [
        (0, 0x227b_e7f7_c27a_8d9d),
        (1, 0x8d26_f52c_45bd_9d85),
        (3, 0xae6d_8cb6_39e7_c614),
        (4, 0x017a_fdf1_1b95_3935),
        (8, 0x1235_5c79_c7c6_5baf),
        (9, 0x7845_8ca3_6ada_204d),
        (11, 0xf9ee_f5b3_13f2_373c),
        (12, 0xbf7d_9f5e_2901_55d1),
        (15, 0x52b9_e1df_a76d_0acb),
        (16, 0xd37d_be95_aac8_e033),
        (32, 0xd447_79ad_2ad5_fb58),
        (33, 0x4fdc_c5fb_2d92_6094),
        (64, 0x7721_973c_d355_b9cc),
        (65, 0xf430_903a_3487_98d7),
        (100, 0x0a94_d6b4_27f7_4744),
    ] {
        assert_eq!(fingerprint(&bytes[..len]), expected, "{len} bytes");
    }
    assert_eq!(SEEDS.key(&bytes, Case::IgnoreAscii), 0x3268_0367_5dab_f211);
}

#[test]
fn integers_by_value() {
    assert_eq!(
        [fingerprint(200_u8), fingerprint(200_i64), fingerprint('È')],
        [0xe38e_38e3_8e38_e2b8; 3]
    );
    assert_eq!([fingerprint(-1_i8), fingerprint(-1_isize)], [0xfedc_ba98_7654_3210; 2]);
    assert_eq!(fingerprint(3_u128 << 100 | 5), 0x26a4_21b8_8603_80f9);
}

#[test]
fn keys_of_several_parts() {
    assert_eq!(fingerprint(("ab", 7, true)), 0x7c68_b70c_25a0_54d5);
    assert_eq!(fingerprint([5_u16, 6]), 0x0cfc_1dd0_d68c_49d4);
}

#[test]
fn the_bits_of_a_bloom_filter() {
    let filter: fks::Bloom<u8> =
        fks::v1::bloom([SEEDS.a, SEEDS.b, SEEDS.wide], 4, false, &[0x5a, 0xc3, 0x0f, 0x99, 0x71]);
    let passed: Vec<u8> = (0..100).filter(|key| filter.contains(key)).collect();
    assert_eq!(passed, [4, 16, 43, 75, 84, 85, 88, 89]);
}

/// No generated file is big enough to have them.
#[test]
fn positions_of_four_bytes() {
    static SET: fks::OrderedSet<u8> = fks::OrderedSet {
        index: fks::v1::direct(5).v1_positions(4, &[1, 0, 0, 0, 0, 0, 0, 0]),
        keys: &[6, 5],
    };
    assert_eq!([4, 5, 6, 7].map(|key| SET.get_index(&key)), [None, Some(1), Some(0), None]);
}
