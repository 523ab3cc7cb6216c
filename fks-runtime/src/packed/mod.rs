//! Tables that are plain bytes: [`PackedMap`] and [`PackedSet`].
//!
//! This module has what goes with them: their iterators, and the error of opening a table file.

mod holder;
mod iter;
mod list;
mod map;
mod open;
#[cfg(feature = "std")]
mod owned;
mod set;
mod values;

pub use crate::lookup::packed::error::{Error, ErrorKind};
pub use crate::lookup::packed::read::Packed;
pub use crate::lookup::packed::write::Packable;
pub use holder::{Borrowed, Holder};
pub use iter::Iter;
pub use list::List;
pub use map::PackedMap;
pub use set::PackedSet;
