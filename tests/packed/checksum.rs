//! The checksum is XXH64.

use fks_runtime::internal::{Parts, Preamble, xxh64};

/// The input of xxHash's own sanity check, and its sums by that library, version 0.8.1.
#[test]
fn it_gives_the_published_sums_wherever_the_text_starts() {
    let next = |state: &u64| Some(state.wrapping_mul(11_400_714_785_074_694_797));
    let states = std::iter::successors(Some(2_654_435_761), next);
    let input = Vec::from_iter(states.map(|state| (state >> 56) as u8).take(222));
    let sums = [
        (0, 0xef46_db37_51d8_e999),
        (1, 0xe934_a84a_db05_2768),
        (4, 0x9136_a0dc_a574_57ee),
        (14, 0x8282_dcc4_994e_35c8),
        (222, 0xb641_ae8c_b691_c174),
    ];
    for (len, sum) in sums {
        for seam in 0..=len {
            assert_eq!(xxh64(&input[..seam], &input[seam..len]), sum, "{seam} of {len}");
        }
    }
}

#[test]
fn it_covers_all_that_follows_it() {
    let file = fks_gen::pack([("tea", 310_u32), ("rice", 52)]).unwrap();
    assert_eq!(file[16..24], xxh64(&file[24..], &[]).to_le_bytes());
}

/// The sum of format 3 missed half of these.
#[test]
fn three_flipped_bits_do_not_cancel() {
    let mut file = fks_gen::pack((0..50_u32).map(|n| (n.to_string(), n))).unwrap();
    let text_start = Preamble::read(&file, file.len()).unwrap().text_start;
    for at in 24..file.len() - 12 {
        let flip = |file: &mut [u8]| [0, 4, 12].iter().for_each(|ahead| file[at + ahead] ^= 0x80);
        flip(&mut file);
        assert!(Parts::of(&file, text_start).verify().is_err(), "byte {at}");
        flip(&mut file);
    }
}
