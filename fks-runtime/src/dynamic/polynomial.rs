//! Reduces any key to the 64-bit fingerprint that a family hashes, with a proved collision bound.
//!
//! A static table may use a fingerprint without a proof, because its generator sees every key.
//! A map does not. Here each 16 bytes that a key writes become three coefficients of a monic
//! polynomial. Distinct keys give distinct polynomials, and two of degree at most d agree on at
//! most d of the 2⁶¹ − 1 points.

use super::random::residue;
use crate::lookup::hash::bytes::u64_at;
use crate::lookup::hash::universal::{PRIME, digit_sum};
use crate::lookup::hash::words::{BLOCK, Case, Words, is_long};
use core::hash::{Hash, Hasher};
use rand_core::Rng;

/// The random point r at which keys are evaluated, as r, r² and r³.
#[derive(Clone, Copy)]
pub(super) struct Point([u64; 3]);

impl Point {
    pub(super) fn draw<R: Rng + ?Sized>(rng: &mut R) -> Self {
        let r = residue(0, rng);
        let times_r = |x| digit_sum(product(x, r)) % PRIME;
        Self([r, times_r(r), times_r(times_r(r))])
    }

    /// A key that is one integer of up to 64 bits is its own fingerprint.
    #[inline(always)]
    pub(super) fn fingerprint<T: Hash + ?Sized>(self, key: &T) -> u64 {
        let mut state = Evaluator { point: self, value: 1, written: Written::Nothing };
        key.hash(&mut state);
        state.finish()
    }
}

#[inline(always)]
fn product(x: u64, y: u64) -> u128 {
    u128::from(x) * u128::from(y)
}

#[derive(Clone, Copy)]
enum Written {
    Nothing,
    OneInteger(u64),
    Other,
}

struct Evaluator {
    point: Point,
    /// The polynomial so far, not fully reduced.
    value: u64,
    written: Written,
}

impl Evaluator {
    /// Three steps of Horner's rule, for one block of a part that has `len` bytes. The length in
    /// the first coefficient tells where the part ends.
    #[inline(always)]
    fn absorb(&mut self, Words { head, tail }: Words, len: usize) {
        let [r, r2, r3] = self.point.0;
        let first = (len as u64) << 16 | (head & 0xff) << 8 | (tail & 0xff);
        let block = product(first, r2) + product(head >> 8, r) + u128::from(tail >> 8);
        self.value = digit_sum(product(self.value, r3) + block);
    }

    fn absorb_long(&mut self, bytes: &[u8]) {
        let last = bytes.len() - BLOCK;
        for start in (0..last).step_by(BLOCK).chain([last]) {
            let words = Words { head: u64_at(bytes, start), tail: u64_at(bytes, start + 8) };
            self.absorb(words, bytes.len());
        }
    }
}

/// The signed methods forward to these.
macro_rules! write_unsigned {
    ($($method:ident($integer:ty))*) => {$(
        #[inline(always)]
        fn $method(&mut self, value: $integer) {
            let is_first = matches!(self.written, Written::Nothing);
            self.write(&value.to_le_bytes());
            if is_first {
                self.written = Written::OneInteger(value as u64);
            }
        }
    )*};
}

impl Hasher for Evaluator {
    #[inline(always)]
    fn finish(&self) -> u64 {
        if let Written::OneInteger(integer) = self.written { integer } else { self.value }
    }

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.written = Written::Other;
        if is_long(bytes) {
            self.absorb_long(bytes);
        } else {
            self.absorb(Words::short(bytes, Case::Exact), bytes.len());
        }
    }

    write_unsigned! {
        write_u8(u8) write_u16(u16) write_u32(u32) write_u64(u64) write_usize(usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::collections::BTreeSet;
    use alloc::vec;
    use rand_chacha::{ChaCha8Rng, rand_core::SeedableRng};

    fn point() -> Point {
        Point::draw(&mut ChaCha8Rng::seed_from_u64(1))
    }

    #[test]
    fn an_integer_is_its_own_fingerprint() {
        assert_eq!(point().fingerprint(&u64::MAX), u64::MAX);
        assert_eq!(point().fingerprint(&-1_i8), 0xff);
        assert_eq!(point().fingerprint(&'a'), 97);
    }

    #[test]
    fn every_bit_and_every_boundary_counts() {
        let (point, mut seen) = (point(), BTreeSet::new());
        for len in 0..70 {
            for bit in 0..len * 8 {
                let mut key = vec![0_u8; len];
                key[bit / 8] = 1 << (bit % 8);
                assert!(seen.insert(point.fingerprint(&key)), "bit {bit} of {len} bytes");
            }
            for cut in 0..=len {
                let parts = ("\0".repeat(cut), "\0".repeat(len - cut));
                assert!(seen.insert(point.fingerprint(&parts)), "{cut} of {len} bytes");
            }
        }
    }
}
