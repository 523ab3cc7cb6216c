//! Values from a separate implementation of docs/formats/2-source.md.

use fks::v2::two_level;
use fks_runtime::internal::{Case, Fingerprint, PartHash};

const SEEDS: [u64; 4] =
    [0x0123_4567_89ab_cdef, 0xfedc_ba98_7654_3211, 0x0f1e_2d3c_4b5a_6978, 0x8796_a5b4_c3d2_e1f0];
const FUNCTION: Fingerprint = Fingerprint::new(SEEDS);

#[test]
fn byte_strings_at_each_boundary() {
    let bytes: Vec<u8> = (1..=100).collect();
    let tuned = Fingerprint { blocks: 3, by_ends: true, ..FUNCTION };
    for (len, plainly, when_tuned) in [
        (0, 0x10c4_95a2_07e5_5880, 0x0000_0000_0000_0000),
        (1, 0x022b_71f3_cf20_f75f, 0x6af3_7c04_8d14_8ade),
        (3, 0xbf6d_383e_9e72_aa3f, 0x1b4e_81b4_e818_15bc),
        (4, 0xec3f_391a_1e45_8c2f, 0xc1ad_2243_2dc3_e3ab),
        (8, 0xd43c_c3a9_2d91_13ef, 0x8fdd_2b9d_5473_1b67),
        (9, 0xe77a_fcae_05ff_d7e5, 0x8369_2df3_de1e_e956),
        (11, 0xeb7c_b3d2_5c17_78d7, 0x6a81_32a0_f176_8534),
        (12, 0x657c_1676_2af4_63cf, 0x5e0d_34f7_7b22_5323),
        (15, 0xd37a_3e61_978b_24b7, 0x38b1_3bfb_1825_bcf0),
        (16, 0x27be_484e_11cb_e4db, 0xec3d_ead0_934f_466b),
        (17, 0xe9eb_4c59_2f61_7d47, 0xec21_6452_bf7c_947e),
        (32, 0x0ca0_ec32_e86e_9fa2, 0x4306_c49d_ba4d_74a0),
        (33, 0xeb79_7d82_faca_1d7d, 0xeb79_7d82_faca_1d7d),
        (48, 0x4df9_55ec_17da_2134, 0x4df9_55ec_17da_2134),
        (49, 0xad38_1456_0438_6914, 0xad38_1456_0438_6914),
        (100, 0xee72_4874_4071_674b, 0xee72_4874_4071_674b),
    ] {
        let key = &bytes[..len];
        assert_eq!([FUNCTION.key(key), tuned.key(key)], [plainly, when_tuned], "{len} bytes");
    }
    let caseless = Fingerprint { case: Case::IgnoreAscii, ..FUNCTION };
    assert_eq!(caseless.key(&bytes), 0xdd99_d451_ff9b_7adc);
}

#[test]
fn integers_by_value() {
    let positive = [FUNCTION.key(&200_u8), FUNCTION.key(&200_i64), FUNCTION.key(&'È')];
    assert_eq!(positive, [0xe38e_38e3_8e38_e2b8; 3]);
    assert_eq!([FUNCTION.key(&-1_i8), FUNCTION.key(&-1_isize)], [0x7755_330f_6726_e6a9; 2]);
    assert_eq!(FUNCTION.key(&(3_u128 << 100 | 7 << 64 | 5)), 0xdbc2_a990_775e_44f3);
}

#[test]
fn keys_of_several_parts() {
    assert_eq!(FUNCTION.key(&("ab", 7, true)), 0x42c2_2f55_879e_5cff);
    assert_eq!(FUNCTION.key(&[5_u16, 6]), 0xf704_74ce_4e5a_dab5);
}

/// No generated file is big enough to have them.
#[test]
fn headers_of_eight_bytes() {
    let headers =
        [0x9e37_79b9_u32, 0, 0x85eb_ca6b, 70_000, 0xc2b2_ae35, 140_000].map(u32::to_le_bytes);
    let table = two_level(SEEDS, 3, 2, headers.as_flattened());
    let slots = |table: fks::v2::Table<'_>| {
        [1, 100, 170, 250].map(|key| table.candidate(FUNCTION.integer(key)))
    };
    assert_eq!(slots(table), [2, 70_001, 140_002, 3]);
    assert_eq!(slots(table.stirred()), [140_000, 70_000, 1, 1]);
}

#[test]
fn headers_with_a_screen() {
    let headers =
        [0x00ff_79b9_u32, 5, 0xaaaa_ca6b, 70_000, 0x0ff0_ae35, 140_000].map(u32::to_le_bytes);
    let table = two_level(SEEDS, 3, 2, headers.as_flattened()).screened();
    let slots = [1, 40, 100, 110, 170, 200, 250].map(|key| table.candidate(FUNCTION.integer(key)));
    assert_eq!(slots, [6, 0, 70_003, 70_000, 140_002, 140_001, 8]);
    // These find both their bits, the first, the second, and neither.
    let fks_runtime::internal::Layout::TwoLevel(levels) = table.layout else { unreachable!() };
    let passed = [1, 3, 43, 40].map(|key| {
        let (bucket, x) = levels.split(&FUNCTION, FUNCTION.integer(key));
        levels.window(table.headers, bucket).unwrap().passes(x)
    });
    assert_eq!(passed, [true, false, false, false]);
}

/// Nor these.
#[test]
fn positions_of_four_bytes() {
    let table = fks::v2::direct(5, 1).positions(4, &[1, 2, 3, 0, 4, 0, 0, 0]);
    assert_eq!([5, 6, 7, 4].map(|key| table.candidate(key)), [0x03_0201, 4, 4, 4]);
}
