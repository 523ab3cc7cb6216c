//! Implementations for other crates' types and traits, each behind its feature.

#[cfg(any(feature = "unicase", feature = "uncased"))]
mod caseless;
#[cfg(any(feature = "std", feature = "dynamic"))]
mod owned;
#[cfg(feature = "serde")]
mod serde;
