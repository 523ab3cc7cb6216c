//! The traits that make a type a key, and their implementations.

#[cfg(any(feature = "unicase", feature = "uncased"))]
mod caseless;
pub(crate) mod fmt_const;
#[cfg(any(feature = "std", feature = "dynamic"))]
mod owned;
mod traits;
mod tuple;

pub use fmt_const::{ByteLiteral, FmtConst, StrLiteral};
pub use traits::{PhfBorrow, PhfEq, PhfHash};
pub(crate) use tuple::for_tuples;
