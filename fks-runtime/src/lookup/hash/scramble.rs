//! The mixer behind Bloom filters and the random draws that need no crate.

/// A permutation in which every input bit sways every output bit, with Stafford's constants.
#[inline(always)]
pub const fn scramble(x: u64) -> u64 {
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}
