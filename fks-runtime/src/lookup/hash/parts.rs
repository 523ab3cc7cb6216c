//! Hashes a key of any type, from the strings and integers that its `PhfHash` writes.

use crate::key::PhfHash;
use core::hash::Hasher;

/// A format's way to hash the parts of a key.
pub trait PartHash: Copy {
    /// The hash of an integer, sign-extended.
    fn of_integer(self, value: u128) -> u64;

    /// The hash of a string or byte string.
    fn of_bytes(self, bytes: &[u8]) -> u64;

    /// The hash of the parts so far, and then one more.
    fn of_both(self, earlier: u64, part: u64) -> u64;

    /// The hash of a key that writes no part.
    fn of_nothing(self) -> u64;

    /// The hash of a whole key.
    #[inline(always)]
    fn key<T: PhfHash + ?Sized>(self, key: &T) -> u64 {
        let mut state = Parts::new(self);
        key.phf_hash(&mut state);
        state.finish()
    }
}

/// Gathers the parts that a key writes.
///
/// A key of one part gets that part's own hash, so a wrapper hashes as what it wraps. Parts are
/// delimited, so `("ab", "c")` and `("a", "bc")` differ.
#[derive(Clone, Debug)]
pub struct Parts<H> {
    hash: H,
    state: Option<u64>,
}

impl<H: PartHash> Parts<H> {
    /// A hasher that has seen no part yet.
    #[inline(always)]
    pub const fn new(hash: H) -> Self {
        Self { hash, state: None }
    }

    #[inline(always)]
    fn absorb(&mut self, part: u64) {
        self.state = Some(match self.state {
            None => part,
            Some(earlier) => self.hash.of_both(earlier, part),
        });
    }
}

/// `Hasher`'s own integer methods depend on the target's byte order and pointer width.
macro_rules! write_integers {
    ($($method:ident($integer:ty))*) => {$(
        #[inline(always)]
        fn $method(&mut self, value: $integer) {
            self.write_u128(value as u128);
        }
    )*};
}

impl<H: PartHash> Hasher for Parts<H> {
    #[inline(always)]
    fn finish(&self) -> u64 {
        match self.state {
            Some(hash) => hash,
            None => self.hash.of_nothing(),
        }
    }

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.absorb(self.hash.of_bytes(bytes));
    }

    #[inline(always)]
    fn write_u128(&mut self, value: u128) {
        self.absorb(self.hash.of_integer(value));
    }

    write_integers! {
        write_u8(u8) write_u16(u16) write_u32(u32) write_u64(u64) write_usize(usize)
        write_i8(i8) write_i16(i16) write_i32(i32) write_i64(i64) write_isize(isize)
        write_i128(i128)
    }
}
