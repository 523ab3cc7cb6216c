//! The universal families that a dynamic map draws its functions from.

use super::random::residue;
use crate::lookup::hash::universal::{self, PRIME, top_bits};
use core::{array, fmt};
use rand_core::Rng;

/// A family of functions from 64-bit integers to m = 2^`bits` cells. A value is one member.
///
/// Each family bounds the probability that two distinct integers share a cell under a random
/// member. The bound is for keys that were chosen without knowledge of that member.
///
/// | family | two integers collide with probability |
/// |---|---|
/// | [`ModPrime`] | at most 1/m if both are below 2⁶¹ − 1, and else at most 1/m + 2⁻⁶⁰ |
/// | [`Matrix`] | 1/m |
/// | [`Tabulation`] | 1/m |
/// | [`MultiplyShift`] | at most 2/m |
///
/// A map passes on a key that is one integer of up to 64 bits as it is. Any other key it first
/// reads as a polynomial, and evaluates at a random point modulo 2⁶¹ − 1. For two strings or byte
/// strings of at most L bytes, that adds at most (L + 40) / 2⁶³ to the bound. No family tells apart
/// keys whose `Hash` writes the same data.
///
/// ```
/// use fks_runtime::dynamic::{Family, Tabulation};
/// use rand_chacha::{ChaCha8Rng, rand_core::SeedableRng};
///
/// let function = Tabulation::draw(&mut ChaCha8Rng::seed_from_u64(7));
/// assert!(function.cell(2025, 4) < 16);
/// ```
pub trait Family: Sized {
    /// A random member.
    fn draw<R: Rng + ?Sized>(rng: &mut R) -> Self;

    /// The cell of `x`, below 2^`bits`, for `bits` from 1 to 32.
    ///
    /// The same arguments must always give the same cell. Otherwise a map may lose keys or panic.
    fn cell(&self, x: u64, bits: u32) -> u32;
}

/// Carter and Wegman's `((a·x + b) mod p) mod m`, with p = 2⁶¹ − 1 and a ≠ 0.
///
/// Two integers below p collide with probability at most 1/m. A larger one is first brought below
/// p by a random function, which adds at most 2⁻⁶⁰.
#[derive(Clone)]
pub struct ModPrime {
    line: universal::ModPrime,
    /// Weighs `x / p`. Without it, `x` and `x + p` would collide under every member.
    overflow: u64,
}

impl Family for ModPrime {
    fn draw<R: Rng + ?Sized>(rng: &mut R) -> Self {
        let line = universal::ModPrime { a: residue(1, rng), b: residue(0, rng) };
        Self { line, overflow: residue(0, rng) }
    }

    #[inline]
    fn cell(&self, x: u64, bits: u32) -> u32 {
        let reduce = universal::ModPrime { a: self.overflow, b: x };
        self.line.cell(reduce.cell(x / PRIME, PRIME, PRIME), PRIME, 1_u64.wrapping_shl(bits)) as u32
    }
}

/// `A·x mod 2`, for a random matrix A of zeros and ones with a row for each bit of the cell.
///
/// Two integers collide with probability 1/m.
#[derive(Clone)]
pub struct Matrix {
    rows: [u64; 32],
}

impl Family for Matrix {
    fn draw<R: Rng + ?Sized>(rng: &mut R) -> Self {
        Self { rows: array::from_fn(|_| rng.next_u64()) }
    }

    #[inline]
    fn cell(&self, x: u64, bits: u32) -> u32 {
        let rows = self.rows.iter().take(bits as usize);
        rows.fold(0, |cell, row| (cell << 1) | ((row & x).count_ones() % 2))
    }
}

/// Simple tabulation: the xor of one random table entry for each byte. A member takes 8 KiB.
///
/// Two integers collide with probability 1/m. Of the four families, only this one is proved to
/// suit linear probing and cuckoo hashing (Pătraşcu and Thorup).
#[derive(Clone)]
pub struct Tabulation {
    tables: [[u32; 256]; 8],
}

impl Family for Tabulation {
    fn draw<R: Rng + ?Sized>(rng: &mut R) -> Self {
        Self { tables: array::from_fn(|_| array::from_fn(|_| rng.next_u32())) }
    }

    #[inline]
    fn cell(&self, x: u64, bits: u32) -> u32 {
        let entries = self.tables.iter().zip(x.to_le_bytes());
        let sum = entries.fold(0, |sum, (table, byte)| sum ^ table[usize::from(byte)]);
        top_bits(u64::from(sum) << 32, bits) as u32
    }
}

/// The top bits of `a·x mod 2⁶⁴`, for a random odd a. It is the fastest of the four.
///
/// Two integers collide with probability at most 2/m, twice the bound of the other families.
#[derive(Clone)]
pub struct MultiplyShift {
    a: u64,
}

impl Family for MultiplyShift {
    fn draw<R: Rng + ?Sized>(rng: &mut R) -> Self {
        Self { a: rng.next_u64() | 1 }
    }

    #[inline]
    fn cell(&self, x: u64, bits: u32) -> u32 {
        top_bits(self.a.wrapping_mul(x), bits) as u32
    }
}

/// A member's numbers stay out of logs: whoever knows them can choose keys that collide.
macro_rules! opaque_debug {
    ($($family:ident)*) => {$(
        impl fmt::Debug for $family {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($family)).finish_non_exhaustive()
            }
        }
    )*};
}

opaque_debug!(ModPrime Matrix Tabulation MultiplyShift);
