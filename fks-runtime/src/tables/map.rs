//! An immutable map, built at compile time.

use super::arrays::{array_map, same_items};
pub use super::iter::{Entries, Keys, Values};
use super::surface::fks_map_surface;
use crate::key::{PhfBorrow, PhfEq, PhfHash};
use crate::lookup::index::Index;

/// An immutable map, built by `fks::map!` or `fks_gen::Map`. Its order is arbitrary but fixed.
///
/// ```
/// static PORTS: fks::Map<&str, u16> = fks::map! { "http" => 80, "https" => 443 };
///
/// assert_eq!(PORTS.get("https"), Some(&443));
/// assert_eq!(PORTS.get("gopher"), None);
/// const HTTP: u16 = *PORTS.get_const("http").unwrap();
/// ```
// Generated code names the fields. Only in a struct literal do `&[…]` arrays live for `'static`
// whatever their elements are; as a function's arguments, values with a destructor would not.
pub struct Map<K: 'static, V: 'static> {
    #[doc(hidden)]
    pub index: Index,
    #[doc(hidden)]
    pub keys: &'static [K],
    #[doc(hidden)]
    pub values: &'static [V],
}

array_map!(Map);

impl<K: PartialEq, V: PartialEq> PartialEq for Map<K, V> {
    /// Whether the entries are the same. It takes up to quadratic time if their orders differ.
    fn eq(&self, other: &Self) -> bool {
        same_items(self.entries(), other.entries())
    }
}
