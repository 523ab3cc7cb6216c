//! The traits that make a type a key, and their implementations.

pub(crate) mod fmt_const;
#[cfg(any(feature = "std", feature = "dynamic"))]
mod owned;
pub(crate) mod traits;
pub(crate) mod tuple;

pub use fmt_const::{ByteLiteral, FmtConst, StrLiteral};
pub use traits::{PhfBorrow, PhfEq, PhfHash};
pub(crate) use tuple::for_tuples;
