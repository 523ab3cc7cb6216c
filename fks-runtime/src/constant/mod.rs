//! Builds a table in const evaluation, for keys whose values a macro cannot see.
//!
//! Only the macros' expansions call this, so it changes without notice. A [`Plan`] sizes the arrays,
//! a [`Walk`] reads each key, and a [`Search`] draws functions until `fks.rs` has placed them all.

mod built;
mod draws;
mod failure;
mod fks;
mod lookups;
mod parts;
mod plan;
mod readers;
mod search;
mod slots;
mod strings;
mod switch;
mod walk;

pub use crate::key::fmt_const::write_borrow;
pub use built::{Built, map, ordered_map, ordered_set, set};
pub use parts::{Parts, any_text, ascii};
pub use plan::{Plan, Scheme, Sizes};
pub use search::Search;
pub use switch::{Arms, Switch, switch, text};
pub use walk::{ConstKey, Field, NoString, Unreadable, Walk};

/// Copies the first `len` of `bytes` to `at`. `copy_from_slice` is not `const` in Rust 1.85.
const fn write(to: &mut [u8], at: usize, bytes: &[u8], mut len: usize) {
    while len > 0 {
        len -= 1;
        to[at + len] = bytes[len];
    }
}
