//! The arithmetic of the two universal families that static and dynamic tables share.

/// The Mersenne prime 2⁶¹ − 1.
pub const PRIME: u64 = (1 << 61) - 1;

/// A number below 2⁶³ with the residue of `x` modulo [`PRIME`].
///
/// 2⁶¹ ≡ 1, so adding the 61-bit digits keeps the residue and spares a 128-bit division.
#[inline(always)]
pub const fn digit_sum(x: u128) -> u64 {
    (x as u64 & PRIME) + ((x >> 61) as u64 & PRIME) + (x >> 122) as u64
}

/// Multiply-shift: the top `bits` bits of `product`, which is `a·x mod 2⁶⁴`, for `bits` from 1 to 64.
///
/// Under a random odd `a`, two keys collide with probability at most 2 / 2^`bits`.
#[inline(always)]
pub const fn top_bits(product: u64, bits: u32) -> u64 {
    product.wrapping_shr(64_u32.wrapping_sub(bits))
}

/// The function `((a·x + b) mod p) mod m` of Carter and Wegman.
///
/// Under a random `a` in `1..p` and `b` in `0..p`, two keys below the prime `p` collide with
/// probability at most 1 / `m`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ModPrime {
    /// The multiplier.
    pub a: u64,
    /// The addend.
    pub b: u64,
}

impl ModPrime {
    /// The cell of `x` among `m`, where `p` and `m` are not zero.
    #[inline]
    pub const fn cell(self, x: u64, p: u64, m: u64) -> u64 {
        let line = self.a as u128 * x as u128 + self.b as u128;
        if p == PRIME { digit_sum(line) % PRIME % m } else { (line % p as u128) as u64 % m }
    }
}
