//! An immutable set, built at compile time.

use super::arrays::{array_set, same_items};
pub use super::iter::Iter;
use super::surface::fks_set_surface;
use crate::key::{PhfBorrow, PhfEq, PhfHash};
use crate::lookup::index::Index;

/// An immutable set, built by `fks::set!` or `fks_gen::Set`. Its order is arbitrary but fixed.
///
/// ```
/// static VOWELS: fks::Set<char> = fks::set! { 'a', 'e', 'i', 'o', 'u' };
///
/// assert!(VOWELS.contains(&'e'));
/// assert!(!VOWELS.contains(&'y'));
/// ```
pub struct Set<K: 'static> {
    #[doc(hidden)]
    pub index: Index,
    #[doc(hidden)]
    pub keys: &'static [K],
}

array_set!(Set);

impl<K: PartialEq> PartialEq for Set<K> {
    /// Whether the keys are the same. It takes up to quadratic time if their orders differ.
    fn eq(&self, other: &Self) -> bool {
        same_items(self.iter(), other.iter())
    }
}
