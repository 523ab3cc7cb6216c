//! The public static tables.

mod arrays;
pub mod bloom;
pub mod bloom_size;
pub mod iter;
pub mod map;
pub mod ordered_map;
pub mod ordered_set;
pub mod set;
pub mod str_column;
pub mod str_map;
pub mod str_set;
pub mod surface;

// Last, so that its many methods follow `get` in the API pages.
mod const_lookups;
