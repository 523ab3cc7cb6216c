//! Hash tables and a Bloom filter that change at run time. They need an allocator, but not `std`.
//!
//! | type | a lookup reads | its default family |
//! |---|---|---|
//! | [`ChainedMap`] | one chain, of constant expected length | [`MultiplyShift`] |
//! | [`ProbingMap`] | one run of adjacent cells | [`Tabulation`] |
//! | [`CuckooMap`] | two cells | [`Tabulation`] |
//! | [`BloomFilter`] | a few bits, and no key | |
//!
//! Each map draws its functions from a universal [`Family`], and has the methods of `HashMap`.
//! `new` seeds itself under the feature `std`; `with_rng` takes any generator of rand 0.10.
//!
//! ```
//! use fks_runtime::dynamic::{ChainedMap, Matrix};
//! use rand_chacha::{ChaCha8Rng, rand_core::SeedableRng};
//!
//! let mut rng = ChaCha8Rng::seed_from_u64(7);
//! let mut squares = ChainedMap::<u32, u32, Matrix>::with_rng(&mut rng);
//! squares.extend((0..100).map(|n| (n, n * n)));
//! assert_eq!(squares[&12], 144);
//! ```

mod bloom_filter;
mod cells;
mod chained;
mod cuckoo;
mod directory;
mod family;
mod iter;
mod methods;
mod polynomial;
mod probing;
mod random;
mod traits;

pub use self::bloom_filter::BloomFilter;
pub use self::chained::ChainedMap;
pub use self::cuckoo::CuckooMap;
pub use self::family::{Family, Matrix, ModPrime, MultiplyShift, Tabulation};
pub use self::iter::{IntoIter, Iter, IterMut, Keys, Values, ValuesMut};
pub use self::probing::ProbingMap;
pub use crate::tables::bloom_size::BloomError;
/// The generator trait of rand 0.10.
#[doc(no_inline)]
pub use rand_core::Rng;
